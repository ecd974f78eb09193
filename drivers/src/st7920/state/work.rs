//! What the chip is owed.

use super::Sweep;
use crate::bus::{Agenda, tasks};

tasks! {
    /// What the chip may be owed, in the order it is done.
    #[derive(PartialOrd, Ord)]
    pub(crate) enum Task {
        /// Brings the bus width and the nibble phase into step.
        Nibbles,
        /// The same for the instruction set.
        Function,
        Display,
        Clear,
        EntryMode,
        Wake,
        Reverse,
        Text,
        Icons,
        Picture,
        Scroll,
        Cursor,
        /// Leaves the chip as it is between flushes.
        Rest,
        /// Flushes what was drawn while the tasks before were under way.
        FlushAgain,
    }
}

impl Task {
    pub const RESYNC: &[Self] = &[Self::Nibbles, Self::Function];
    /// Every register that can be sent again unseen.
    pub const REGISTERS: &[Self] = &[Self::Display, Self::EntryMode, Self::Wake, Self::Scroll];
}

/// What is left to do, and how far it has got.
#[derive(Debug)]
pub(crate) struct Work {
    pub agenda: Agenda<Task>,
    /// The task of the last burst.
    pub last: Task,
    /// The last burst was Clear, and its time has not been waited.
    pub clearing: bool,
    /// The start line has moved since the last flush began.
    pub scrolled: bool,
    /// For text lines 0 and 1, whether the chip is owed a toggle.
    pub toggles: [bool; 2],
    pub sweep: Sweep,
    pub refresh_slice: u8,
}

impl Work {
    pub const NONE: Self = Self {
        agenda: Agenda::new(),
        last: Task::Rest,
        clearing: false,
        scrolled: false,
        toggles: [false; 2],
        sweep: Sweep::NEW,
        refresh_slice: 0,
    };
}
