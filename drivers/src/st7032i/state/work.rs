//! What the chip is owed.

use crate::bus::Agenda;

/// What the chip may be owed, in the order it is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Task {
    Function,
    Icons,
    /// The oscillator and the contrast too.
    Power,
    Follower,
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

impl Task {
    const KINDS: usize = Self::FlushAgain as usize + 1;

    /// Every register that can be sent again unseen and at once.
    pub const REGISTERS: &[Self] = &[
        Self::Function,
        Self::Icons,
        Self::Power,
        Self::Display,
        Self::EntryMode,
    ];

    pub fn needs_extended_set(self) -> bool {
        matches!(self, Self::Icons | Self::Power | Self::Follower)
    }
}

/// What is left to do, and how far it has got.
#[derive(Debug)]
pub(crate) struct Work {
    pub agenda: Agenda<Task, { Task::KINDS }>,
    /// The task of the last message.
    pub last: Task,
    /// The last message takes long, and its time has not been waited.
    pub executing: bool,
    /// Follower control is sent, and its wait is not over.
    pub follower_unsettled: bool,
    /// The instruction set that the chip is in. Between calls it is the normal one.
    pub extended: bool,
    /// How far the chip has shifted its display to the left.
    pub shift: u8,
    /// The text cursor as of the last flush.
    pub cursor: (u8, u8),
    /// For each address of icon RAM.
    pub unsent_icons: [bool; 16],
    pub refresh_slice: u8,
}

impl Work {
    pub const NONE: Self = Self {
        agenda: Agenda::new(),
        last: Task::Function,
        executing: false,
        follower_unsettled: false,
        extended: false,
        shift: 0,
        cursor: (0, 0),
        unsent_icons: [false; 16],
        refresh_slice: 0,
    };
}
