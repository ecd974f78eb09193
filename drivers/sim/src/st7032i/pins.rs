//! From I2C bytes to writes.

use fastrand::Rng;

use super::{Setup, controller::Controller};
use crate::{
    Glass, bench,
    board::{Board, Line},
    readiness::ResetLine,
};

const POWER_ON_NS: u64 = 40_000_000;
const RESET_NS: u64 = 100_000;

/// The ST7032i in an [`Emulator`](crate::Emulator).
pub struct Chip {
    pub(super) controller: Controller,
    reset: ResetLine,
    /// The control byte in force, or `None` if one is due.
    control: Option<u8>,
}

impl Chip {
    pub(super) fn new(setup: Setup) -> Self {
        Self {
            controller: Controller::new(setup),
            reset: ResetLine::default(),
            control: None,
        }
    }
}

impl bench::Chip for Chip {
    fn edge(&mut self, line: Line, board: &mut Board) {
        self.reset.changed(!board.is_high(line), RESET_NS, board);
        self.power_on();
    }

    fn i2c_byte(&mut self, index: usize, byte: u8, board: &mut Board) -> bool {
        match (index, self.control.take()) {
            (0, _) => return byte == self.controller.setup.address << 1,
            (_, None) => self.control = Some(byte),
            (_, Some(control)) => {
                let (is_last_control, is_data) = (control & 0x80 == 0, control & 0x40 != 0);
                self.control = is_last_control.then_some(control);
                board.record(1, is_data, byte, board.now());
                if self.reset.admits(POWER_ON_NS, board) {
                    self.controller.write(is_data, byte, board);
                }
            }
        }
        true
    }

    fn power_on(&mut self) {
        self.controller.reset();
    }

    fn scramble_ram(&mut self, random: &mut Rng) {
        self.controller.scramble_ram(random);
    }

    fn scramble_registers(&mut self, random: &mut Rng) {
        self.controller.scramble_registers(random);
    }

    fn glass(&self) -> Glass {
        self.controller.glass()
    }
}
