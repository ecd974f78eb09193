//! What the serial buses share: the framing, the waits within a burst, and CS.

use core::fmt;

use embedded_hal::digital::OutputPin;

use super::Burst;
use crate::{
    Error,
    bus::{Resolution, Wait},
};

/// For commands and for data: five ones, then R/W, RS and a zero.
const SYNC: [u8; 2] = [0xF8, 0xFA];

/// The bits of a write, without a sync byte and with.
const PLAIN_BITS: u32 = 16;
const SYNCED_BITS: u32 = 24;

/// The setup and hold time of CS.
const SELECT_NS: u32 = 60;

/// The time of a bit that a flush in slices counts on, if the clock is not declared: 100 kHz.
const SLOW_BIT_NS: u32 = 10_000;

/// Which part of a serial bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SerialError<S, CS> {
    /// The SPI bus, or a pin that stands in for it.
    Spi(S),
    /// The CS pin.
    Cs(CS),
}

impl<S: fmt::Debug, CS: fmt::Debug> fmt::Display for SerialError<S, CS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the SPI bus failed: {cause:?}"),
            Self::Cs(cause) => write!(f, "the CS pin failed: {cause:?}"),
        }
    }
}

impl<S: fmt::Debug, CS: fmt::Debug> core::error::Error for SerialError<S, CS> {}

/// The commands on offer and the data, each with its sync byte. Either may be empty.
pub(super) fn runs(burst: &Burst) -> [(u8, &[u8]); 2] {
    let [commands, data] = burst.batch.runs();
    [(SYNC[0], commands), (SYNC[1], data)]
}

/// A byte travels as two, with a nibble at the top of each.
pub(super) const fn nibbles(byte: u8) -> [u8; 2] {
    [byte & 0xF0, byte << 4]
}

/// One write on the wire.
pub(super) struct Piece {
    bytes: [u8; 3],
    pub synced: bool,
}

impl Piece {
    /// The next write on offer. It has a sync byte unless the one `before` it is of its kind.
    pub fn next(burst: &Burst, before: Option<&Self>) -> Option<Self> {
        let write = burst.batch.peek()?;
        let (sync, [high, low]) = (SYNC[usize::from(write.is_data)], nibbles(write.byte));
        Some(Self {
            bytes: [sync, high, low],
            synced: before.is_none_or(|piece| piece.bytes[0] != sync),
        })
    }

    pub fn bytes(&self) -> &[u8] {
        if self.synced {
            &self.bytes
        } else {
            &self.bytes[1..]
        }
    }
}

/// The writes on offer, for one transfer. `buffer` has two bytes for each, and two more.
pub(super) fn encode<'a>(burst: &Burst, buffer: &'a mut [u8]) -> &'a [u8] {
    let mut len = 0;
    for (sync, bytes) in runs(burst) {
        if let (Some([first, rest @ ..]), [_, ..]) = (buffer.get_mut(len..), bytes) {
            *first = sync;
            for (pair, &byte) in rest.as_chunks_mut().0.iter_mut().zip(bytes) {
                *pair = nibbles(byte);
            }
            len += 1 + 2 * bytes.len();
        }
    }
    buffer.get(..len).unwrap_or_default()
}

/// The time of a bit on the wire, rounded down. 0 if the clock is not known.
#[derive(Clone, Copy, Debug)]
pub(super) struct BitTime {
    ns: u32,
    /// Of a write without a sync byte, and of one with. To divide for each burst would add a
    /// tenth to the instructions of a flush.
    plain_us: u16,
    synced_us: u16,
}

impl BitTime {
    pub const UNKNOWN: Self = Self::of(0);

    const fn of(ns: u32) -> Self {
        Self {
            ns,
            plain_us: (ns * PLAIN_BITS / 1000) as u16,
            synced_us: (ns * SYNCED_BITS / 1000) as u16,
        }
    }

    /// Of a clock that waits `half` at each level. Only waits in microseconds need the wire's.
    pub const fn on_pins(half: Wait) -> Self {
        let us = if let Wait::Micros(us) = half {
            2 * us
        } else {
            0
        };
        Self {
            ns: 2 * half.least_ns(),
            plain_us: (us * PLAIN_BITS) as u16,
            synced_us: (us * SYNCED_BITS) as u16,
        }
    }

    /// A clock under 1 kHz counts as that, which keeps a burst's time within 32 bits.
    pub const fn at(hz: u32) -> Self {
        Self::of(match hz {
            0 => 0,
            1..1000 => 1_000_000,
            _ => 1_000_000_000 / hz,
        })
    }

    /// Whether the wire is so slow that `burst` needs no waits.
    pub fn streams(self, burst: &Burst) -> bool {
        self.ns * PLAIN_BITS >= burst.write_ns() && self.ns * SYNCED_BITS >= burst.sync_ns()
    }

    pub fn pace(self, burst: &Burst) -> Pace {
        let wait = |us: u32, bits: u32, wire_us: u16| match burst.resolution {
            Resolution::Micros => Wait::Micros(us.saturating_sub(wire_us.into()).max(1)),
            Resolution::Nanos => {
                Wait::Nanos((us * 1000).saturating_sub(self.ns * bits).max(SELECT_NS))
            }
        };
        Pace {
            synced: wait(burst.sync_us(), SYNCED_BITS, self.synced_us),
            plain: wait(burst.write_us(), PLAIN_BITS, self.plain_us),
        }
    }

    pub fn duration_ns(self, burst: &Burst) -> u32 {
        let bit_ns = match self.ns {
            0 => SLOW_BIT_NS,
            rounded_down => rounded_down + 1,
        };
        self.pace(burst).duration_ns(burst, bit_ns)
    }
}

/// The wait before a write, with a sync byte and without.
pub(super) struct Pace {
    pub synced: Wait,
    pub plain: Wait,
}

impl Pace {
    /// An upper bound, which gives every write a sync byte and the times of CS.
    pub fn duration_ns(&self, burst: &Burst, bit_ns: u32) -> u32 {
        let write_ns =
            (self.synced.ns() + SYNCED_BITS * bit_ns).max(self.plain.ns() + PLAIN_BITS * bit_ns);
        burst.at(write_ns + select_time(burst).ns())
    }

    pub fn before(&self, piece: &Piece) -> Wait {
        if piece.synced {
            self.synced
        } else {
            self.plain
        }
    }
}

pub(super) fn select_time(burst: &Burst) -> Wait {
    burst.resolution.short(SELECT_NS)
}

/// Holds CS high, and lowers it even if an error or a dropped future ends the transfer.
pub(super) struct Selected<'a, CS: OutputPin>(Option<&'a mut CS>);

impl<'a, CS: OutputPin> Selected<'a, CS> {
    pub fn new<S>(cs: &'a mut CS) -> Result<Self, Error<SerialError<S, CS::Error>>> {
        let raised = cs.set_high();
        let selected = Self(Some(cs));
        raised.map_err(|cause| Error::Bus(SerialError::Cs(cause)))?;
        Ok(selected)
    }

    /// Lowers CS after a transfer, and tells of the first error.
    pub fn end<S>(mut self, sent: Result<(), S>) -> Result<(), Error<SerialError<S, CS::Error>>> {
        sent.map_err(|cause| Error::Bus(SerialError::Spi(cause)))?;
        if let Some(cs) = &mut self.0 {
            cs.set_low()
                .map_err(|cause| Error::Bus(SerialError::Cs(cause)))?;
        }
        self.0 = None;
        Ok(())
    }
}

impl<CS: OutputPin> Drop for Selected<'_, CS> {
    fn drop(&mut self) {
        if let Some(cs) = &mut self.0 {
            // Nobody is left to tell, and the next call lowers it again.
            _ = cs.set_low();
        }
    }
}
