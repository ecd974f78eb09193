//! A bitmap font, whichever format it came in.

use std::collections::BTreeMap;

use crate::{
    Error,
    bitmap::Cell,
    label,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

pub struct BitmapFont {
    /// The font's family, or failing that its full X11 name.
    pub name: Option<String>,
    /// Dots to the em, as it states them.
    pub size: usize,
    pub line: Line,
    /// Whether its codes beyond ASCII stand for characters that are not known.
    pub is_ascii_only: bool,
    pub(super) bounds: Bounds,
    pub(super) glyphs: BTreeMap<char, Glyph>,
}

/// A box of dots, with y upwards and 0 for the row that letters stand on.
#[derive(Clone, Copy, Default)]
pub(super) struct Bounds {
    pub width: i32,
    pub height: i32,
    pub left: i32,
    pub bottom: i32,
}

#[derive(Clone)]
pub(super) struct Glyph {
    /// Where it starts in a BDF file.
    pub line: Option<usize>,
    pub bounds: Bounds,
    pub advance: Option<i32>,
    /// Top row first, with the leftmost dot in the top bit.
    pub rows: Vec<Vec<u8>>,
}

impl BitmapFont {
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
                "a bitmap font is not scaled, so keep its own size with --size {} or Builder::size, or use a larger --cell (this font's box is {}x{})",
                self.size, self.bounds.width, self.bounds.height
            );
            let cause = format!("{name} is {width}x{height} dots, but the cell is {cell}");
            (stored.line.into_iter()).fold(Error::input(cause, remedy), Error::on_line)
        };
        let origin = self.bounds.origin_in(cell);
        let placed = glyph.placed(cell, origin).or_else(|| {
            let inside = stored.dots().filter(|&dot| stored.bounds.holds(dot));
            Sprite::of(inside, 0).placed(cell, origin)
        });
        Ok(Some(Sprite::of_cell(&placed.ok_or_else(too_large)?, cell)))
    }

    #[cfg(feature = "page")]
    pub fn has(&self, character: char) -> bool {
        self.glyphs.contains_key(&character)
    }

    /// Whether the character's rows fall short of its box, or have dots outside it.
    pub fn is_irregular(&self, character: char) -> bool {
        self.glyphs.get(&character).is_some_and(|glyph| {
            let Glyph { bounds, rows, .. } = glyph;
            let is_short = rows.len() < bounds.height as usize
                || rows.iter().any(|row| row.len() < bounds.row_bytes());
            is_short && bounds.width > 0 || !glyph.dots().all(|dot| bounds.holds(dot))
        })
    }
}

impl Bounds {
    /// The box around all of these glyphs' boxes.
    pub fn around<'a>(glyphs: impl Iterator<Item = &'a Glyph>) -> Self {
        let union = |a: Self, b: Self| {
            let (left, bottom) = (a.left.min(b.left), a.bottom.min(b.bottom));
            Self {
                width: (a.left + a.width).max(b.left + b.width) - left,
                height: (a.bottom + a.height).max(b.bottom + b.height) - bottom,
                left,
                bottom,
            }
        };
        let boxes = glyphs.map(|glyph| glyph.bounds);
        boxes.reduce(union).unwrap_or_default()
    }

    /// The line that just holds the box.
    pub fn line(self) -> Line {
        Line {
            ascent: self.bottom + self.height,
            descent: -self.bottom,
        }
    }

    pub fn row_bytes(self) -> usize {
        (self.width as usize).div_ceil(8)
    }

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

    /// Whether one of [`Glyph::dots`] is inside. They start at its top left corner.
    fn holds(self, (x, y): (i32, i32)) -> bool {
        x < self.left + self.width && y < -self.bottom
    }
}

impl Glyph {
    /// From rows of `stride` bytes, whose padding means nothing.
    pub fn padded(bounds: Bounds, advance: i32, bytes: &[u8], stride: usize) -> Self {
        let row = |row: &[u8]| {
            let widths = (0..bounds.width).step_by(8).map(|x| bounds.width - x);
            let masked = |(byte, dots): (&u8, i32)| byte & (0xFF00_u16 >> dots.min(8)) as u8;
            row.iter().zip(widths).map(masked).collect()
        };
        Self {
            line: None,
            bounds,
            advance: Some(advance.max(0)),
            rows: bytes.chunks(stride.max(1)).map(row).collect(),
        }
    }

    /// Placed as in a [`Sprite`].
    pub fn dots(&self) -> impl Iterator<Item = (i32, i32)> {
        let (left, top) = (self.bounds.left, -self.bounds.line().ascent);
        (top..).zip(&self.rows).flat_map(move |(y, row)| {
            let on = (0..8 * row.len()).filter(|x| row[x / 8] & (0x80 >> (x % 8)) != 0);
            on.map(move |x| (left + x as i32, y))
        })
    }
}
