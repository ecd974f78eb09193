//! What the user wants and what the chips are owed. Each call changes the first and adds to the second.

mod ram;
mod sweep;

pub(super) use ram::Picture;
use sweep::Sweep;

use super::panel::{PAGES, Window};
use crate::{
    bus::{Agenda, tasks},
    driver::Flush,
    error::Refusal,
    graphic::{Band, Bands, Frame, Marks, Memory, Pages, Scroll, Shadow},
};

/// The calls of [`refresh`](super::Sed1520::refresh) that cover the whole display.
// The settings go with each page.
pub const REFRESH_SLICES: u8 = PAGES;

tasks! {
    /// What the chips may be owed, in the order it is done.
    pub(super) enum Task {
        End,
        Duty,
        /// The ADC bit, of the chips that are not mirrored and of those that are.
        Forward,
        Mirror,
        Picture,
        StartLine,
        Display,
        StaticDrive,
        /// Flushes what was drawn while the tasks before were under way.
        FlushAgain,
    }
}

impl Task {
    /// Every register but the start line, which belongs to the picture.
    pub const REGISTERS: &[Self] = &[
        Self::End,
        Self::Duty,
        Self::Forward,
        Self::Mirror,
        Self::Display,
        Self::StaticDrive,
    ];
}

#[derive(Debug)]
pub struct State<P> {
    pub(super) settings: Settings,
    pub(super) work: Work,
    pub picture: P,
}

#[derive(Debug)]
pub(super) struct Settings {
    pub display_on: bool,
    pub static_drive: bool,
    pub asleep: bool,
}

/// What is left to do, and how far it has got.
#[derive(Debug)]
pub(super) struct Work {
    pub agenda: Agenda<Task>,
    pub sweep: Sweep,
    /// The chips' start line, if it is known.
    pub start_line: Option<u8>,
    /// Two bytes, since padding before the picture makes `with_reset` copy it: 488 bytes of stack.
    refresh_page: u16,
}

impl<P> State<P> {
    pub(super) const fn new(windows: [Window; 2], picture: P) -> Self {
        Self {
            settings: Settings {
                display_on: true,
                static_drive: false,
                asleep: false,
            },
            work: Work {
                agenda: Agenda::new(),
                sweep: Sweep::new(windows),
                start_line: None,
                refresh_page: 0,
            },
            picture,
        }
    }

    fn plan(&mut self, tasks: &[Task]) -> Result<(), Refusal> {
        self.work.agenda.add(tasks);
        Ok(())
    }

    pub fn set_display_on(&mut self, on: bool) -> Result<(), Refusal> {
        self.settings.display_on = on;
        self.plan(&[Task::Display])
    }

    pub fn set_static_drive(&mut self, on: bool) -> Result<(), Refusal> {
        self.settings.static_drive = on;
        self.plan(&[Task::StaticDrive])
    }

    pub fn set_sleep(&mut self, asleep: bool) -> Result<(), Refusal> {
        self.settings.asleep = asleep;
        self.plan(&[Task::Display, Task::StaticDrive])
    }
}

impl<P: Picture> State<P> {
    pub fn plan_flush(&mut self) {
        let work = &mut self.work;
        if work.sweep.begin(&self.picture) {
            work.agenda.add(&[Task::Picture]);
        }
        if work.start_line != Some(self.picture.start_line()) {
            work.agenda.add(&[Task::StartLine]);
        }
    }
}

impl<const N: usize> State<Frame<Pages, N, Shadow<N>>> {
    pub fn with_marks(self) -> State<Frame<Pages, N, Marks<N>>> {
        State {
            settings: self.settings,
            work: self.work,
            picture: self.picture.with_marks(),
        }
    }
}

impl<const N: usize, M: Memory<N>> Scroll for State<Frame<Pages, N, M>> {
    fn scroll(&mut self, rows: i32) {
        self.picture.scroll(rows);
    }
}

impl<const N: usize, M: Memory<N>> Flush for State<Frame<Pages, N, M>> {
    fn flush(&mut self) -> Result<(), Refusal> {
        match self.work.agenda.is_empty() {
            true => self.plan_flush(),
            false => self.work.agenda.add(&[Task::FlushAgain]),
        }
        Ok(())
    }

    fn refresh(&mut self) -> Result<(), Refusal> {
        self.work.refresh_page = (self.work.refresh_page + 1) % u16::from(PAGES);
        self.picture.stale |= 1 << self.work.refresh_page;
        self.work.start_line = None;
        self.flush()?;
        self.plan(Task::REGISTERS)
    }
}

impl<const WORDS: usize> Bands for State<Band<WORDS>> {
    fn band_rows(&self) -> u16 {
        8
    }

    fn send_band(&mut self) {
        self.plan_flush();
    }
}
