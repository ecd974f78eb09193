//! From I2C bytes to writes.

use fastrand::Rng;

use super::{Setup, controller::Controller};
use crate::{
    Glass, Look,
    board::{self, Board, Line},
    chips::{character::ControlBytes, parts::ResetLine},
    view::Characters,
};

const POWER_ON_NS: u64 = 40_000_000;
const RESET_NS: u64 = 100_000;

/// The ST7032i in an [`Emulator`](crate::Emulator).
pub struct Chip {
    pub(crate) controller: Controller,
    reset: ResetLine,
    control: ControlBytes,
}

impl Chip {
    pub(super) fn new(setup: Setup) -> Self {
        Self {
            controller: Controller::new(setup),
            reset: ResetLine::default(),
            control: ControlBytes::default(),
        }
    }
}

impl board::Chip for Chip {
    fn edge(&mut self, line: Line, board: &mut Board) {
        self.reset.changed(!board.is_high(line), RESET_NS, board);
        self.power_on(board);
    }

    fn i2c_address(&mut self, byte: u8) -> bool {
        self.control = ControlBytes::default();
        byte == self.controller.setup.address << 1
    }

    fn i2c_write(&mut self, byte: u8, board: &mut Board) {
        if let Some(is_data) = self.control.take(byte) {
            board.record(1, is_data, byte, board.now());
            if self.reset.admits(POWER_ON_NS, board) {
                self.controller.write(is_data, byte, board);
            }
        }
    }

    fn power_on(&mut self, _: &mut Board) {
        self.controller.reset();
    }

    fn scramble_ram(&mut self, random: &mut Rng) {
        self.controller.scramble_ram(random);
    }

    fn scramble_registers(&mut self, random: &mut Rng) {
        self.controller.scramble_registers(random);
    }

    fn look(&self) -> Look {
        Look::CELLS
    }

    fn characters(&self) -> Option<Characters> {
        Some(self.controller.characters())
    }

    fn glass(&self) -> Glass {
        self.controller.glass()
    }
}
