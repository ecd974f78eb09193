//! The four RAMs and the address counter.

use fastrand::Rng;

use crate::{Rule, board::Board};

/// The RAM that data goes to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Text,
    Glyphs,
    Icons,
    /// With its row.
    Graphics(u8),
}

pub struct Ram {
    pub text: [u16; 64],
    pub glyphs: [u16; 64],
    pub icons: [u16; 16],
    pub graphics: [[u16; 16]; 64],
    pub target: Target,
    pub address: u8,
    /// The next byte is the low one of its word.
    pub low_next: bool,
    /// What the next read gives.
    latch: u8,
    /// The latch holds a byte from the present address.
    primed: bool,
}

impl Ram {
    pub const fn new() -> Self {
        Self {
            text: [0x2020; 64],
            glyphs: [0; 64],
            icons: [0; 16],
            graphics: [[0; 16]; 64],
            target: Target::Text,
            address: 0,
            low_next: false,
            latch: 0,
            primed: false,
        }
    }

    pub fn scramble(&mut self, random: &mut Rng) {
        let small = self
            .text
            .iter_mut()
            .chain(&mut self.glyphs)
            .chain(&mut self.icons);
        for word in small.chain(self.graphics.as_flattened_mut()) {
            *word = random.u16(..);
        }
    }

    pub fn point_at(&mut self, target: Target, address: u8) {
        (self.target, self.address, self.low_next, self.primed) = (target, address, false, false);
    }

    /// Writes a byte. True if that completes a word.
    pub fn write(&mut self, byte: u8, upward: bool, board: &mut Board) -> bool {
        if self.target == Target::Icons && self.address == 15 {
            board.object(Rule::Address, "icon RAM has words 0 to 14");
        }
        let half = usize::from(self.low_next);
        let word = self.word();
        let mut bytes = word.to_be_bytes();
        bytes[half] = byte;
        *word = u16::from_be_bytes(bytes);
        self.advance(upward)
    }

    /// The first read after an address is a dummy.
    pub fn peek(&mut self) -> u8 {
        if self.primed {
            self.latch = self.word().to_be_bytes()[usize::from(self.low_next)];
        }
        self.latch
    }

    pub fn finish_read(&mut self, upward: bool) {
        if std::mem::replace(&mut self.primed, true) {
            self.advance(upward);
        }
    }

    pub fn step(&mut self, upward: bool) {
        let words = match self.target {
            Target::Text | Target::Glyphs => 64,
            Target::Icons | Target::Graphics(_) => 16,
        };
        self.address = self
            .address
            .wrapping_add_signed(if upward { 1 } else { -1 })
            % words;
    }

    fn advance(&mut self, upward: bool) -> bool {
        self.low_next = !self.low_next;
        if !self.low_next {
            // In GDRAM only the word advances, and upward whatever the entry mode.
            self.step(upward || matches!(self.target, Target::Graphics(_)));
        }
        !self.low_next
    }

    fn word(&mut self) -> &mut u16 {
        let address = usize::from(self.address);
        match self.target {
            Target::Text => &mut self.text[address],
            Target::Glyphs => &mut self.glyphs[address],
            Target::Icons => &mut self.icons[address],
            Target::Graphics(row) => &mut self.graphics[usize::from(row)][address],
        }
    }
}
