//! A picture in the chip's terms: a code for each cell, and the glyphs that the low codes stand for.

use super::slot::{BySlot, Slot};
use crate::character::{
    Glyph,
    byte_set::ByteSet,
    distinct::Distinct,
    format::{Format, MAX_CELLS},
    grid::Grid,
};

/// A set of the indexes of cells.
pub type CellSet = ByteSet<{ MAX_CELLS / 8 }>;

/// A code below the panel's number of slots is an index into `glyphs`. Any other is a ROM code.
pub struct Frame<const N: usize> {
    pub codes: [u8; N],
    pub glyphs: BySlot<Glyph>,
    /// The cells that do not show the dots of the canvas.
    pub inexact: CellSet,
}

impl<const N: usize> Frame<N> {
    pub const fn new() -> Self {
        Self {
            codes: [b' '; N],
            glyphs: BySlot::all(Glyph::BLANK),
            inexact: CellSet::EMPTY,
        }
    }

    /// Returns how many slots the grid needs. If the panel has them, this is then the grid, dot
    /// for dot.
    pub fn copy(&mut self, grid: &Grid<N>) -> u8 {
        let mut distinct = Distinct::<N>::new();
        for (code, cell) in self.codes.iter_mut().zip(&grid.cells) {
            let in_rom = cell.code(&grid.format);
            *code = in_rom.unwrap_or_else(|| distinct.number(cell.dots(grid.format.rom)));
        }
        for (slot, &&dots) in (0..).map_while(Slot::new).zip(distinct.glyphs()) {
            self.glyphs[slot] = dots;
        }
        distinct.len()
    }

    /// The dots that a code of this frame shows.
    pub fn dots<'a>(&'a self, code: u8, format: &Format) -> &'a Glyph {
        match Slot::of_code(code, format.slots) {
            Some(slot) => &self.glyphs[slot],
            None => format.rom.glyph(code),
        }
    }

    /// Makes `inexact` the cells that differ from `grid`.
    pub fn note_differences(&mut self, grid: &Grid<N>) {
        let (format, mut inexact) = (&grid.format, CellSet::EMPTY);
        for ((index, &code), cell) in (0..).zip(&self.codes).zip(&grid.cells) {
            if !self.dots(code, format).is(cell.dots(format.rom)) {
                inexact.insert(index);
            }
        }
        self.inexact = inexact;
    }
}
