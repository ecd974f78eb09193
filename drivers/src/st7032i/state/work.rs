//! What the chip is owed, besides what every character controller is.

use crate::{
    bus::{Numbered, numbered},
    character,
};

/// The tasks of this chip alone, in the order they are done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Own {
    Function,
    Icons,
    /// The oscillator and the contrast too.
    Power,
    Follower,
}

numbered!(Own::Follower);

impl Own {
    /// Those that can be sent again unseen and at once.
    pub const REGISTERS: &[Self] = &[Self::Function, Self::Icons, Self::Power];
}

pub(crate) type Task = character::Task<Own>;
pub(crate) type Schedule = character::Schedule<Own, { Task::KINDS }>;

/// How far the work has got.
#[derive(Debug)]
pub(crate) struct Work {
    /// The task of the last message.
    pub last: Task,
    /// The last message takes long, and its time has not been waited.
    pub executing: bool,
    /// Follower control is sent, and its wait is not over.
    pub follower_unsettled: bool,
    /// The instruction set that the chip is in. Between calls it is the normal one.
    pub extended: bool,
    /// For each address of icon RAM.
    pub unsent_icons: [bool; 16],
}

impl Work {
    pub const NONE: Self = Self {
        last: Task::Own(Own::Function),
        executing: false,
        follower_unsettled: false,
        extended: false,
        unsent_icons: [false; 16],
    };
}
