//! The character ROMs that the chip comes with.

use core::fmt;

use super::{rom_a00, rom_a02};
use crate::character::{
    Glyph, Trust,
    rom::{self, Table, rom},
};

static A00: rom::Rom = rom!(rom_a00::TABLE);
static A02: rom::Rom = rom!(rom_a02::TABLE);
static UNKNOWN: rom::Rom = rom!(NO_SURE_DOTS);

/// The A02 sits a row lower than the A00, so only their spaces have the same dots.
const NO_SURE_DOTS: Table = Table {
    name: "unknown",
    unsure: &[0x21..=0xFF],
    ..rom_a00::TABLE
};

/// A character ROM. Only those that a program names are linked.
///
/// ```
/// use dotglass::hd44780::Rom;
///
/// assert_eq!(Rom::A00.character(0xB1), Some('ｱ'));
/// assert_eq!(Rom::A02.character(0xB1), Some('±'));
/// assert_eq!(Rom::A02.code_of(&Rom::A02.glyph(b'B')), Some(b'B'));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rom {
    pub(super) table: &'static rom::Rom,
    pub(super) trust: Trust,
}

impl Rom {
    /// The Japanese ROM, which most modules have.
    pub const A00: Self = Self::new(&A00, Trust::AboveMirror);

    /// The European ROM, with Latin-1 and Cyrillic capitals.
    pub const A02: Self = Self::new(&A02, Trust::AboveMirror);

    /// Only what both have: the characters of ASCII but `\` and `~`, and none of their dots. Every
    /// other character takes a slot, with the A00's dots if that has it.
    pub const UNKNOWN: Self = Self::new(&UNKNOWN, Trust::Ascii);

    const fn new(table: &'static rom::Rom, trust: Trust) -> Self {
        Self { table, trust }
    }

    /// The dots of a code. Those below 0x10 are CGRAM, and blank here.
    pub fn glyph(self, code: u8) -> Glyph {
        *self.table.glyph(code)
    }

    /// The character that a code is sent for.
    pub fn character(self, code: u8) -> Option<char> {
        self.table.character(code)
    }

    /// The code with exactly these dots on every chip that has this ROM.
    pub fn code_of(self, dots: &Glyph) -> Option<u8> {
        self.table.code_of(dots)
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.table.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Rom {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::Debug2Format(self).format(f);
    }
}
