//! What the planner hands to the bus.

use super::{Chip, Chips};
use crate::{
    Supply,
    bus::{Divisible, Packet, Resolution},
    sed1520::command::Command,
};

/// One bus cycle: a write to one chip or both, or a read from one.
#[derive(Debug)]
pub struct Access {
    /// The chips that have not had it yet.
    pub(crate) chips: Chips,
    is_data: bool,
    is_read: bool,
    pub(crate) byte: u8,
    pub(crate) resolution: Resolution,
    supply: Supply,
}

impl Access {
    pub(crate) const fn new(supply: Supply) -> Self {
        Self {
            chips: Chips::NONE,
            is_data: false,
            is_read: false,
            byte: 0,
            resolution: Resolution::Micros,
            supply,
        }
    }

    /// Whether `chip` takes part.
    pub fn selects(&self, chip: Chip) -> bool {
        self.chips.contains(chip)
    }

    /// The level of A0: RAM, not a command or the status.
    pub fn is_data(&self) -> bool {
        self.is_data
    }

    /// The byte to write, or `None` for a read. Only a [`Readable`](super::Readable) bus is asked
    /// to read.
    pub fn written(&self) -> Option<u8> {
        (!self.is_read).then_some(self.byte)
    }

    /// Hands over the byte that was read.
    pub fn answer(&mut self, byte: u8) {
        self.byte = byte;
    }

    /// The least time from one strobe to the next. The chip needs no other wait.
    pub fn cycle_ns(&self) -> u32 {
        match self.supply {
            Supply::FiveVolts => 1000,
            Supply::ThreeVolts => 2000,
        }
    }

    pub(crate) fn command(&mut self, chips: Chips, command: Command) {
        (self.chips, self.byte) = (chips, command.encode());
        (self.is_data, self.is_read) = (false, false);
    }

    pub(crate) fn data(&mut self, chips: Chips, byte: u8) {
        (self.chips, self.byte) = (chips, byte);
        (self.is_data, self.is_read) = (true, false);
    }

    /// Of the RAM if `is_data`, or else of the status.
    pub(crate) fn read(&mut self, chip: Chip, is_data: bool) {
        self.chips = Chips::only(chip);
        (self.is_data, self.is_read) = (is_data, true);
    }
}

impl Packet for Access {}

impl Divisible for Access {
    fn left(&self) -> u8 {
        u8::from(!self.chips.is_empty())
    }

    fn offer(&mut self, _writes: u8) {}

    fn complete(&mut self) {
        self.discard();
    }

    fn discard(&mut self) {
        self.chips = Chips::NONE;
    }

    fn least_ns(&self) -> u32 {
        self.cycle_ns()
    }
}
