//! What the chips on I2C have in common: an address, time on the wire, and control bytes.

use super::{Batch, BusWrite};
use crate::OutOfRange;

/// Co: another control byte follows the next byte.
const MORE: u8 = 0x80;
/// RS: data, not a command.
const DATA: u8 = 0x40;

/// The clock that a flush in slices counts on, if none is declared.
const STANDARD_HZ: u32 = 100_000;

/// How a chip is reached: its address, and the bus's clock if the user has declared it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct I2cTarget {
    pub address: u8,
    pub clock_hz: Option<u32>,
}

impl I2cTarget {
    pub const fn at(address: u8) -> Self {
        Self {
            address,
            clock_hz: None,
        }
    }

    /// Fails with `clock_rule` for a clock that none of the chips takes, or for a bad address.
    pub fn check(self, clock_rule: &'static str) -> Result<(), OutOfRange> {
        OutOfRange::unless(
            matches!(self.clock_hz, None | Some(1..=400_000)),
            clock_rule,
        )?;
        let rule = "an I2C address is 0x08 to 0x77, without the R/W bit";
        OutOfRange::unless((0x08..=0x77).contains(&self.address), rule)
    }

    /// Whether the clock is declared, and no more than `hz`.
    pub fn is_at_most(self, hz: u32) -> bool {
        self.clock_hz.is_some_and(|declared| declared <= hz)
    }

    /// The most time that a write of so many `bytes` takes, with its start, address and stop.
    pub fn write_ns(self, bytes: usize) -> u32 {
        let bit_ns = 1_000_000_000_u32.div_ceil(self.clock_hz.unwrap_or(STANDARD_HZ).max(1000));
        bit_ns * (9 * (1 + bytes as u32) + 2)
    }
}

/// The bytes for a write that has a transfer to itself.
pub(crate) fn with_control_byte(write: BusWrite) -> [u8; 2] {
    [if write.is_data { DATA } else { 0 }, write.byte]
}

/// Hands `push` the bytes for the writes on offer, on a chip whose RS is a bit of a control byte.
///
/// Each write has a control byte of its own. If `streaming`, all the data share one.
pub(crate) fn with_control_bytes<const N: usize>(
    batch: &Batch<N>,
    streaming: bool,
    mut push: impl FnMut(u8),
) {
    let (mut left, mut is_last) = (batch.offered(), false);
    for write in batch.writes() {
        let [control, byte] = with_control_byte(write);
        left -= 1;
        if !is_last {
            is_last = left == 0 || streaming && write.is_data;
            push(if is_last { control } else { MORE | control });
        }
        push(byte);
    }
}
