//! The chip behind each of its interfaces.

use fastrand::Rng;

use super::{Setup, controller::Controller, parallel::Parallel, setup::Interface};
use crate::{
    Glass, Look,
    board::{self, Board, Line},
    chips::character::ControlBytes,
    view::Characters,
};

/// The HD44780 in an [`Emulator`](crate::Emulator).
pub struct Chip {
    pub(crate) controller: Controller,
    pub(crate) parallel: Parallel,
    /// The pins of a PCF8574.
    port: u8,
    control: ControlBytes,
}

impl Chip {
    pub(super) fn new(setup: Setup) -> Self {
        Self {
            controller: Controller::new(setup),
            parallel: Parallel::new(setup.supply),
            port: u8::MAX,
            control: ControlBytes::default(),
        }
    }

    fn interface(&self) -> Interface {
        self.controller.setup.interface
    }

    pub(super) fn is_lit(&self) -> bool {
        matches!(self.interface(), Interface::Backpack(backpack) if backpack.is_lit(self.port))
    }
}

impl board::Chip for Chip {
    fn edge(&mut self, line: Line, board: &mut Board) {
        self.parallel.edge(line, &mut self.controller, board);
    }

    fn driven(&self, board: &mut Board) -> Option<u8> {
        self.parallel.driven(board)
    }

    fn i2c_address(&mut self, byte: u8) -> bool {
        self.control = ControlBytes::default();
        match self.interface() {
            Interface::Pins => false,
            Interface::Backpack(backpack) => byte >> 1 == backpack.address,
            Interface::Aip31068(address) => byte == address << 1,
        }
    }

    fn i2c_write(&mut self, byte: u8, board: &mut Board) {
        if let Interface::Backpack(backpack) = self.interface() {
            self.port = byte;
            for (line, high) in backpack.levels(byte) {
                if board.set(line, high) {
                    self.edge(line, board);
                }
            }
        } else if let Some(is_data) = self.control.take(byte) {
            // It needs no repeated function set, so one is not timed as such.
            self.controller.wakings = None;
            let on_time = self.controller.is_ready(is_data, byte, board);
            self.controller.write(is_data, byte, on_time, board);
        }
    }

    fn i2c_read(&mut self, board: &mut Board) -> u8 {
        match (self.interface(), self.driven(board)) {
            (Interface::Backpack(backpack), Some(byte)) => backpack.pulled_down(self.port, byte),
            _ => self.port,
        }
    }

    fn slip_nibble(&mut self, random: &mut Rng) {
        self.parallel.nibbles.slip(self.controller.four_bit, random);
    }

    fn power_on(&mut self, board: &mut Board) {
        self.controller.reset();
        self.parallel = Parallel::new(self.controller.setup.supply);
        if let Interface::Backpack(backpack) = self.interface() {
            self.port = u8::MAX;
            for (line, high) in backpack.levels(self.port) {
                board.set(line, high);
            }
        }
    }

    fn scramble_ram(&mut self, random: &mut Rng) {
        self.controller.core.scramble_ram(random);
    }

    fn scramble_registers(&mut self, random: &mut Rng) {
        self.controller.scramble_registers(random);
        self.parallel
            .nibbles
            .scramble(self.controller.four_bit, random);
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
