//! The timing of a parallel bus cycle.

use crate::{Rule, board::Board};

/// A sheet's least times, in nanoseconds.
#[derive(Clone, Copy)]
pub struct Limits {
    pub cycle: u64,
    pub write_pulse: u64,
    pub read_pulse: u64,
    pub address_setup: u64,
    pub address_hold: u64,
    pub data_setup: u64,
    pub data_hold: u64,
    /// From the strobe's start until read data is valid.
    pub access: u64,
}

/// Watches one chip's strobe and the lines around it.
#[derive(Clone, Copy)]
pub struct Strobe {
    limits: Limits,
    pub active: bool,
    pub is_read: bool,
    pub began: Option<u64>,
    ended: Option<u64>,
    address_set: Option<u64>,
    data_set: Option<u64>,
}

impl Strobe {
    pub const fn new(limits: Limits) -> Self {
        Self {
            limits,
            active: false,
            is_read: false,
            began: None,
            ended: None,
            address_set: None,
            data_set: None,
        }
    }

    /// RS, A0, R/W or a chip select has changed.
    pub fn address_changed(&mut self, board: &mut Board) {
        if self.active {
            board.object(Rule::Hold, "an address line changed during the strobe");
        } else {
            board.require(
                Rule::Hold,
                "the address hold",
                self.ended,
                self.limits.address_hold,
            );
        }
        self.address_set = Some(board.now());
    }

    pub fn data_changed(&mut self, board: &mut Board) {
        if !self.active && !self.is_read {
            board.require(
                Rule::Hold,
                "the data hold",
                self.ended,
                self.limits.data_hold,
            );
        }
        self.data_set = Some(board.now());
    }

    pub fn begin(&mut self, is_read: bool, board: &mut Board) {
        let limits = self.limits;
        board.require(Rule::Cycle, "the strobe cycle", self.began, limits.cycle);
        board.require(
            Rule::Setup,
            "the address setup",
            self.address_set,
            limits.address_setup,
        );
        // A capture does not show which side drives a line.
        if is_read && board.data() != u8::MAX && board.sampling.is_none() {
            board.object(Rule::Contention, "a data line was held low during a read");
        }
        (self.active, self.is_read, self.began) = (true, is_read, Some(board.now()));
    }

    pub fn end(&mut self, board: &mut Board) {
        let limits = self.limits;
        if self.is_read {
            board.require(
                Rule::Pulse,
                "the read strobe",
                self.began,
                limits.read_pulse,
            );
        } else {
            board.require(
                Rule::Pulse,
                "the write strobe",
                self.began,
                limits.write_pulse,
            );
            board.require(
                Rule::Setup,
                "the data setup",
                self.data_set,
                limits.data_setup,
            );
        }
        (self.active, self.ended) = (false, Some(board.now()));
    }

    /// Whether the chip drives the data lines, which are being sampled now.
    pub fn sampled(&self, board: &mut Board) -> bool {
        let reading = self.active && self.is_read;
        if reading {
            board.require(
                Rule::Setup,
                "the wait for read data",
                self.began,
                self.limits.access,
            );
        }
        reading
    }
}
