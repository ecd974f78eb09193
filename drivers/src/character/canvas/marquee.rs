//! Text that moves through a field.

use core::iter::repeat_n;

use super::{Canvas, field::Field};
use crate::character::{Glyph, cell::Cell, grid::Marquee, slots::Slot, typeset::cells};

/// Blank cells between the end of the text and its next start.
const GAP: u32 = 3;

impl<P, const N: usize> Canvas<P, N> {
    /// Shows `text` in a field, moved left by `step` cells, in a loop. Count `step` up to make it
    /// run. A text that fits the field stands still, aligned.
    ///
    /// ```
    /// use dotglass::{character::Field, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// canvas.marquee(Field::left(0, 0, 10), "Now playing: Blue in Green", 4);
    /// assert_eq!(canvas.character(0, 0), Some('p'));
    /// ```
    pub fn marquee(&mut self, field: Field, text: &str, step: u32) {
        let (format, font) = (*self.format(), self.font);
        let field = field.within(format.columns);
        // One more than any panel has is as many as need be known.
        let (mut len, mut glyphs) = (0_u32, heapless::Vec::<Glyph, { Slot::COUNT + 1 }>::new());
        for cell in cells(text, format, font) {
            len = len.saturating_add(1);
            let dots = cell.dots(format.rom);
            if !glyphs.is_full() && !glyphs.contains(dots) && cell.code(&format).is_none() {
                _ = glyphs.push(*dots);
            }
        }
        if len <= field.width.into() {
            self.field(field).print(text);
            return;
        }
        // It is at most the text's length and the gap, which a `usize` holds.
        let skipped = (step % len.saturating_add(GAP)) as usize;
        let looped = cells(text, format, font)
            .chain(repeat_n(Cell::BLANK, GAP as usize))
            .chain(cells(text, format, font));
        for (at, cell) in (0..field.width).zip(looped.skip(skipped)) {
            self.grid.put(field.column + at, field.line, cell);
        }
        let slots = field.width.min(glyphs.len() as u8);
        let is_visible = format.cell_at(field.column, field.line).is_some() && field.width > 0;
        if is_visible && self.grid.marquee.is_none_or(|other| other.slots <= slots) {
            self.grid.marquee = Some(Marquee {
                column: field.column,
                line: field.line,
                width: field.width,
                slots,
            });
        }
    }
}
