//! Whether a chip is ready for a write.

use crate::{Rule, board::Board};

/// Watches a reset line, and the wait after power-on.
#[derive(Clone, Copy, Default)]
pub struct ResetLine {
    asserted: Option<u64>,
    released: Option<u64>,
}

impl ResetLine {
    pub fn is_asserted(&self) -> bool {
        self.asserted.is_some()
    }

    pub fn changed(&mut self, asserted: bool, least_ns: u64, board: &mut Board) {
        if !asserted {
            board.require(Rule::Pulse, "the reset pulse", self.asserted, least_ns);
            self.released = Some(board.now());
        }
        self.asserted = asserted.then_some(board.now());
    }

    /// Whether the chip takes a write now, if it needs `wake_ns` after power-on.
    pub fn admits(&self, wake_ns: u64, board: &mut Board) -> bool {
        if self.is_asserted() {
            board.object(Rule::PowerOn, "a write came during a reset");
            board.mark_dropped();
            return false;
        }
        let powered = Some(board.powered_at);
        board.admits(Rule::PowerOn, "the wait after power-on", powered, wake_ns)
    }

    /// Whether the chip takes a write now, if it needs `ns` after a reset.
    pub fn has_recovered(&self, ns: u64, board: &mut Board) -> bool {
        board.admits(Rule::PowerOn, "the wait after a reset", self.released, ns)
    }
}

/// The instruction that a chip took last: when it came, and how long it takes.
#[derive(Clone, Copy, Default)]
pub struct Execution {
    since: Option<u64>,
    ns: u64,
}

impl Execution {
    pub fn begin(ns: u64, board: &Board) -> Self {
        let since = Some(board.now());
        Self { since, ns }
    }

    pub fn is_busy(&self, board: &Board) -> bool {
        self.since
            .is_some_and(|since| board.now() - since < self.ns)
    }

    /// The busy flag has been read. In a capture the real chip answered, and may have been quicker.
    pub fn polled(&mut self, board: &Board) {
        if board.sampling.is_some() {
            *self = Self::default();
        }
    }

    /// Objects unless the chip is done, and `least_ns` have passed since the last write.
    pub fn require(&self, least_ns: u64, board: &mut Board) -> bool {
        let least_ns = self.ns.max(least_ns);
        board.require(
            Rule::Busy,
            "the time since the last write",
            self.since,
            least_ns,
        )
    }

    /// The same for the write that was just recorded. True if the chip takes it.
    pub fn admits(&self, least_ns: u64, board: &mut Board) -> bool {
        let on_time = self.require(least_ns, board);
        board.takes(on_time)
    }
}
