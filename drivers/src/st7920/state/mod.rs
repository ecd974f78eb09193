//! What the user wants and what the chip is owed. Each call changes the first and adds to the second.

mod gdram;
mod sweep;
pub(super) mod text;
mod work;

pub(super) use gdram::Picture;
use gdram::ROWS;
pub(super) use sweep::Sweep;
use text::{Attached, Layer, NoText, Overlay, TextLayer};
pub(super) use work::Task;
use work::Work;

use crate::{
    CursorStyle,
    driver::Flush,
    error::{Refusal, require},
    graphic::{Band, Bands, Frame, Memory, Rows, Scroll},
};

/// The calls of [`refresh`](super::St7920::refresh) that cover the whole display.
// The registers, and the rows.
pub const REFRESH_SLICES: u8 = 1 + ROWS;

#[derive(Debug)]
pub struct State<P, T = NoText> {
    pub(super) settings: Settings,
    pub(super) work: Work,
    pub picture: P,
    pub text: T,
}

#[derive(Debug)]
pub(super) struct Settings {
    display_on: bool,
    asleep: bool,
    standby: bool,
}

impl Settings {
    /// Sleep is the display off and standby, which every edition of the chip has.
    pub fn is_shown(&self) -> bool {
        self.display_on && !self.asleep
    }

    pub fn stands_by(&self) -> bool {
        self.standby || self.asleep
    }
}

impl<P> State<P> {
    pub const fn new(picture: P) -> Self {
        Self {
            settings: Settings {
                display_on: true,
                asleep: false,
                standby: false,
            },
            work: Work::NONE,
            picture,
            text: NoText,
        }
    }
}

impl<P, T> State<P, T> {
    /// The same, with another picture or text layer.
    pub fn map<P2, T2>(self, change: impl FnOnce(P, T) -> (P2, T2)) -> State<P2, T2> {
        let (picture, text) = change(self.picture, self.text);
        State {
            settings: self.settings,
            work: self.work,
            picture,
            text,
        }
    }

    pub(super) fn plan(&mut self, tasks: &[Task]) -> Result<(), Refusal> {
        self.work.agenda.add(tasks);
        Ok(())
    }

    pub fn set_display_on(&mut self, on: bool) -> Result<(), Refusal> {
        self.settings.display_on = on;
        self.plan(&[Task::Display, Task::Wake])
    }

    pub fn set_sleep(&mut self, asleep: bool) -> Result<(), Refusal> {
        self.settings.asleep = asleep;
        self.plan(&[Task::Display, Task::Wake])
    }

    /// Any instruction ends standby.
    pub fn set_standby(&mut self, standby: bool) -> Result<(), Refusal> {
        self.settings.standby = standby;
        self.plan(&[if standby { Task::Rest } else { Task::Display }])
    }

    pub fn toggle_reverse(&mut self, line: u8) -> Result<(), Refusal> {
        require(line < 2, "the ST7920 can reverse line 0 or 1")?;
        self.work.toggles[usize::from(line)] ^= true;
        self.plan(&[Task::Reverse])
    }
}

impl<P: Picture, T: Layer> State<P, T> {
    pub fn plan_flush(&mut self) {
        let agenda = &mut self.work.agenda;
        if self.picture.has_changed() {
            agenda.add(&[Task::Picture]);
        }
        if core::mem::take(&mut self.work.scrolled) {
            agenda.add(&[Task::Scroll]);
        }
        if self.text.take_cursor() {
            agenda.add(&[Task::Cursor]);
        }
        if T::SHOWN {
            agenda.add(&[Task::Text, Task::Icons]);
        }
    }
}

impl<const N: usize, M: Memory<N>, T: Layer> Scroll for State<Frame<Rows, N, M>, T> {
    fn scroll(&mut self, rows: i32) {
        let frame = &mut self.picture;
        let (start_line, sideways) = (frame.canvas.start_line, frame.canvas.geometry.is_sideways());
        let up = frame.scroll(rows);
        // The rows that come into view hold whatever they held.
        frame.stale = !match up {
            0.. => (!frame.stale).unbounded_shr(up.unsigned_abs()),
            _ => (!frame.stale).unbounded_shl(up.unsigned_abs()),
        };
        self.work.scrolled |= up != 0;
        if up == 0 && rows != 0 && !sideways {
            self.clear_text();
        } else {
            self.text.scroll(start_line, up);
        }
    }
}

impl<const N: usize, M: Memory<N>, T: Layer> State<Frame<Rows, N, M>, T> {
    /// Also puts the text's lines back on the glass's, at the price of sending the graphics again.
    pub fn clear_text(&mut self) {
        self.text.clear();
        let start_line = &mut self.picture.canvas.start_line;
        if T::SHOWN && !start_line.is_multiple_of(16) {
            *start_line -= *start_line % 16;
            self.picture.forget();
            self.work.scrolled = true;
        }
    }
}

impl<const N: usize, M: Memory<N>, T: Layer> Flush for State<Frame<Rows, N, M>, T> {
    fn flush(&mut self) -> Result<(), Refusal> {
        match self.work.agenda.is_empty() {
            true => self.plan_flush(),
            false => self.work.agenda.add(&[Task::FlushAgain]),
        }
        Ok(())
    }

    fn refresh(&mut self) -> Result<(), Refusal> {
        let slice = self.work.refresh_slice;
        self.work.refresh_slice = if slice < ROWS { slice + 1 } else { 0 };
        if let Some(row) = slice.checked_sub(1) {
            self.picture.stale |= 1 << row;
            self.text.distrust(row);
        }
        self.flush()?;
        if slice == 0 {
            self.plan(Task::REGISTERS)?;
            // With no text layer, stray text is all that Clear can remove.
            if !T::SHOWN {
                self.plan(&[Task::Clear])?;
            }
        }
        self.plan(Task::RESYNC)
    }
}

impl<P, F: Attached> State<P, TextLayer<F>> {
    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Refusal> {
        self.text.style = style;
        self.text.take_cursor();
        self.plan(&[Task::Display])
    }

    pub fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), Refusal> {
        require(icon < 240, "the ST7920's icons are 0 to 239")?;
        self.text.set_icon(icon, on);
        self.plan(&[Task::Icons])
    }
}

impl<const WORDS: usize> Bands for State<Band<WORDS>> {
    fn band_rows(&self) -> u16 {
        WORDS as u16 * 32 / self.picture.stride().max(32)
    }

    fn send_band(&mut self) {
        self.work.agenda.add(&[Task::Picture]);
        self.plan_flush();
    }
}
