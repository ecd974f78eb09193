//! The record of what arrived.

use std::{fmt, ops::Sub};

/// One byte that a chip decoded from its pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TracedWrite {
    /// The time of its last edge, in nanoseconds.
    pub ns: u64,
    /// 1 or 2, or 12 for both SED1520s at once.
    pub chip: u8,
    /// Data, not a command.
    pub is_data: bool,
    /// The byte.
    pub byte: u8,
    /// The chip was not ready, and did not take it.
    pub dropped: bool,
}

/// As in a [`Trace`]. With `{:#}` the time is left out.
impl fmt::Display for TracedWrite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !f.alternate() {
            write!(f, "{} ", self.ns)?;
        }
        let kind = if self.is_data { 'D' } else { 'C' };
        let mark = if self.dropped { " dropped" } else { "" };
        write!(f, "{} {kind} {:02X}{mark}", self.chip, self.byte)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    Frame(u64),
    Write(TracedWrite),
}

/// The writes in order, to hold against a logic analyser.
///
/// It prints a line `<nanoseconds> <chip> <C|D> <byte in hex>` for each write, and `frame N` for
/// each [`mark_frame`](crate::Emulator::mark_frame). The line of a write that the chip did not take
/// ends in `dropped`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trace(pub(crate) Vec<Entry>);

impl Trace {
    /// The writes.
    pub fn writes(&self) -> impl Iterator<Item = TracedWrite> {
        self.0.iter().filter_map(|entry| match entry {
            Entry::Write(write) => Some(*write),
            Entry::Frame(_) => None,
        })
    }

    /// Takes the writes, but for the last `kept` lines.
    #[cfg(feature = "replay")]
    pub(crate) fn take_all_but(&mut self, kept: usize) -> Vec<TracedWrite> {
        let taken = self.0.drain(..self.0.len().saturating_sub(kept));
        Self(taken.collect()).writes().collect()
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|entry| match entry {
            Entry::Frame(number) => writeln!(f, "frame {number}"),
            Entry::Write(write) => writeln!(f, "{write}"),
        })
    }
}

/// Running totals. Subtract an earlier one for the cost of what came between.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Commands and data that a chip decoded. One that went to both SED1520s counts once.
    pub writes: u64,
    /// Bytes on an SPI or I2C bus, addresses included.
    pub bus_bytes: u64,
    /// Calls of the HAL that can fail: on a pin, on SPI or on I2C.
    pub operations: u64,
    /// Virtual time, in nanoseconds.
    pub ns: u64,
}

impl Sub for Counts {
    type Output = Self;

    fn sub(self, earlier: Self) -> Self {
        Self {
            writes: self.writes.saturating_sub(earlier.writes),
            bus_bytes: self.bus_bytes.saturating_sub(earlier.bus_bytes),
            operations: self.operations.saturating_sub(earlier.operations),
            ns: self.ns.saturating_sub(earlier.ns),
        }
    }
}
