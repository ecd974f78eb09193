//! What the user wants and what the chip is owed. Each call changes the first and adds to the second.

use super::layout::{Layout, MAX_LINES};
use crate::{
    CursorStyle,
    bus::{Agenda, tasks},
    character::{Schedule, Screen, Shared, Write, refresh_slices},
    driver::Flush,
    error::{Refusal, require},
};

/// So many calls of [`refresh`](super::Hd44780::refresh) cover any display. It takes one for the
/// settings, one for each line and one for each slot.
pub const REFRESH_SLICES: u8 = 1 + refresh_slices(MAX_LINES);

tasks! {
    /// The tasks of this chip alone, in the order they are done.
    pub(super) enum Own {
        /// Brings the lines of an expander to rest, and sets its light.
        Rest,
        // The sheet's set-up.
        Wake,
        WakeAgain,
        Width,
        /// Brings a running chip's bus into step, unseen.
        Realign,
        Function,
        /// The rest of [`State::run`].
        Run,
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Task {
    Own(Own),
    Shared(Shared),
}

/// A write of the picture. It may take several bursts.
#[derive(Debug)]
pub(super) struct Run {
    pub write: Write,
    /// The bytes before the last burst.
    pub sure: u8,
    /// Those, and the bytes of that burst.
    pub sent: u8,
}

#[derive(Debug)]
#[repr(C)] // As on the ST7032i.
pub struct State<S> {
    pub(super) layout: Layout,
    pub(super) agenda: Agenda<Own>,
    pub(super) schedule: Schedule,
    pub(super) backlight: bool,
    pub(super) four_bit: bool,
    /// The task of the last burst.
    pub(super) last: Task,
    /// The time that the chip needs before its next write.
    pub(super) owed_us: u32,
    /// The most data in a burst. It shrinks while futures are dropped, until a burst gets through.
    pub(super) longest: u8,
    /// The cursor that the chip was last told to show.
    pub(super) cursor_shown: CursorStyle,
    pub(super) run: Run,
    pub(super) screen: S,
}

impl<S> State<S> {
    pub(super) const fn new(layout: Layout, screen: S) -> Self {
        Self {
            layout,
            screen,
            agenda: Agenda::new(),
            schedule: Schedule::new(layout.line_length()),
            backlight: true,
            four_bit: false,
            last: Task::Own(Own::Rest),
            owed_us: 0,
            run: Run {
                write: Write::new(),
                sure: 0,
                sent: 0,
            },
            longest: u8::MAX,
            cursor_shown: CursorStyle::Hidden,
        }
    }
}

impl<S: Screen> Flush for State<S> {
    fn flush(&mut self) -> Result<(), Refusal> {
        self.schedule.flush(&mut self.screen)
    }

    fn refresh(&mut self) -> Result<(), Refusal> {
        self.flush()?;
        self.schedule.refresh(&mut self.screen);
        // Every time, since all that is sent out of step makes more garbage.
        self.agenda.add(&[Own::Realign]);
        Ok(())
    }
}

impl<S: Screen> State<S> {
    pub fn set_backlight(&mut self, on: bool) -> Result<(), Refusal> {
        self.backlight = on;
        self.agenda.add(&[Own::Rest]);
        Ok(())
    }

    pub fn set_display_on(&mut self, on: bool) -> Result<(), Refusal> {
        self.schedule.set_display_on(on);
        Ok(())
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Refusal> {
        let cursor = self.screen.page().cursor;
        self.schedule.set_cursor_style(style, cursor);
        Ok(())
    }

    pub fn set_shift(&mut self, cells: i32) -> Result<(), Refusal> {
        let rule = "a panel that is split or has more than two lines cannot shift";
        require(cells == 0 || self.layout.can_shift(), rule)?;
        self.schedule.set_shift(cells);
        Ok(())
    }
}
