//! Pixel fonts in a cell: outlines that already lie on a grid are copied, not redrawn.

use super::{Lattice, Outline};
use crate::{
    bitmap::{Bitmap, Cell},
    sprite::Sprite,
};

/// The grid of a pixel font that fits the cell.
pub struct PixelGrid {
    lattice: Lattice,
    cell: Cell,
    /// Where the font's origin lies in the cell.
    origin: (i32, i32),
}

impl PixelGrid {
    pub fn detect(sample: &[Outline], cell: Cell) -> Option<Self> {
        let lattice = Lattice::detect(sample)?;
        let glyphs: Vec<Sprite> = sample.iter().filter_map(|one| lattice.dots(one)).collect();
        // Widths do not count, since a font may mix half-width letters with full-width kanji.
        let fits = |one: &&Sprite| {
            one.height() <= cell.height as i32
                && (lattice.is_exact() || one.width <= cell.width as i32)
        };
        let fitting = glyphs.iter().filter(fits);
        (fitting.count() * 10 >= sample.len() * 6).then(|| Self {
            lattice,
            cell,
            origin: Sprite::common_origin(&glyphs, cell),
        })
    }

    /// The glyph's own dots, unless it is too large or off the grid.
    pub fn copy(&self, glyph: &Outline) -> Option<Bitmap> {
        self.lattice.dots(glyph)?.placed(self.cell, self.origin)
    }
}
