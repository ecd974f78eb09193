//! The cells of a picture, each with what it was written as.

use super::{Glyph, format::Format, rom::Rom};

/// A character in two bytes. One beyond U+FFFF, which has no capital or base letter here, is U+FFFD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Letter(u16);

impl Letter {
    pub fn new(character: char) -> Self {
        Self(u16::try_from(character).unwrap_or(char::REPLACEMENT_CHARACTER as u16))
    }

    pub fn get(self) -> char {
        char::from_u32(self.0.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}

/// One cell of the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    /// Dots that stand for no character.
    Drawn(Glyph),
    /// A code to send as it is, so that not even a twin will do.
    Raw(u8),
    /// A character, and the code that shows it on this panel.
    Coded(Letter, u8),
    /// A character, and its dots from a font or with more dots drawn in.
    Shaped(Letter, Glyph),
}

impl Cell {
    pub const BLANK: Self = Self::Drawn(Glyph::BLANK);

    /// A character that `code` of the ROM shows. Where the panel lacks that code, its dots do.
    pub fn in_rom(character: char, code: u8, format: &Format) -> Self {
        match code {
            b' ' => Self::BLANK,
            _ if format.has(code) => Self::Coded(Letter::new(character), code),
            _ => Self::Shaped(Letter::new(character), *format.rom.glyph(code)),
        }
    }

    pub fn dots<'a>(&'a self, rom: &'a Rom) -> &'a Glyph {
        match self {
            Self::Drawn(dots) | Self::Shaped(_, dots) => dots,
            Self::Raw(code) | Self::Coded(_, code) => rom.glyph(*code),
        }
    }

    pub fn letter(&self) -> Option<Letter> {
        match *self {
            Self::Coded(letter, _) | Self::Shaped(letter, _) => Some(letter),
            Self::Drawn(_) | Self::Raw(_) => None,
        }
    }

    pub fn is_drawn(&self) -> bool {
        matches!(self, Self::Drawn(_))
    }

    /// The code that shows it without a slot.
    pub fn code(&self, format: &Format) -> Option<u8> {
        match self {
            Self::Raw(code) | Self::Coded(_, code) => Some(*code),
            Self::Drawn(dots) | Self::Shaped(_, dots) => format.code_of(dots),
        }
    }

    /// The same cell for another panel, which may lack its code.
    fn moved(self, from: &Format, to: &Format) -> Self {
        let dots = *self.dots(from.rom);
        match self {
            Self::Raw(code) if code < to.slots => Self::Drawn(dots),
            Self::Coded(letter, code) if !to.has(code) || *to.rom.glyph(code) != dots => {
                Self::Shaped(letter, dots)
            }
            cell => cell,
        }
    }
}

/// A panel's cells, line by line. Those of the `N` that it does not have stay blank.
#[derive(Clone, Debug)]
pub(super) struct Grid<const N: usize> {
    pub format: Format,
    pub cells: [Cell; N],
}

impl<const N: usize> Grid<N> {
    pub const fn new(format: Format) -> Self {
        const { assert!(N <= super::format::MAX_CELLS) };
        Self {
            format,
            cells: [Cell::BLANK; N],
        }
    }

    pub fn get(&self, column: u8, line: u8) -> Option<&Cell> {
        self.cells.get(self.format.cell_at(column, line)?)
    }

    pub fn get_mut(&mut self, column: u8, line: u8) -> Option<&mut Cell> {
        self.cells.get_mut(self.format.cell_at(column, line)?)
    }

    /// Takes what fits this panel of another grid.
    pub fn copy_from(&mut self, other: &Self) {
        for (cell, (column, line)) in self.cells.iter_mut().zip(self.format.places()) {
            let theirs = other.get(column, line).unwrap_or(&Cell::BLANK);
            *cell = theirs.moved(&other.format, &self.format);
        }
    }
}
