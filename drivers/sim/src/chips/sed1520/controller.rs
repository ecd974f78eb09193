//! One chip's command decoder and RAM.

use fastrand::Rng;

use crate::{Rule, board::Board};

const COLUMNS: u8 = 80;

pub struct Controller {
    ram: [[u8; COLUMNS as usize]; 4],
    pub display: bool,
    pub static_drive: bool,
    pub mirrored: bool,
    half_duty: bool,
    start_line: u8,
    page: u8,
    column: u8,
    /// In read-modify-write, the column to go back to.
    modifying: Option<u8>,
    /// What the next read of RAM gives.
    pub latch: u8,
}

impl Controller {
    pub const fn new() -> Self {
        Self {
            ram: [[0; COLUMNS as usize]; 4],
            display: false,
            static_drive: false,
            mirrored: false,
            half_duty: false,
            start_line: 0,
            page: 3,
            column: 0,
            modifying: None,
            latch: 0,
        }
    }

    pub fn reset(&mut self) {
        *self = Self {
            ram: self.ram,
            ..Self::new()
        };
    }

    pub fn scramble_ram(&mut self, random: &mut Rng) {
        random.fill(self.ram.as_flattened_mut());
    }

    pub fn scramble_registers(&mut self, random: &mut Rng) {
        for flag in [
            &mut self.display,
            &mut self.static_drive,
            &mut self.mirrored,
            &mut self.half_duty,
        ] {
            *flag = random.bool();
        }
        (self.start_line, self.page) = (random.u8(..32), random.u8(..4));
        self.column = random.u8(..COLUMNS);
        self.modifying = random.bool().then_some(self.column);
    }

    pub fn command(&mut self, byte: u8, board: &mut Board) {
        let on = byte & 1 != 0;
        match byte {
            0x00..=0x4F if self.modifying.is_some() => {
                board.object(
                    Rule::Forbidden,
                    "the column cannot be set in read-modify-write",
                );
            }
            0x00..=0x4F => self.column = byte,
            0x50..=0x7F => board.object(Rule::Address, format!("there is no column {byte}")),
            0xA0 | 0xA1 => self.mirrored = on,
            0xA4 | 0xA5 => self.static_drive = on,
            0xA8 | 0xA9 => self.half_duty = !on,
            0xAE | 0xAF => self.display = on,
            0xB8..=0xBB => self.page = byte - 0xB8,
            0xC0..=0xDF => self.start_line = byte - 0xC0,
            0xE0 => self.modifying = Some(self.column),
            0xE2 => (self.start_line, self.page) = (0, 3),
            0xEE => self.column = self.modifying.take().unwrap_or(self.column),
            _ => board.object(Rule::Forbidden, format!("{byte:#04X} is no command")),
        }
    }

    pub fn data(&mut self, byte: u8, board: &mut Board) {
        match self.ram[usize::from(self.page)].get_mut(usize::from(self.column)) {
            Some(place) => (*place, self.column) = (byte, self.column + 1),
            None => board.object(Rule::Address, "data came past column 79"),
        }
    }

    /// A read has given the latch, which now takes the next byte.
    pub fn finish_read(&mut self) {
        if let Some(&byte) = self.ram[usize::from(self.page)].get(usize::from(self.column)) {
            self.latch = byte;
            self.column += u8::from(self.modifying.is_none());
        }
    }

    pub fn status(&self, resetting: bool) -> u8 {
        let bits = [resetting, !self.mirrored, !self.display, resetting];
        bits.into_iter()
            .fold(0, |status, bit| status << 1 | u8::from(bit))
            << 4
    }

    pub fn dot(&self, segment: u8, y: u8) -> bool {
        let column = if self.mirrored {
            COLUMNS - 1 - segment
        } else {
            segment
        };
        let line = (y % if self.half_duty { 16 } else { 32 } + self.start_line) % 32;
        let stored = self.ram[usize::from(line / 8)][usize::from(column)] >> (line % 8) & 1 != 0;
        self.display && (stored || self.static_drive)
    }
}
