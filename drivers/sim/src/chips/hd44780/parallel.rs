//! From edges on the pins to writes and reads.

use dotglass::Supply;

use super::controller::Controller;
use crate::{
    Rule,
    board::{Board, Line},
    chips::parts::{Limits, Nibbles, Strobe},
};

const AT_5_V: Limits = Limits {
    cycle: 500,
    write_pulse: 230,
    read_pulse: 230,
    address_setup: 40,
    address_hold: 10,
    data_setup: 80,
    data_hold: 10,
    access: 160,
};

const AT_3_V: Limits = Limits {
    cycle: 1000,
    write_pulse: 450,
    read_pulse: 450,
    address_setup: 60,
    address_hold: 20,
    data_setup: 195,
    data_hold: 10,
    access: 360,
};

/// How a byte began.
#[derive(Clone, Copy)]
struct Opening {
    is_data: bool,
    on_time: bool,
}

pub struct Parallel {
    strobe: Strobe,
    pub nibbles: Nibbles,
    /// `None` if noise began the byte.
    opening: Option<Opening>,
    /// What a read puts on the lines.
    output: u8,
}

impl Parallel {
    pub fn new(supply: Supply) -> Self {
        Self {
            strobe: Strobe::new(match supply {
                Supply::FiveVolts => AT_5_V,
                Supply::ThreeVolts => AT_3_V,
            }),
            nibbles: Nibbles::default(),
            opening: None,
            output: 0,
        }
    }

    pub fn edge(&mut self, line: Line, controller: &mut Controller, board: &mut Board) {
        let (is_data, is_read) = (board.is_high(Line::Address), board.is_high(Line::Read));
        match line {
            Line::Data(_) => self.strobe.data_changed(board),
            Line::Address | Line::Read => self.strobe.address_changed(board),
            Line::Strobe if board.is_high(line) => {
                self.strobe.begin(is_read, board);
                self.output = match self.nibbles.first_half {
                    Some(byte) => byte << 4,
                    None => controller.peek(is_data, board),
                };
            }
            // E has been high since power-on, as behind a backpack.
            Line::Strobe if !self.strobe.active && is_read => {}
            Line::Strobe => {
                self.strobe.end(board);
                self.end_strobe(is_data, controller, board);
            }
            _ => {}
        }
    }

    fn end_strobe(&mut self, is_data: bool, controller: &mut Controller, board: &mut Board) {
        let is_read = self.strobe.is_read;
        let lines = if is_read { self.output } else { board.data() };
        let opening = match self.opening.take() {
            Some(opening) if self.nibbles.first_half.is_some() => opening,
            _ => Opening {
                is_data,
                on_time: is_read && !is_data || controller.is_ready(is_data, lines, board),
            },
        };
        let Some(byte) = self.nibbles.take(lines, controller.four_bit) else {
            return self.opening = Some(opening);
        };
        if opening.is_data != is_data {
            board.object(Rule::Framing, "RS changed between the nibbles of a byte");
        }
        match is_read {
            true => controller.finish_read(is_data, board),
            false => controller.write(is_data, byte, opening.on_time, board),
        }
    }

    pub fn driven(&self, board: &mut Board) -> Option<u8> {
        self.strobe.sampled(board).then_some(self.output)
    }
}
