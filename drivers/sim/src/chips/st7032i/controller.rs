//! The instruction decoder.

use dotglass::Supply;
use fastrand::Rng;

use super::{Registers, Setup};
use crate::{
    Rule,
    board::Board,
    chips::{
        character::{Core, Target},
        parts::Execution,
    },
};

const WRITE_NS: u64 = 28_600;
const CLEAR_NS: u64 = 1_170_000;
const FOLLOWER_NS: u64 = 200_000_000;

pub struct Controller {
    pub setup: Setup,
    pub core: Core,
    /// IS and the settings of the extended set. The core holds the others.
    pub extra: Registers,
    pub icons: [u8; 16],
    executing: Execution,
    follower_set: Option<u64>,
}

impl Controller {
    pub fn new(setup: Setup) -> Self {
        Self {
            setup,
            core: Core::new(),
            extra: Registers::default(),
            icons: [0; 16],
            executing: Execution::default(),
            follower_set: None,
        }
    }

    pub fn reset(&mut self) {
        self.core.reset();
        self.extra = Registers {
            frequency: 4,
            contrast: 32,
            follower_ratio: 2,
            ..Registers::default()
        };
        (self.executing, self.follower_set) = (Execution::default(), None);
    }

    pub fn registers(&self) -> Registers {
        let m = self.core.modes;
        Registers {
            display_on: m.display_on,
            underline: m.underline,
            blink: m.blink,
            two_lines: m.two_lines,
            double_height: m.double_height,
            downward: m.downward,
            shift_on_write: m.shift_on_write,
            shift: m.shift,
            ..self.extra
        }
    }

    pub fn scramble_ram(&mut self, random: &mut Rng) {
        self.core.scramble_ram(random);
        random.fill(&mut self.icons);
    }

    pub fn scramble_registers(&mut self, random: &mut Rng) {
        self.core.scramble_registers(random);
        self.core.modes.double_height = random.bool();
        self.extra = Registers {
            extended: random.bool(),
            quarter_bias: random.bool(),
            frequency: random.u8(..8),
            contrast: random.u8(..64),
            icons_on: random.bool(),
            booster: random.bool(),
            follower_on: random.bool(),
            follower_ratio: random.u8(..8),
            ..self.extra
        };
    }

    pub fn write(&mut self, is_data: bool, byte: u8, board: &mut Board) {
        if !self.executing.admits(0, board) {
            return;
        }
        let follower_set = self.follower_set.take();
        board.require(
            Rule::Settling,
            "the wait after follower control",
            follower_set,
            FOLLOWER_NS,
        );
        let is_slow = !is_data && matches!(byte, 0x01..=0x03);
        self.executing = Execution::begin(if is_slow { CLEAR_NS } else { WRITE_NS }, board);
        match byte {
            _ if is_data => self.data(byte, board),
            0x10..=0x1F | 0x40..=0x7F if self.extra.extended => self.extended(byte, board),
            0x20..=0x3F => self.function_set(byte, board),
            _ => self.core.instruction(byte, board),
        }
    }

    fn data(&mut self, byte: u8, board: &mut Board) {
        let address = self.core.address;
        match self.core.target {
            Target::Glyphs if address / 8 >= self.setup.slots => {
                board.object(
                    Rule::Address,
                    format!("the module has no slot {}", address / 8),
                );
            }
            Target::Icons => self.icons[usize::from(address)] = byte,
            Target::Text | Target::Glyphs => return self.core.data(byte, board),
        }
        self.core.advance();
    }

    fn function_set(&mut self, byte: u8, board: &mut Board) {
        let bit = |position: u8| byte >> position & 1 != 0;
        if bit(3) && bit(2) {
            board.object(
                Rule::Forbidden,
                "double height is not allowed with two lines",
            );
        } else if bit(1) {
            board.object(Rule::Forbidden, "bit 1 of function set must be 0");
        } else {
            self.core.instruction(byte, board);
            (self.core.modes.double_height, self.extra.extended) = (bit(2), bit(0));
        }
    }

    fn extended(&mut self, byte: u8, board: &mut Board) {
        let r = &mut self.extra;
        let (top, low) = (byte & 0x08 != 0, byte & 0x07);
        match byte >> 4 {
            1 => (r.quarter_bias, r.frequency) = (top, low),
            4 => (self.core.target, self.core.address) = (Target::Icons, byte & 0x0F),
            5 => {
                (r.icons_on, r.booster) = (top, byte & 0x04 != 0);
                r.contrast = (byte & 0x03) << 4 | r.contrast & 0x0F;
                if r.booster && self.setup.supply == Supply::FiveVolts {
                    board.object(Rule::Forbidden, "the booster is allowed only up to 3.5 V");
                }
            }
            6 => {
                (r.follower_on, r.follower_ratio) = (top, low);
                self.follower_set = Some(board.now());
            }
            _ => r.contrast = r.contrast & 0x30 | byte & 0x0F,
        }
    }
}
