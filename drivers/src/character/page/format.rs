//! All that the core knows of a panel.

use core::ops::Range;

use crate::{
    Error,
    character::{
        Glyph, Rom, Trust,
        rom::{Codes, Dots},
    },
    error::Refusal,
};

/// The most cells that a panel may have.
pub const MAX_CELLS: usize = 80;
/// The most cells in a line.
pub const MAX_COLUMNS: usize = 40;

/// A panel's size in cells, its CGRAM slots and its ROM. `D` is `()` on a screen that does without
/// the ROM's dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format<D = &'static Dots> {
    /// 1 to 40.
    pub columns: u8,
    /// 1 to 4, and 80 cells at most.
    pub lines: u8,
    /// 0 to 8. They are the lowest codes.
    pub slots: u8,
    pub trust: Trust,
    pub codes: &'static Codes,
    pub dots: D,
}

impl<D> Format<D> {
    pub fn cells(&self) -> usize {
        usize::from(self.columns) * usize::from(self.lines)
    }

    /// The index of a cell, counted line by line. `None` outside the panel.
    pub fn cell_at(&self, column: u8, line: u8) -> Option<usize> {
        let inside = column < self.columns && line < self.lines;
        inside.then(|| usize::from(line) * usize::from(self.columns) + usize::from(column))
    }

    /// The indexes of a line's cells.
    pub fn line(&self, line: u8) -> Range<usize> {
        let start = usize::from(line) * usize::from(self.columns);
        start..start + usize::from(self.columns)
    }

    /// The column and line of each cell, in the order of their indexes.
    pub fn places(&self) -> impl Iterator<Item = (u8, u8)> + use<D> {
        let columns = self.columns;
        (0..self.lines).flat_map(move |line| (0..columns).map(move |column| (column, line)))
    }

    pub fn require_slots(&self, needed: u8) -> Result<(), Refusal> {
        let available = self.slots;
        match needed > available {
            true => Err(Error::TooManyGlyphs { needed, available }),
            false => Ok(()),
        }
    }

    /// Whether `code` shows what the ROM's table says.
    pub fn has(&self, code: u8) -> bool {
        match self.trust {
            Trust::All => code >= self.slots,
            Trust::AboveMirror => code >= 0x10,
            Trust::Ascii => matches!(code, b' '..=b'}') && code != b'\\',
        }
    }

    /// The code that shows a character or its look-alike on this panel.
    pub fn code_like(&self, character: char) -> Option<u8> {
        self.codes
            .code_like(character)
            .filter(|&code| self.has(code))
    }
}

impl Format {
    pub const fn new(columns: u8, lines: u8, slots: u8, rom: Rom) -> Self {
        let Rom { codes, dots, trust } = rom;
        Self {
            columns,
            lines,
            slots,
            trust,
            codes,
            dots,
        }
    }

    pub const fn without_dots(self) -> Format<()> {
        let Self {
            columns,
            lines,
            slots,
            trust,
            codes,
            ..
        } = self;
        Format {
            columns,
            lines,
            slots,
            trust,
            codes,
            dots: (),
        }
    }

    /// The code that shows exactly these dots on this panel.
    pub fn code_of(&self, dots: &Glyph) -> Option<u8> {
        self.character_code_of(dots)
            .filter(|&code| self.dots.is_sure(code))
    }

    /// The code of the character that has these dots in the ROM's table, if this panel has it. On
    /// some chips it may look a little different.
    pub fn character_code_of(&self, dots: &Glyph) -> Option<u8> {
        match dots.is(&Glyph::BLANK) {
            true => Some(b' '),
            false => self.dots.code_of(dots).filter(|&code| self.has(code)),
        }
    }

    /// Whether `code` may be sent for the sake of its dots.
    pub fn is_sure(&self, code: u8) -> bool {
        self.has(code) && self.dots.is_sure(code)
    }
}
