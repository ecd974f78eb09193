//! The character ROMs that the chip comes with.

use super::{rom_a00, rom_a02};
use crate::character::{
    Glyph,
    rom::{self, rom},
};

static A00: rom::Rom = rom!(rom_a00::TABLE);
static A02: rom::Rom = rom!(rom_a02::TABLE);

/// A character ROM. Only those that a program names are linked.
///
/// ```
/// use dotglass::hd44780::Rom;
///
/// assert_eq!(Rom::A00.character(0xB1), Some('ｱ'));
/// assert_eq!(Rom::A02.character(0xB1), Some('±'));
/// assert_eq!(Rom::A02.code_of(&Rom::A02.glyph(b'B')), Some(b'B'));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Rom(&'static rom::Rom);

impl Rom {
    /// The Japanese ROM, which most modules have.
    pub const A00: Self = Self(&A00);

    /// The European ROM, with Latin-1 and Cyrillic capitals.
    pub const A02: Self = Self(&A02);

    /// The dots of a code. Those below 0x10 are CGRAM, and blank here.
    pub fn glyph(self, code: u8) -> Glyph {
        *self.0.glyph(code)
    }

    /// The character that a code is sent for.
    pub fn character(self, code: u8) -> Option<char> {
        self.0.character(code)
    }

    /// The code with exactly these dots on every chip that has this ROM.
    pub fn code_of(self, dots: &Glyph) -> Option<u8> {
        self.0.code_of(dots)
    }
}
