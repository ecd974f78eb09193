//! From edges on the pins to writes and reads, and from both chips to the glass.

use dotglass::Supply;
use embedded_graphics::geometry::Size;
use fastrand::Rng;

use super::{Setup, Wiring, controller::Controller};
use crate::{
    Glass, Look, Module, Rule,
    board::{self, Board, Line},
    chips::parts::{Limits, ResetLine, Strobe},
};

const AFTER_RESET_NS: u64 = 1_000_000;

/// The sheet's times for 5 V. At 3 V they double.
const fn limits(scale: u64) -> Limits {
    Limits {
        cycle: 1000 * scale,
        write_pulse: 80 * scale,
        read_pulse: 100 * scale,
        address_setup: 20 * scale,
        address_hold: 10 * scale,
        data_setup: 80 * scale,
        data_hold: 10 * scale,
        access: 90 * scale,
    }
}

/// The SED1520 pair in an [`Emulator`](crate::Emulator).
pub struct Chip {
    pub(crate) setup: Setup,
    pub(crate) controllers: [Controller; 2],
    strobes: [Strobe; 2],
    /// While RES is at the other family's level, the chips do not understand this bus.
    reset: ResetLine,
}

impl Chip {
    pub(super) fn new(setup: Setup) -> Self {
        let scale = if setup.supply == Supply::FiveVolts {
            1
        } else {
            2
        };
        Self {
            setup,
            controllers: [Controller::new(), Controller::new()],
            strobes: [Strobe::new(limits(scale)); 2],
            reset: ResetLine::default(),
        }
    }

    /// Whether the lines strobe a chip, and whether that is a read.
    fn sense(&self, chip: u8, board: &Board) -> (bool, bool) {
        let [select, strobe, read] =
            [Line::Select(chip), Line::Strobe, Line::Read].map(|line| board.is_high(line));
        match self.setup.wiring {
            Wiring::Strobes => (select, read),
            Wiring::SharedEnable => (!select && strobe, read),
            Wiring::Family80 => (!(select || strobe && read), !read),
            Wiring::OneSelect => {
                let on_left = (chip == 0) != self.setup.swapped;
                (board.is_high(Line::Select(0)) == on_left && !strobe, read)
            }
        }
    }

    fn is_address(&self, line: Line, chip: u8) -> bool {
        match line {
            Line::Address => true,
            Line::Read => self.setup.wiring != Wiring::Family80,
            Line::Select(which) if self.setup.wiring == Wiring::OneSelect => which == 0,
            Line::Select(which) => which == chip && self.setup.wiring != Wiring::Strobes,
            _ => false,
        }
    }

    fn finish_cycle(&mut self, chip: u8, board: &mut Board) {
        let strobe = &mut self.strobes[usize::from(chip)];
        let controller = &mut self.controllers[usize::from(chip)];
        let (is_data, byte) = (board.is_high(Line::Address), board.data());
        strobe.end(board);
        if strobe.is_read {
            if is_data {
                controller.finish_read();
            }
            return;
        }
        board.record(chip + 1, is_data, byte, strobe.began.unwrap_or(0));
        let ready = self.reset.admits(0, board) && self.reset.has_recovered(AFTER_RESET_NS, board);
        match (ready, is_data) {
            (true, true) => controller.data(byte, board),
            (true, false) => controller.command(byte, board),
            (false, _) => {}
        }
    }
}

impl board::Chip for Chip {
    fn edge(&mut self, line: Line, board: &mut Board) {
        if line == Line::Reset {
            let asserted = board.is_high(line) == (self.setup.wiring == Wiring::Family80);
            self.reset.changed(asserted, 1000, board);
            return self.power_on(board);
        }
        for chip in 0..2 {
            let (active, is_read) = self.sense(chip, board);
            let is_address = self.is_address(line, chip);
            let strobe = &mut self.strobes[usize::from(chip)];
            if is_address {
                strobe.address_changed(board);
            } else if let Line::Data(_) = line {
                strobe.data_changed(board);
            }
            match (strobe.active, active) {
                (false, true) => {
                    strobe.begin(is_read, board);
                    if self
                        .strobes
                        .iter()
                        .all(|strobe| strobe.active && strobe.is_read)
                    {
                        board.object(Rule::Contention, "both chips were read at once");
                    }
                }
                (true, false) => self.finish_cycle(chip, board),
                _ => {}
            }
        }
    }

    fn driven(&self, board: &mut Board) -> Option<u8> {
        let controller =
            &self.controllers[(0..2).find(|&chip| self.strobes[chip].sampled(board))?];
        Some(match board.is_high(Line::Address) {
            true => controller.latch,
            false => controller.status(self.reset.is_asserted()),
        })
    }

    fn line_name(&self, line: Line) -> &'static str {
        match (line, self.setup.wiring) {
            (Line::Address, _) => "A0",
            (Line::Select(0), Wiring::OneSelect) => "CS",
            (Line::Select(0), _) => "CS1",
            (Line::Strobe, Wiring::Family80) => "WR",
            (Line::Read, Wiring::Family80) => "RD",
            _ => line.name(),
        }
    }

    fn power_on(&mut self, _: &mut Board) {
        self.controllers.iter_mut().for_each(Controller::reset);
    }

    fn scramble_ram(&mut self, random: &mut Rng) {
        self.controllers
            .iter_mut()
            .for_each(|chip| chip.scramble_ram(random));
    }

    fn scramble_registers(&mut self, random: &mut Rng) {
        self.controllers
            .iter_mut()
            .for_each(|chip| chip.scramble_registers(random));
    }

    fn look(&self) -> Look {
        Module::WG12232A.look()
    }

    fn glass(&self) -> Glass {
        let [(left, _), (right, _)] = self.setup.halves;
        Glass::paint(Size::new((left + right).into(), 32), |x, y| {
            let on_right = x >= left.into();
            let (width, backward) = self.setup.halves[usize::from(on_right)];
            let inside = x as u8 - if on_right { left } else { 0 };
            let first = self.setup.first_segments[usize::from(on_right)].min(80 - width);
            let segment = first + if backward { width - 1 - inside } else { inside };
            let dot =
                self.controllers[usize::from(on_right != self.setup.swapped)].dot(segment, y as u8);
            (dot, dot)
        })
    }
}
