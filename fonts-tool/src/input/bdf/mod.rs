//! Bitmap fonts in the Glyph Bitmap Distribution Format, copied dot for dot.

mod charset;
mod line;
mod parse;

use std::collections::BTreeMap;

use encoding_rs::WINDOWS_1252;

use super::text;
use crate::{
    Error,
    bitmap::Cell,
    label,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

/// A parsed BDF file.
pub struct Bdf {
    /// The font's family, or failing that its full X11 name.
    pub name: Option<String>,
    /// Dots to the em, as it states them.
    pub size: usize,
    pub line: Line,
    bounds: Bounds,
    glyphs: BTreeMap<char, Glyph>,
}

/// A box of dots, with y upwards and 0 for the row that letters stand on.
#[derive(Clone, Copy)]
struct Bounds {
    width: i32,
    height: i32,
    left: i32,
    bottom: i32,
}

struct Glyph {
    line: usize,
    bounds: Bounds,
    advance: Option<i32>,
    /// Top row first, each padded to whole bytes.
    rows: Vec<u8>,
}

impl Bdf {
    /// `None` if the bytes are not BDF at all.
    pub fn parse(bytes: &[u8]) -> Result<Option<Self>, Error> {
        // Only comments and names go beyond ASCII, and old fonts have those in Latin-1.
        let text = text::decode(bytes, None).unwrap_or_else(|_| {
            WINDOWS_1252
                .decode(bytes)
                .0
                .replace("\r\n", "\n")
                .replace('\r', "\n")
        });
        parse::font(&text)
    }

    /// `None` where the font lacks the character.
    ///
    /// In a cell, a glyph keeps its place beside the others, and moves only as far as it must.
    pub fn draw(&self, character: char, sizing: Sizing) -> Result<Option<Sprite>, Error> {
        let Some(stored) = self.glyphs.get(&character) else {
            return Ok(None);
        };
        let glyph = Sprite::of(stored.dots(), stored.advance.unwrap_or(self.bounds.width));
        let Sizing::Cell(cell) = sizing else {
            return Ok(Some(glyph));
        };
        let too_large = || {
            let (name, width, height) = (label::character(character), glyph.width, glyph.height());
            let remedy = format!(
                "BDF is not scaled, so keep its own size with --size {} or Builder::size, or use a larger --cell (this font's box is {}x{})",
                self.size, self.bounds.width, self.bounds.height
            );
            let cause = format!("{name} is {width}x{height} dots, but the cell is {cell}");
            Error::input(cause, remedy).on_line(stored.line)
        };
        let placed = glyph.placed(cell, self.bounds.origin_in(cell));
        Ok(Some(Sprite::of_cell(&placed.ok_or_else(too_large)?, cell)))
    }
}

impl Bounds {
    /// The column and row for the origin of a font with this box. If that fits, it moves as one.
    fn origin_in(self, cell: Cell) -> (i32, i32) {
        let (width, height) = (cell.width as i32, cell.height as i32);
        let (mut column, mut row) = (0, cell.baseline() as i32 + 1);
        if self.width <= width {
            column = (width - self.width) / 2 - self.left;
        }
        if self.height <= height {
            row = row.clamp(self.bottom + self.height, self.bottom + height);
        }
        (column, row)
    }

    fn row_bytes(self) -> usize {
        (self.width as usize).div_ceil(8)
    }
}

impl Glyph {
    /// Placed as in a [`Sprite`].
    fn dots(&self) -> impl Iterator<Item = (i32, i32)> {
        let Bounds {
            width,
            height,
            left,
            bottom,
        } = self.bounds;
        let rows = self.rows.chunks(self.bounds.row_bytes().max(1));
        (0..).zip(rows).flat_map(move |(y, row)| {
            let on = move |x: &i32| row[*x as usize / 8] & (0x80 >> (x % 8)) != 0;
            (0..width)
                .filter(on)
                .map(move |x| (left + x, y - bottom - height))
        })
    }
}
