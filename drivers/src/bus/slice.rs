//! The time that one call may take, and what it tells when that is up.

use super::{Packet, Wait, Wiring, wait::TICK_US};

/// A long wait is made in pieces, so that a dropped future loses one piece at most.
const LONGEST_PIECE_US: u32 = 2000;

/// The processor's time to plan a packet and move its pins, as measured on a Pico. It matters on
/// the SED1520, whose packet is one short write.
const PACKET_NS: u32 = 10_000;

/// How far a flush in slices has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The glass is up to date.
    Done,
    /// There is more to send.
    Sending,
    /// The chip needs time before more can be sent. Spend it elsewhere and tell the driver with
    /// `waited_us`, or just call again, and the slices spend it.
    Waiting {
        /// The microseconds to go.
        us: u32,
    },
}

impl Progress {
    /// Whether the glass is up to date.
    pub fn is_done(self) -> bool {
        self == Self::Done
    }
}

/// The time that a call may take. It is a type, so that a program with no slices links none of
/// their arithmetic.
pub(crate) trait Budget {
    /// Buys the next piece of a wait, if the call is to go on.
    fn buy_wait(&mut self, us: u32) -> Option<u32>;

    /// Offers the bus as much of `packet` as fits. False if none does.
    fn buy_writes<P: Packet>(&mut self, bus: &impl Wiring<P>, packet: &mut P) -> bool;
}

/// As long as it takes.
pub(crate) struct Whole;

impl Budget for Whole {
    fn buy_wait(&mut self, us: u32) -> Option<u32> {
        Some(us.min(LONGEST_PIECE_US))
    }

    fn buy_writes<P: Packet>(&mut self, _: &impl Wiring<P>, packet: &mut P) -> bool {
        packet.offer(packet.left());
        true
    }
}

/// The time that a slice has left. However short, it buys one write or a part of one wait.
pub(crate) struct Slice {
    left_ns: u32,
    used: bool,
}

impl Slice {
    pub fn new(us: u32) -> Self {
        Self {
            left_ns: us.min(u32::MAX / 1000) * 1000,
            used: false,
        }
    }

    fn spend(&mut self, ns: u32) {
        (self.left_ns, self.used) = (self.left_ns.saturating_sub(ns), true);
    }
}

impl Budget for Slice {
    /// One that does not fit is left to the caller, unless this call would then have done nothing.
    fn buy_wait(&mut self, us: u32) -> Option<u32> {
        let left_us = (self.left_ns / 1000).saturating_sub(TICK_US);
        if us > left_us && self.used {
            return None;
        }
        let piece = us.min(LONGEST_PIECE_US).min(left_us.max(1));
        self.spend(Wait::Micros(piece).ns());
        Some(piece)
    }

    fn buy_writes<P: Packet>(&mut self, bus: &impl Wiring<P>, packet: &mut P) -> bool {
        let all = packet.left();
        let mut offer = |writes: u8| {
            packet.offer(writes);
            bus.duration_ns(packet).saturating_add(PACKET_NS)
        };
        let mut ns = offer(all);
        if ns > self.left_ns {
            // From the fewest up, since an I2C bus encodes the writes to time them.
            let fitting = (2..all).take_while(|&writes| offer(writes) <= self.left_ns);
            let most = fitting.last().unwrap_or(1);
            ns = offer(most);
        }
        if ns > self.left_ns && self.used {
            return false;
        }
        self.spend(ns);
        true
    }
}
