//! The instruction decoder and the RAM.

use dotglass::Supply;
use fastrand::Rng;

use super::{Registers, Setup};
use crate::{Rule, board::Board, readiness::Execution};

const WRITE_NS: u64 = 28_600;
const CLEAR_NS: u64 = 1_170_000;
const FOLLOWER_NS: u64 = 200_000_000;

/// The RAM that data goes to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Text,
    Glyphs,
    Icons,
}

pub struct Controller {
    pub setup: Setup,
    pub registers: Registers,
    pub text: [u8; 128],
    pub glyphs: [u8; 64],
    pub icons: [u8; 16],
    pub target: Target,
    pub address: u8,
    executing: Execution,
    follower_set: Option<u64>,
}

impl Controller {
    pub fn new(setup: Setup) -> Self {
        Self {
            setup,
            registers: Registers {
                frequency: 4,
                contrast: 32,
                follower_ratio: 2,
                ..Registers::default()
            },
            text: [0; 128],
            glyphs: [0; 64],
            icons: [0; 16],
            target: Target::Text,
            address: 0,
            executing: Execution::default(),
            follower_set: None,
        }
    }

    pub fn reset(&mut self) {
        *self = Self {
            text: self.text,
            glyphs: self.glyphs,
            icons: self.icons,
            ..Self::new(self.setup)
        };
    }

    pub fn scramble_ram(&mut self, random: &mut Rng) {
        for ram in [&mut self.text[..], &mut self.glyphs, &mut self.icons] {
            random.fill(ram);
        }
    }

    pub fn scramble_registers(&mut self, random: &mut Rng) {
        let r = &mut self.registers;
        for flag in [
            &mut r.display_on,
            &mut r.underline,
            &mut r.blink,
            &mut r.two_lines,
            &mut r.double_height,
            &mut r.extended,
            &mut r.downward,
            &mut r.shift_on_write,
            &mut r.quarter_bias,
            &mut r.icons_on,
            &mut r.booster,
            &mut r.follower_on,
        ] {
            *flag = random.bool();
        }
        (r.shift, r.frequency) = (random.u8(..80), random.u8(..8));
        (r.contrast, r.follower_ratio) = (random.u8(..64), random.u8(..8));
        (self.target, self.address) = (Target::Glyphs, random.u8(..64));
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
            0x10..=0x1F | 0x40..=0x7F if self.registers.extended => self.extended(byte, board),
            _ => self.normal(byte, board),
        }
    }

    /// The cells in a line's loop.
    pub fn line_length(&self) -> u8 {
        if self.registers.two_lines || self.registers.double_height {
            40
        } else {
            80
        }
    }

    fn is_text_address(&self, address: u8) -> bool {
        let second_line = self.registers.two_lines && address >= 0x40;
        address - if second_line { 0x40 } else { 0 } < self.line_length()
    }

    fn data(&mut self, byte: u8, board: &mut Board) {
        let address = usize::from(self.address);
        match self.target {
            Target::Glyphs if self.address / 8 >= self.setup.slots => {
                board.object(
                    Rule::Address,
                    format!("the module has no slot {}", address / 8),
                );
            }
            Target::Glyphs => self.glyphs[address] = byte,
            Target::Icons => self.icons[address] = byte,
            Target::Text if !self.is_text_address(self.address) => {
                board.object(
                    Rule::Address,
                    format!("DDRAM has no address {address:#04X} now"),
                );
            }
            Target::Text => {
                self.text[address] = byte;
                if self.registers.shift_on_write {
                    self.shift(!self.registers.downward);
                }
            }
        }
        self.step(!self.registers.downward);
    }

    fn step(&mut self, upward: bool) {
        let addresses = match self.target {
            Target::Text => 128,
            Target::Glyphs => 64,
            Target::Icons => 16,
        };
        loop {
            self.address = self
                .address
                .wrapping_add_signed(if upward { 1 } else { -1 })
                % addresses;
            if self.target != Target::Text || self.is_text_address(self.address) {
                return;
            }
        }
    }

    fn shift(&mut self, left: bool) {
        let length = self.line_length();
        self.registers.shift = (self.registers.shift + if left { 1 } else { length - 1 }) % length;
    }

    fn normal(&mut self, byte: u8, board: &mut Board) {
        let r = &mut self.registers;
        let bit = |position: u8| byte >> position & 1 != 0;
        match byte {
            0x00 => board.object(Rule::Forbidden, "0x00 is no instruction"),
            0x01..=0x03 => {
                (self.target, self.address, r.shift) = (Target::Text, 0, 0);
                if byte == 0x01 {
                    (self.text, r.downward) = ([b' '; 128], false);
                }
            }
            0x04..=0x07 => (r.downward, r.shift_on_write) = (!bit(1), bit(0)),
            0x08..=0x0F => (r.display_on, r.underline, r.blink) = (bit(2), bit(1), bit(0)),
            0x10..=0x17 => self.step(bit(2)),
            0x18..=0x1F => self.shift(!bit(2)),
            0x20..=0x3F if bit(3) && bit(2) => {
                board.object(
                    Rule::Forbidden,
                    "double height is not allowed with two lines",
                );
            }
            0x20..=0x3F if bit(1) => {
                board.object(Rule::Forbidden, "bit 1 of function set must be 0")
            }
            0x20..=0x3F => (r.two_lines, r.double_height, r.extended) = (bit(3), bit(2), bit(0)),
            0x40..=0x7F => (self.target, self.address) = (Target::Glyphs, byte - 0x40),
            _ if self.is_text_address(byte - 0x80) => {
                (self.target, self.address) = (Target::Text, byte - 0x80)
            }
            _ => board.object(
                Rule::Address,
                format!("DDRAM has no address {:#04X} now", byte - 0x80),
            ),
        }
    }

    fn extended(&mut self, byte: u8, board: &mut Board) {
        let r = &mut self.registers;
        let (top, low) = (byte & 0x08 != 0, byte & 0x07);
        match byte >> 4 {
            1 => (r.quarter_bias, r.frequency) = (top, low),
            4 => (self.target, self.address) = (Target::Icons, byte & 0x0F),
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
