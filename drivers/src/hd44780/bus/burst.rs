//! What the planner hands to the bus.

use crate::{
    bus::{Batch, BusWrite, Divisible, Packet},
    hd44780::{
        command::{Command, WRITE_NS},
        layout::MAX_COLUMNS,
    },
};

/// An address and a line of data.
pub(super) const MAX_WRITES: usize = 1 + MAX_COLUMNS as usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Bytes,
    /// Only the high nibble of each byte is sent.
    Nibbles,
    /// No writes. An expander lowers E and sets its light.
    Rest,
    /// No writes. A bus that can tell fails unless the module is there.
    Probe,
}

/// A bus that switches the module's light, to the [`backlight`](Burst::backlight) of each burst.
pub trait Backlight {}

/// A few commands, then up to a line of data, or the part of them that fits a slice. A burst that
/// is there for the light has no writes.
///
/// A bus of your own sends each of [`writes`](Self::writes), and lets
/// [`write_ns`](Self::write_ns) pass before it, be the one before in this burst or the last.
#[derive(Debug)]
pub struct Burst {
    pub(crate) batch: Batch<MAX_WRITES>,
    pub(crate) kind: Kind,
    pub(crate) backlight: bool,
}

impl Burst {
    pub(crate) const EMPTY: Self = Self {
        batch: Batch::new(),
        kind: Kind::Bytes,
        backlight: true,
    };

    /// The writes, in order.
    pub fn writes(&self) -> impl Iterator<Item = BusWrite> {
        self.batch.writes()
    }

    /// Whether a 4-bit bus is to send only the high nibble of each byte. That is how the chip is
    /// brought into step. It is never so on another bus.
    pub fn high_nibbles_only(&self) -> bool {
        self.kind == Kind::Nibbles
    }

    /// The least time from the end of one write's last strobe to the end of the next one's first.
    pub fn write_ns(&self) -> u32 {
        WRITE_NS
    }

    /// Whether the light is to be on.
    pub fn backlight(&self) -> bool {
        self.backlight
    }

    pub(in crate::hd44780) fn command(&mut self, command: Command) {
        self.batch.command(command.0);
    }

    pub(super) fn has_no_writes(&self) -> bool {
        matches!(self.kind, Kind::Rest | Kind::Probe)
    }
}

impl Packet for Burst {}

impl Divisible for Burst {
    fn left(&self) -> u8 {
        self.batch.left() + u8::from(self.has_no_writes())
    }

    fn offer(&mut self, writes: u8) {
        self.batch.offer(writes);
    }

    fn complete(&mut self) {
        self.batch.complete();
        if self.has_no_writes() {
            self.discard();
        }
    }

    fn discard(&mut self) {
        self.batch.clear();
        self.kind = Kind::Bytes;
    }

    fn least_ns(&self) -> u32 {
        u32::from(self.batch.offered()) * WRITE_NS
    }
}
