//! What the chip is owed, besides what every character controller is.

use crate::bus::{Agenda, tasks};

tasks! {
    /// The tasks of this chip alone, in the order they are done.
    pub(crate) enum Own {
        Function,
        Icons,
        /// The oscillator and the contrast too.
        Power,
        Follower,
    }
}

impl Own {
    /// Those that can be sent again unseen and at once.
    pub const REGISTERS: &[Self] = &[Self::Function, Self::Icons, Self::Power];
}

/// How far the work has got.
#[derive(Debug)]
pub(crate) struct Work {
    pub agenda: Agenda<Own>,
    /// The last message is a shift.
    pub shifting: bool,
    /// The time that the last message takes, if it has not been waited.
    pub owed_us: u32,
    /// Follower control is sent, and its wait is not over.
    pub follower_unsettled: bool,
    /// The instruction set that the chip is in. Between calls it is the normal one.
    pub extended: bool,
    /// A bit for each address of icon RAM.
    pub unsent_icons: u16,
}

impl Work {
    pub const NONE: Self = Self {
        agenda: Agenda::new(),
        shifting: false,
        owed_us: 0,
        follower_unsettled: false,
        extended: false,
        unsent_icons: 0,
    };
}
