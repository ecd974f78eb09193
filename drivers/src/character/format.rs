//! All that the core knows of a panel.

use core::ops::Range;

use super::{Glyph, rom::Rom};

/// The most cells that a panel may have.
pub(super) const MAX_CELLS: usize = 80;
/// The most cells in a line.
pub(super) const MAX_COLUMNS: usize = 40;

/// A panel's size in cells, its CGRAM slots and its ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Format {
    /// 1 to 40.
    pub columns: u8,
    /// 1 to 4, and 80 cells at most.
    pub lines: u8,
    /// 0 to 8. They are the lowest codes.
    pub slots: u8,
    pub trust: Trust,
    pub rom: &'static Rom,
}

/// Which codes above the slots show what the ROM's table says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Trust {
    All,
    /// Those from 0x10 up. The ones below may mirror the slots.
    AboveMirror,
    /// Those on which all ROMs agree.
    Ascii,
}

impl Format {
    pub(super) fn cells(&self) -> usize {
        usize::from(self.columns) * usize::from(self.lines)
    }

    /// The index of a cell, counted line by line. `None` outside the panel.
    pub(super) fn cell_at(&self, column: u8, line: u8) -> Option<usize> {
        let inside = column < self.columns && line < self.lines;
        inside.then(|| usize::from(line) * usize::from(self.columns) + usize::from(column))
    }

    /// The indexes of a line's cells.
    pub(super) fn line(&self, line: u8) -> Range<usize> {
        let start = usize::from(line) * usize::from(self.columns);
        start..start + usize::from(self.columns)
    }

    /// The column and line of each cell, in the order of their indexes.
    pub(super) fn places(&self) -> impl Iterator<Item = (u8, u8)> + use<> {
        let columns = self.columns;
        (0..self.lines).flat_map(move |line| (0..columns).map(move |column| (column, line)))
    }

    /// Whether `code` shows what the ROM's table says.
    pub(super) fn has(&self, code: u8) -> bool {
        match self.trust {
            Trust::All => code >= self.slots,
            Trust::AboveMirror => code >= 0x10,
            Trust::Ascii => matches!(code, b' '..=b'}') && code != b'\\',
        }
    }

    /// The code that shows a character or its look-alike on this panel.
    pub(super) fn code_like(&self, character: char) -> Option<u8> {
        self.rom.code_like(character).filter(|&code| self.has(code))
    }

    /// The code that shows exactly these dots on this panel.
    pub(super) fn code_of(&self, dots: &Glyph) -> Option<u8> {
        self.character_code_of(dots)
            .filter(|&code| self.rom.is_sure(code))
    }

    /// The code of the character that has these dots in the ROM's table, if this panel has it. On
    /// some chips it may look a little different.
    pub(super) fn character_code_of(&self, dots: &Glyph) -> Option<u8> {
        match *dots == Glyph::BLANK {
            true => Some(b' '),
            false => self.rom.any_code_of(dots).filter(|&code| self.has(code)),
        }
    }

    /// Whether `code` may be sent for the sake of its dots.
    pub(super) fn is_sure(&self, code: u8) -> bool {
        self.has(code) && self.rom.is_sure(code)
    }
}
