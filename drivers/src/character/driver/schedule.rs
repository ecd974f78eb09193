//! The work that every character controller is owed in the same way, short of its command bytes.

use crate::{
    CursorStyle,
    bus::{Agenda, Numbered, numbered},
    character::{Reach, Screen, Write, refresh_slices},
    error::Refusal,
};

/// What a chip may be owed, in the order it is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task<T> {
    /// A task of this controller alone.
    Own(T),
    Shared(Shared),
}

/// The tasks of every controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shared {
    Display,
    Clear,
    Home,
    EntryMode,
    Shift,
    Picture,
    Cursor,
    /// Flushes what was drawn while the tasks before were under way.
    FlushAgain,
}

numbered!(Shared::FlushAgain);

impl<T: Numbered> Numbered for Task<T> {
    const KINDS: usize = T::KINDS + Shared::KINDS;

    fn number(self) -> usize {
        match self {
            Self::Own(task) => task.number(),
            Self::Shared(task) => T::KINDS + task.number(),
        }
    }
}

/// What a [`Shared`] task has its controller send.
#[derive(Clone, Copy)]
pub(crate) enum Order {
    /// [`Schedule::display_on`] and [`Schedule::cursor_style`].
    Display,
    Clear,
    Home,
    /// The address counts up, and the display stays.
    LeftToRight,
    Shift {
        right: bool,
    },
    /// The write that the screen has made.
    Write,
    /// The address of [`Schedule::cursor`], which may lie outside the panel.
    Cursor,
}

impl Order {
    /// Whether its task may have another.
    pub fn has_more(self) -> bool {
        matches!(self, Self::Shift { .. } | Self::Write)
    }
}

/// The tasks that are left, out of `KINDS`, and the settings that the shared ones send.
#[derive(Debug)]
pub(crate) struct Schedule<T, const KINDS: usize> {
    pub agenda: Agenda<Task<T>, KINDS>,
    pub display_on: bool,
    pub cursor_style: CursorStyle,
    /// The text cursor as of the last flush.
    pub cursor: (u8, u8),
    /// Cells in a line of DDRAM, around which the display shifts.
    period: u8,
    /// Cells to the left that the user wants, below `period`.
    shift: u8,
    /// The same, as the chip has it.
    shifted: u8,
    refresh_slice: u8,
}

impl<T: Numbered, const KINDS: usize> Schedule<T, KINDS> {
    pub const fn new(period: u8) -> Self {
        Self {
            agenda: Agenda::new(),
            display_on: true,
            cursor_style: CursorStyle::Hidden,
            cursor: (0, 0),
            period,
            shift: 0,
            shifted: 0,
            refresh_slice: 0,
        }
    }

    pub fn add(&mut self, tasks: &[Shared]) {
        for &task in tasks {
            self.agenda.add(&[Task::Shared(task)]);
        }
    }

    pub fn add_own(&mut self, tasks: &[T]) {
        for &task in tasks {
            self.agenda.add(&[Task::Own(task)]);
        }
    }

    /// Starts over, for a chip that is to be cleared and painted.
    pub fn set_up(&mut self, screen: &mut impl Screen) {
        // A canvas that has too many glyphs leaves the picture of the last flush.
        if self.agenda.contains(Task::Shared(Shared::FlushAgain)) {
            _ = self.plan_flush(screen);
        }
        screen.forget();
        self.agenda.clear();
        self.add(&[Shared::Clear, Shared::EntryMode, Shared::Picture]);
    }

    /// Starts over, for a chip whose picture stays until the next flush.
    pub fn take_over(&mut self, screen: &mut impl Screen) {
        screen.take_over();
        self.agenda.clear();
        self.add(&[Shared::Display, Shared::Home, Shared::EntryMode]);
    }

    pub fn flush(&mut self, screen: &mut impl Screen) -> Result<(), Refusal> {
        if self.agenda.is_empty() {
            return self.plan_flush(screen);
        }
        screen.check()?;
        self.add(&[Shared::FlushAgain]);
        Ok(())
    }

    /// Makes the canvas what the chip is to hold. On an error nothing has changed.
    fn plan_flush(&mut self, screen: &mut impl Screen) -> Result<(), Refusal> {
        screen.take()?;
        self.add(&[Shared::Picture]);
        let cursor = screen.page().cursor;
        if core::mem::replace(&mut self.cursor, cursor) != cursor {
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

    /// The next order of `task`, if it needs one.
    pub fn work_on(
        &mut self,
        task: Shared,
        screen: &mut impl Screen,
        reach: Reach,
        write: &mut Write,
    ) -> Option<Order> {
        let order = match task {
            Shared::Display => Order::Display,
            Shared::Clear => Order::Clear,
            Shared::Home => Order::Home,
            Shared::EntryMode => Order::LeftToRight,
            Shared::Shift if self.shifted == self.shift => return None,
            Shared::Shift => self.step_shift(),
            Shared::Picture if screen.next_write(reach, write) => Order::Write,
            Shared::Picture => return None,
            Shared::Cursor if self.cursor_style == CursorStyle::Hidden => return None,
            Shared::Cursor => Order::Cursor,
            // A canvas that has too many glyphs is left for the next flush to refuse.
            Shared::FlushAgain => {
                _ = self.plan_flush(screen);
                return None;
            }
        };
        if let Shared::Clear | Shared::Home = task {
            self.shifted = 0;
            self.add(&[Shared::Shift]);
        }
        // These move the address counter, which is where the chip shows its cursor.
        if let Shared::Clear | Shared::Home | Shared::Picture = task {
            self.add(&[Shared::Cursor]);
        }
        Some(order)
    }

    /// One cell, the shorter way around.
    fn step_shift(&mut self) -> Order {
        let wrapped = |cells: u8| cells.checked_sub(self.period).unwrap_or(cells);
        let right = wrapped(self.shift + self.period - self.shifted) > self.period / 2;
        self.shifted = wrapped(self.shifted + if right { self.period - 1 } else { 1 });
        Order::Shift { right }
    }
}
