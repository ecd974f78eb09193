//! From edges on the pins to writes and reads.

use dotglass::Supply;
use fastrand::Rng;

use super::{Setup, controller::Controller, serial::Serial};
use crate::{
    Glass, Look, Rule,
    board::{self, Board, Line},
    chips::parts::{Execution, Limits, Nibbles, ResetLine, Strobe},
};

const POWER_ON_NS: u64 = 40_000_000;
const RESET_NS: u64 = 10_000;

const AT_5_V: Limits = Limits {
    cycle: 1200,
    write_pulse: 140,
    read_pulse: 140,
    address_setup: 10,
    address_hold: 20,
    data_setup: 40,
    data_hold: 20,
    access: 100,
};

const AT_3_V: Limits = Limits {
    cycle: 1800,
    write_pulse: 160,
    read_pulse: 320,
    access: 260,
    ..AT_5_V
};

/// The ST7920 in an [`Emulator`](crate::Emulator).
pub struct Chip {
    pub(crate) controller: Controller,
    strobe: Strobe,
    serial: Serial,
    serial_cycle_ns: u64,
    reset: ResetLine,
    pub(crate) nibbles: Nibbles,
    /// What a read puts on the lines.
    output: u8,
}

impl Chip {
    pub(super) fn new(setup: Setup) -> Self {
        let (limits, serial_cycle_ns) = match setup.supply {
            Supply::FiveVolts => (AT_5_V, 400),
            Supply::ThreeVolts => (AT_3_V, 600),
        };
        Self {
            controller: Controller::new(setup),
            strobe: Strobe::new(limits),
            serial: Serial::default(),
            serial_cycle_ns,
            reset: ResetLine::default(),
            nibbles: Nibbles::default(),
            output: 0,
        }
    }

    fn write(&mut self, is_data: bool, byte: u8, least_ns: u64, board: &mut Board) {
        board.record(1, is_data, byte, board.now());
        if self.reset.admits(POWER_ON_NS, board) {
            self.controller.write(is_data, byte, least_ns, board);
        }
    }

    fn begin_read(&mut self, board: &mut Board) {
        let controller = &mut self.controller;
        let busy = controller.executing.is_busy(board);
        self.output = match self.nibbles.first_half {
            Some(byte) => byte << 4,
            None if board.is_high(Line::Address) => {
                if busy {
                    board.object(Rule::Busy, "RAM was read while the chip was busy");
                }
                controller.ram.peek()
            }
            None => u8::from(busy) << 7 | controller.ram.address,
        };
    }

    fn end_strobe(&mut self, board: &mut Board) {
        let lines = if self.strobe.is_read {
            self.output
        } else {
            board.data()
        };
        let Some(byte) = self.nibbles.take(lines, self.controller.registers.four_bit) else {
            return;
        };
        let is_data = board.is_high(Line::Address);
        if !self.strobe.is_read {
            self.write(is_data, byte, 0, board);
        } else if is_data {
            let controller = &mut self.controller;
            controller.ram.finish_read(!controller.registers.downward);
            controller.executing = Execution::begin(controller.setup.write_ns, board);
        } else {
            self.controller.executing.polled(board);
        }
    }
}

impl board::Chip for Chip {
    fn edge(&mut self, line: Line, board: &mut Board) {
        let high = board.is_high(line);
        match line {
            Line::Data(_) => self.strobe.data_changed(board),
            Line::Address | Line::Read => self.strobe.address_changed(board),
            Line::Strobe if high => {
                self.strobe.begin(board.is_high(Line::Read), board);
                if self.strobe.is_read {
                    self.begin_read(board);
                }
            }
            Line::Strobe => {
                self.strobe.end(board);
                self.end_strobe(board);
            }
            Line::Select(_) => self.serial.select_changed(high, board),
            Line::SerialClock if high && board.is_high(Line::Select(0)) => {
                let bit = board.is_high(Line::SerialData);
                if let Some(got) = self.serial.clock(bit, self.serial_cycle_ns, board) {
                    let least_ns = if got.after_sync {
                        self.controller.setup.sync_ns
                    } else {
                        0
                    };
                    self.write(got.is_data, got.byte, least_ns, board);
                }
            }
            Line::SerialClock if board.is_high(Line::Select(0)) => {
                self.serial.clock_fell(self.serial_cycle_ns, board);
            }
            Line::SerialData if board.is_high(Line::Select(0)) => self.serial.data_changed(board),
            Line::Reset => {
                self.reset.changed(!high, RESET_NS, board);
                self.power_on(board);
            }
            _ => {}
        }
    }

    fn driven(&self, board: &mut Board) -> Option<u8> {
        self.strobe.sampled(board).then_some(self.output)
    }

    fn power_on(&mut self, _: &mut Board) {
        self.controller.reset();
        (self.serial, self.nibbles) = Default::default();
    }

    fn scramble_ram(&mut self, random: &mut Rng) {
        self.controller.ram.scramble(random);
    }

    fn scramble_registers(&mut self, random: &mut Rng) {
        let four_bit = self.controller.registers.four_bit;
        self.controller.scramble_registers(random);
        // An 8-bit bus that the chip takes for a 4-bit one is left out, as no driver expects it.
        self.controller.registers.four_bit &= four_bit;
        self.nibbles
            .scramble(self.controller.registers.four_bit, random);
    }

    fn slip_nibble(&mut self, random: &mut Rng) {
        self.nibbles
            .slip(self.controller.registers.four_bit, random);
    }

    fn look(&self) -> Look {
        Look::DOTS
    }

    fn text(&self) -> String {
        self.controller.text()
    }

    fn glass(&self) -> Glass {
        self.controller.glass()
    }
}
