//! The RAM, and every instruction but function set.

use fastrand::Rng;

use crate::{Rule, board::Board};

/// The RAM that data goes to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Text,
    Glyphs,
    /// On the ST7032i, which keeps that RAM itself.
    Icons,
}

/// All false or zero after power-on.
#[derive(Clone, Copy, Default)]
pub struct Modes {
    pub display_on: bool,
    pub underline: bool,
    pub blink: bool,
    pub two_lines: bool,
    /// On the ST7032i.
    pub double_height: bool,
    pub downward: bool,
    pub shift_on_write: bool,
    /// Cells that the display has moved left.
    pub shift: u8,
}

pub struct Core {
    pub modes: Modes,
    pub text: [u8; 128],
    pub glyphs: [u8; 64],
    pub target: Target,
    pub address: u8,
}

impl Core {
    pub fn new() -> Self {
        Self {
            modes: Modes::default(),
            text: [b' '; 128],
            glyphs: [0; 64],
            target: Target::Text,
            address: 0,
        }
    }

    pub fn reset(&mut self) {
        (self.modes, self.target, self.address) = (Modes::default(), Target::Text, 0);
    }

    pub fn scramble_ram(&mut self, random: &mut Rng) {
        random.fill(&mut self.text);
        random.fill(&mut self.glyphs);
    }

    pub fn scramble_registers(&mut self, random: &mut Rng) {
        self.modes = Modes {
            display_on: random.bool(),
            underline: random.bool(),
            blink: random.bool(),
            two_lines: random.bool(),
            double_height: false,
            downward: random.bool(),
            shift_on_write: random.bool(),
            shift: random.u8(..80),
        };
        (self.target, self.address) = (Target::Glyphs, random.u8(..64));
    }

    /// The cells in a line's loop.
    pub fn line_length(&self) -> u8 {
        if self.modes.two_lines || self.modes.double_height {
            40
        } else {
            80
        }
    }

    pub fn is_text_address(&self, address: u8) -> bool {
        let second_line = self.modes.two_lines && address >= 0x40;
        address - if second_line { 0x40 } else { 0 } < self.line_length()
    }

    pub fn data(&mut self, byte: u8, board: &mut Board) {
        match self.target {
            Target::Glyphs => self.glyphs[usize::from(self.address)] = byte,
            Target::Text if !self.is_text_address(self.address) => no_address(self.address, board),
            Target::Text => {
                self.text[usize::from(self.address)] = byte;
                if self.modes.shift_on_write {
                    self.shift(!self.modes.downward);
                }
            }
            Target::Icons => {}
        }
        self.advance();
    }

    /// Moves the address on, as after data.
    pub fn advance(&mut self) {
        self.step(!self.modes.downward);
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
        self.modes.shift = (self.modes.shift + if left { 1 } else { length - 1 }) % length;
    }

    /// Of function set, this takes only N, the bit that the chips share.
    pub fn instruction(&mut self, byte: u8, board: &mut Board) {
        let m = &mut self.modes;
        let bit = |position: u8| byte >> position & 1 != 0;
        match byte {
            0x00 => board.object(Rule::Forbidden, "0x00 is no instruction"),
            0x01..=0x03 => {
                (self.target, self.address, m.shift) = (Target::Text, 0, 0);
                if byte == 0x01 {
                    (self.text, m.downward) = ([b' '; 128], false);
                }
            }
            0x04..=0x07 => (m.downward, m.shift_on_write) = (!bit(1), bit(0)),
            0x08..=0x0F => (m.display_on, m.underline, m.blink) = (bit(2), bit(1), bit(0)),
            0x10..=0x17 => self.step(bit(2)),
            0x18..=0x1F => self.shift(!bit(2)),
            0x20..=0x3F => m.two_lines = bit(3),
            0x40..=0x7F => (self.target, self.address) = (Target::Glyphs, byte - 0x40),
            _ if self.is_text_address(byte - 0x80) => {
                (self.target, self.address) = (Target::Text, byte - 0x80);
            }
            _ => no_address(byte - 0x80, board),
        }
    }
}

fn no_address(address: u8, board: &mut Board) {
    board.object(
        Rule::Address,
        format!("DDRAM has no address {address:#04X} now"),
    );
}
