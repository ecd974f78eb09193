//! What the planner hands to the bus.

use super::Timing;
use crate::{
    Supply,
    bus::{Batch, BusWrite, Divisible, Packet, Resolution},
    st7920::command::{Command, Function},
};

/// Four commands and a row of data.
pub(super) const MAX_WRITES: usize = 4 + 32;
/// The sheet's set-up waits "over 100 µs" between its first commands.
const SET_UP_US: u16 = 110;

/// How far the chip's state can be trusted during a burst.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Normal,
    /// The bus width is not settled, so the busy flag cannot be read.
    SetUp,
    /// The same, and only the high nibble of each byte is sent.
    Nibbles,
}

/// A few commands, then up to a row of data, or the part of them that fits a slice.
///
/// A bus of your own sends each of [`writes`](Self::writes), so that it takes effect no sooner
/// than [`write_ns`](Self::write_ns) after the one before, be that in this burst or the last.
#[derive(Debug)]
pub struct Burst {
    pub(crate) batch: Batch<MAX_WRITES>,
    pub(crate) kind: Kind,
    /// As the chip will have it after this burst.
    pub(crate) function: Function,
    /// The same for SR, if it is known.
    pub(crate) scroll_selected: Option<bool>,
    pub(crate) timing: Timing,
    pub(crate) resolution: Resolution,
    pub(super) supply: Supply,
}

impl Burst {
    pub(crate) const fn new(supply: Supply) -> Self {
        Self {
            batch: Batch::new(),
            kind: Kind::Normal,
            function: Function::BASIC,
            scroll_selected: None,
            timing: Timing::SHEET,
            resolution: Resolution::Micros,
            supply,
        }
    }

    /// The writes, in order.
    pub fn writes(&self) -> impl Iterator<Item = BusWrite> {
        self.batch.writes()
    }

    /// Whether a 4-bit bus is to send only the high nibble of each byte. That is how the chip is
    /// brought into step. It is never so on another bus.
    pub fn high_nibbles_only(&self) -> bool {
        self.kind == Kind::Nibbles
    }

    /// The least time from one write's last edge to the next one's.
    pub fn write_ns(&self) -> u32 {
        self.write_us() * 1000
    }

    /// The same, for the first write after a serial sync byte.
    pub fn sync_ns(&self) -> u32 {
        self.sync_us() * 1000
    }

    /// The least time from one rise of E to the next.
    pub fn cycle_ns(&self) -> u32 {
        match self.supply {
            Supply::FiveVolts => 1200,
            Supply::ThreeVolts => 1800,
        }
    }

    pub(super) fn write_us(&self) -> u32 {
        self.paced(self.timing.write_us).into()
    }

    pub(super) fn sync_us(&self) -> u32 {
        self.paced(self.timing.sync_us).into()
    }

    fn paced(&self, us: u16) -> u16 {
        match self.kind {
            Kind::Normal => us,
            Kind::SetUp | Kind::Nibbles => us.max(SET_UP_US),
        }
    }

    /// The time of the writes on offer, if each takes `write_ns`.
    pub(super) fn at(&self, write_ns: u32) -> u32 {
        u32::from(self.batch.offered()) * write_ns
    }

    pub(crate) fn command(&mut self, command: Command) {
        self.batch.command(command.encode());
    }

    /// All of the chip's RAM is in 16-bit words, high byte first.
    pub(crate) fn word(&mut self, word: u16) {
        self.batch.data(&word.to_be_bytes());
    }

    /// Adds `count` words, for the caller to fill in.
    pub(crate) fn words(&mut self, count: u8) -> &mut [[u8; 2]] {
        self.batch.extend(2 * count).as_chunks_mut().0
    }
}

impl Packet for Burst {}

impl Divisible for Burst {
    fn left(&self) -> u8 {
        self.batch.left()
    }

    fn offer(&mut self, writes: u8) {
        self.batch.offer(writes);
    }

    fn complete(&mut self) {
        self.batch.complete();
    }

    fn discard(&mut self) {
        self.batch.clear();
        self.kind = Kind::Normal;
    }

    fn least_ns(&self) -> u32 {
        self.at(self.sync_ns())
    }
}
