//! The work that every character controller is owed in the same way, short of its command bytes.

use core::mem::take;

use crate::{
    CursorStyle,
    bus::{Agenda, tasks},
    character::{Reach, Screen, Write, refresh_slices},
    error::Refusal,
};

tasks! {
    /// What any controller may be owed, in the order it is done. Its own tasks go first.
    pub(crate) enum Shared {
        /// [`Schedule::display_on`] and [`Schedule::cursor_style`].
        Display,
        Clear,
        Home,
        /// The address counts up, and the display stays.
        EntryMode,
        /// One [`Schedule::step_shift`].
        Shift,
        /// One write of the screen.
        Picture,
        /// The address of [`Schedule::cursor`], which may lie outside the panel.
        Cursor,
    }
}

/// The tasks that are left, and the settings that they send.
#[derive(Debug)]
pub(crate) struct Schedule {
    agenda: Agenda<Shared>,
    /// Whether to flush after them, for what was drawn while they were under way.
    pub flush_again: bool,
    pub display_on: bool,
    pub cursor_style: CursorStyle,
    /// The text cursor as of the last flush.
    pub cursor: (u8, u8),
    /// Cells to the left that the user wants, below `period`.
    shift: u8,
    /// The same, as the chip has it.
    shifted: u8,
    /// Cells in a line of DDRAM, around which the display shifts. It stands here to part the
    /// fields that start as 0, which together would link a second `memclr` of 200 bytes.
    period: u8,
    refresh_slice: u8,
}

impl Schedule {
    pub const fn new(period: u8) -> Self {
        Self {
            agenda: Agenda::new(),
            flush_again: false,
            display_on: true,
            cursor_style: CursorStyle::Hidden,
            cursor: (0, 0),
            shift: 0,
            shifted: 0,
            period,
            refresh_slice: 0,
        }
    }

    pub fn add(&mut self, tasks: &[Shared]) {
        self.agenda.add(tasks);
    }

    /// Starts over, for a chip that is to be cleared and painted.
    pub fn set_up(&mut self, screen: &mut impl Screen) {
        // A canvas that has too many glyphs leaves the picture of the last flush.
        if take(&mut self.flush_again) {
            _ = self.plan_flush(screen);
        }
        screen.forget();
        self.agenda.clear();
        self.add(&[Shared::Clear, Shared::EntryMode, Shared::Picture]);
    }

    /// Starts over, for a chip whose picture stays until the next flush.
    pub fn take_over(&mut self, screen: &mut impl Screen) {
        screen.take_over();
        self.flush_again = false;
        self.agenda.clear();
        self.add(&[Shared::Display, Shared::Home, Shared::EntryMode]);
    }

    pub fn flush(&mut self, screen: &mut impl Screen) -> Result<(), Refusal> {
        if self.agenda.is_empty() && !self.flush_again {
            return self.plan_flush(screen);
        }
        screen.check()?;
        self.flush_again = true;
        Ok(())
    }

    /// Makes the canvas what the chip is to hold. On an error nothing has changed.
    fn plan_flush(&mut self, screen: &mut impl Screen) -> Result<(), Refusal> {
        screen.take()?;
        self.add(&[Shared::Picture]);
        let cursor = screen.page().cursor;
        if self.cursor != cursor {
            self.cursor = cursor;
            self.add(&[Shared::Cursor]);
        }
        Ok(())
    }

    /// Plans the next slice of a refresh. True if it is the turn of the registers.
    pub fn refresh(&mut self, screen: &mut impl Screen) -> bool {
        let (slice, lines) = (self.refresh_slice, screen.page().format.lines);
        let is_last = slice >= refresh_slices(lines);
        self.refresh_slice = if is_last { 0 } else { slice + 1 };
        match slice.checked_sub(1) {
            Some(slice) => screen.distrust(slice),
            None if self.shift == 0 => self.add(&[Shared::Display, Shared::Home]),
            None => self.add(&[Shared::Display]),
        }
        // Noise may have left the address counting down.
        self.add(&[Shared::EntryMode, Shared::Picture]);
        slice == 0
    }

    pub fn set_display_on(&mut self, on: bool) {
        self.display_on = on;
        self.add(&[Shared::Display]);
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle, cursor: (u8, u8)) {
        (self.cursor_style, self.cursor) = (style, cursor);
        self.add(&[Shared::Display, Shared::Cursor]);
    }

    pub fn set_shift(&mut self, cells: i32) {
        let left = cells.checked_rem_euclid(self.period.into());
        self.shift = left.unwrap_or(0) as u8;
        self.add(&[Shared::Shift]);
    }

    /// Takes the next task that has something to send. For the picture, that is then in `write`.
    pub fn next(
        &mut self,
        screen: &mut impl Screen,
        reach: Reach,
        write: &mut Write,
    ) -> Option<Shared> {
        loop {
            let Some(task) = self.agenda.take_first() else {
                // A canvas that has too many glyphs is left for the next flush to refuse.
                if take(&mut self.flush_again) && self.plan_flush(screen).is_ok() {
                    continue;
                }
                return None;
            };
            // What moves the address counter also moves the chip's cursor.
            match task {
                Shared::Clear | Shared::Home => {
                    self.shifted = 0;
                    self.add(&[Shared::Shift, Shared::Cursor]);
                }
                Shared::Shift if self.shifted != self.shift => self.add(&[Shared::Shift]),
                Shared::Picture if screen.next_write(reach, write) => {
                    self.add(&[Shared::Picture, Shared::Cursor]);
                }
                Shared::Cursor if self.cursor_style != CursorStyle::Hidden => {}
                Shared::Display | Shared::EntryMode => {}
                Shared::Shift | Shared::Picture | Shared::Cursor => continue,
            }
            return Some(task);
        }
    }

    /// Books a shift of one cell, the shorter way around. True if that is to the right.
    pub fn step_shift(&mut self) -> bool {
        let (from, to) = (self.shifted, self.shift);
        let leftward = if to >= from {
            to - from
        } else {
            to + self.period - from
        };
        let right = leftward > self.period / 2;
        self.shifted = match right {
            true => from.checked_sub(1).unwrap_or(self.period - 1),
            false if from + 1 == self.period => 0,
            false => from + 1,
        };
        right
    }
}
