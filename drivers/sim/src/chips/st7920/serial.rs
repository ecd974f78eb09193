//! The serial decoder.

use crate::{Rule, board::Board};

/// The setup and hold time of CS.
const SELECT_NS: u64 = 60;
/// The setup and hold time of SID.
const DATA_NS: u64 = 40;

#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Unsynced,
    /// R/W, RS and a zero follow the five ones.
    Header,
    /// Two nibbles follow, each with four zeros.
    Pairs { is_data: bool, first: bool },
}

/// A write that has been clocked in.
pub struct Received {
    pub is_data: bool,
    pub byte: u8,
    pub after_sync: bool,
}

#[derive(Default)]
pub struct Serial {
    phase: Phase,
    bits: u16,
    count: u8,
    ones: u8,
    selected_at: Option<u64>,
    clocked_at: Option<u64>,
    fell_at: Option<u64>,
    data_set: Option<u64>,
}

impl Serial {
    pub fn select_changed(&mut self, selected: bool, board: &mut Board) {
        if !selected {
            board.require(Rule::Hold, "the hold of CS", self.clocked_at, SELECT_NS);
            if self.count != 0 {
                board.object(Rule::Framing, "CS fell in the middle of a byte pair");
            }
        }
        *self = Self {
            selected_at: Some(board.now()),
            ..Self::default()
        };
    }

    pub fn data_changed(&mut self, board: &mut Board) {
        board.require(Rule::Hold, "the hold of SID", self.clocked_at, DATA_NS);
        self.data_set = Some(board.now());
    }

    pub fn clock_fell(&mut self, cycle_ns: u64, board: &mut Board) {
        board.require(
            Rule::Pulse,
            "SCLK's high time",
            self.clocked_at,
            cycle_ns / 2,
        );
        self.fell_at = Some(board.now());
    }

    fn check_rise(&mut self, cycle_ns: u64, board: &mut Board) {
        board.require(Rule::Setup, "the setup of CS", self.selected_at, SELECT_NS);
        board.require(Rule::Setup, "the setup of SID", self.data_set, DATA_NS);
        board.require(
            Rule::Cycle,
            "the serial clock's period",
            self.clocked_at,
            cycle_ns,
        );
        board.require(Rule::Pulse, "SCLK's low time", self.fell_at, cycle_ns / 2);
        self.clocked_at = Some(board.now());
    }

    /// A rising clock edge with CS high.
    pub fn clock(&mut self, bit: bool, cycle_ns: u64, board: &mut Board) -> Option<Received> {
        self.check_rise(cycle_ns, board);
        self.ones = if bit { self.ones + 1 } else { 0 };
        (self.bits, self.count) = (self.bits << 1 | u16::from(bit), self.count + 1);
        let (phase, received) = match (self.phase, self.count) {
            (_, count) if self.ones == 5 => {
                if count != 5 {
                    board.object(
                        Rule::Framing,
                        "a sync byte came in the middle of a byte pair",
                    );
                }
                self.ones = 0;
                (Phase::Header, None)
            }
            (Phase::Unsynced, count) if !bit => {
                if count > 1 {
                    board.object(Rule::Framing, "bits came with no sync byte before them");
                }
                (Phase::Unsynced, None)
            }
            (Phase::Header, 3) if self.bits & 0b101 != 0 => {
                board.object(Rule::Forbidden, "a sync byte is 0xF8 or 0xFA");
                (Phase::Unsynced, None)
            }
            (Phase::Header, 3) => (
                Phase::Pairs {
                    is_data: self.bits & 0b010 != 0,
                    first: true,
                },
                None,
            ),
            (Phase::Pairs { is_data, first }, 16) => {
                let [high, low] = self.bits.to_be_bytes();
                if (high | low) & 0x0F != 0 {
                    board.object(Rule::Framing, "a nibble was not followed by four zeros");
                }
                let byte = high & 0xF0 | low >> 4;
                let received = Received {
                    is_data,
                    byte,
                    after_sync: first,
                };
                (
                    Phase::Pairs {
                        is_data,
                        first: false,
                    },
                    Some(received),
                )
            }
            _ => return None,
        };
        (self.phase, self.bits, self.count) = (phase, 0, 0);
        received
    }
}
