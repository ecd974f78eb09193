//! A picture in the chip's terms: a code for each cell, and the glyphs that the low codes stand for.

use super::{
    Distinct,
    slot::{BySlot, Slot},
};
use crate::{
    character::{
        Glyph,
        page::{Page, Slotted},
    },
    error::Refusal,
};

/// A code below the panel's number of slots is an index into `glyphs`. Any other is a ROM code.
pub struct Frame<const N: usize> {
    pub codes: [u8; N],
    pub glyphs: BySlot<Glyph>,
}

impl<const N: usize> Frame<N> {
    pub const fn new() -> Self {
        Self {
            codes: [0; N],
            glyphs: BySlot::all(Glyph::BLANK),
        }
    }

    /// Returns how many slots the page needs. If the panel has them, this is then the page, dot
    /// for dot.
    pub fn copy<C: Slotted>(&mut self, page: &Page<C>) -> u8 {
        let mut distinct = Distinct::<N>::new();
        for (code, cell) in self.codes.iter_mut().zip(&page.cells) {
            *code = cell.code_or_dots(&page.format).unwrap_or_else(|dots| {
                let number = distinct.number(dots);
                if let Some(slot) = Slot::new(number) {
                    self.glyphs[slot] = *dots;
                }
                number
            });
        }
        distinct.len()
    }

    /// [`copy`](Self::copy), which fails unless the panel has the slots.
    pub fn copy_exactly<C: Slotted>(&mut self, page: &Page<C>) -> Result<(), Refusal> {
        page.format.require_slots(self.copy(page))
    }
}
