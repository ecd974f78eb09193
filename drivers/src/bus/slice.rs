//! The time that one call may take, and what it tells when that is up.

use super::{Packet, Wiring};

/// A long wait is made in pieces, so that a dropped future loses one piece at most.
const LONGEST_PIECE_US: u32 = 2000;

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

/// The bus time that a call has left. However short, it buys one write or a part of one wait.
pub(crate) struct Budget {
    left_ns: Option<u32>,
    used: bool,
}

impl Budget {
    pub fn new(us: Option<u32>) -> Self {
        Self {
            left_ns: us.map(|us| us.min(u32::MAX / 1000) * 1000),
            used: false,
        }
    }

    pub fn is_used(&self) -> bool {
        self.used
    }

    /// Buys the next piece of a wait. One that does not fit is left to the caller, unless this
    /// call would then have done nothing.
    pub fn buy_wait(&mut self, us: u32) -> Option<u32> {
        let mut piece = us.min(LONGEST_PIECE_US);
        if let Some(left_ns) = &mut self.left_ns {
            let left_us = *left_ns / 1000;
            if us > left_us && self.used {
                return None;
            }
            piece = piece.min(left_us.max(1));
            *left_ns = left_ns.saturating_sub(piece * 1000);
        }
        self.used = true;
        Some(piece)
    }

    /// Offers the bus as much of `packet` as fits. False if none does.
    pub fn buy_writes<P: Packet>(&mut self, bus: &impl Wiring<P>, packet: &mut P) -> bool {
        let all = packet.left();
        packet.offer(all);
        if let Some(left_ns) = &mut self.left_ns {
            let mut ns = bus.duration_ns(packet);
            if ns > *left_ns {
                let mut offer = |writes: u8| {
                    packet.offer(writes);
                    bus.duration_ns(packet)
                };
                // From the fewest up, since an I2C bus encodes the writes to time them.
                let fitting = (2..all).take_while(|&writes| offer(writes) <= *left_ns);
                let most = fitting.last().unwrap_or(1);
                ns = offer(most);
            }
            if ns > *left_ns && self.used {
                return false;
            }
            *left_ns = left_ns.saturating_sub(ns);
        }
        self.used = true;
        true
    }
}
