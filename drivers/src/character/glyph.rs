//! The 40 dots of a cell.

use core::ops::Range;

use embedded_graphics::{
    image::{ImageDrawable, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
};

/// The dots of one 5x8 cell: a battery icon, say.
///
/// Make one with [`glyph!`](crate::glyph), then write it at the cursor with
/// [`put_glyph`](super::Canvas::put_glyph) or draw it anywhere, on any display, as an `Image`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Glyph {
    /// From the left, with the top dot in bit 0.
    pub(crate) columns: [u8; 5],
}

/// A [`Glyph`](crate::character::Glyph) from eight rows of five dots, `#` for on and `.` for off.
///
/// ```
/// use dotglass::{character::Glyph, glyph};
///
/// const BATTERY: Glyph = glyph![
///     ".###.",
///     "#...#",
///     "#...#",
///     "#####",
///     "#####",
///     "#####",
///     "#####",
///     ".....",
/// ];
/// assert_eq!(BATTERY.rows()[0], 0b01110);
/// ```
///
/// Malformed art does not compile:
///
/// ```compile_fail,E0080
/// let wide = dotglass::glyph!["######", ".....", ".....", ".....", ".....", ".....", ".....", "....."];
/// ```
#[macro_export]
macro_rules! glyph {
    ($($row:expr),* $(,)?) => {
        const {
            $crate::character::Glyph::from_art([$($row),*])
                .expect("each row of a glyph is five characters, each '#' or '.'")
        }
    };
}

impl Glyph {
    pub(crate) const BLANK: Self = Self { columns: [0; 5] };
    pub(crate) const SOLID: Self = Self::block(0..5, 0..8);

    /// A filled rectangle. What lies outside the cell is left out.
    pub(crate) const fn block(across: Range<u8>, down: Range<u8>) -> Self {
        let rows =
            u8::MAX.unbounded_shl(down.start as u32) & !u8::MAX.unbounded_shl(down.end as u32);
        let (mut columns, mut x) = ([0; 5], 0);
        while x < 5 {
            if across.start <= x && x < across.end {
                columns[x as usize] = rows;
            }
            x += 1;
        }
        Self { columns }
    }

    /// From rows as Arduino's `createChar` takes them: top first, with the leftmost dot in bit 4.
    /// Like the chip, it ignores the upper three bits.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        Self::from_bits(rows, 4)
    }

    /// From the rows of a font, which have the leftmost dot in the top bit.
    pub(crate) const fn from_font_rows(rows: [u8; 8]) -> Self {
        Self::from_bits(rows, 7)
    }

    const fn from_bits(rows: [u8; 8], leftmost: u32) -> Self {
        let (mut columns, mut y) = ([0; 5], 8);
        while y > 0 {
            y -= 1;
            let (mut row, mut x) = (rows[y] << (7 - leftmost), 0);
            while x < 5 {
                columns[x] = columns[x] << 1 | row >> 7;
                (row, x) = (row << 1, x + 1);
            }
        }
        Self { columns }
    }

    /// From ASCII art, or `None` unless each row is five of `#` and `.`.
    pub const fn from_art(art: [&str; 8]) -> Option<Self> {
        let mut columns = [0; 5];
        let mut dot = 0;
        while dot < 40 {
            let (x, y) = (dot / 8, dot % 8);
            match art[y].as_bytes() {
                row if row.len() != 5 => return None,
                row if row[x] == b'#' => columns[x] |= 1 << y,
                row if row[x] == b'.' => {}
                _ => return None,
            }
            dot += 1;
        }
        Some(Self { columns })
    }

    /// The rows, laid out as for [`from_rows`](Self::from_rows).
    pub fn rows(&self) -> [u8; 8] {
        core::array::from_fn(|y| self.row(y as u8))
    }

    pub(crate) const fn row(&self, y: u8) -> u8 {
        let (mut row, mut x) = (0, 0);
        while x < 5 {
            row = row << 1 | self.columns[x] >> y & 1;
            x += 1;
        }
        row
    }

    /// The rows as a font holds them, with the leftmost dot in the top bit.
    pub(crate) const fn font_rows(&self) -> [u8; 8] {
        let (mut rows, mut y) = ([0; 8], 0);
        while y < 8 {
            rows[y] = self.row(y as u8) << 3;
            y += 1;
        }
        rows
    }

    pub(crate) fn inverted(&self) -> Self {
        self.flipped(&Self::SOLID)
    }

    /// With the dots of `mask` flipped.
    pub(crate) fn flipped(&self, mask: &Self) -> Self {
        let columns = core::array::from_fn(|x| self.columns[x] ^ mask.columns[x]);
        Self { columns }
    }

    /// Whether it is solid but for its top or bottom row. Such a cell is likelier part of a bar
    /// than the inverse of a space, `¯` or `_`.
    pub(crate) fn is_like_a_bar(&self) -> bool {
        matches!(self.changed_rows(&Self::SOLID), 0 | 0x01 | 0x80)
    }

    /// `==`, for searches. Most glyphs differ early, and then that is all it reads.
    pub(crate) fn is(&self, other: &Self) -> bool {
        self.columns.iter().zip(&other.columns).all(|(a, b)| a == b)
    }

    /// A column with a dot in each row that differs.
    pub(crate) fn changed_rows(&self, other: &Self) -> u8 {
        let pairs = self.columns.iter().zip(&other.columns);
        pairs.fold(0, |rows, (a, b)| rows | (a ^ b))
    }

    /// A row lower, unless it already reaches the bottom.
    pub(crate) const fn lowered(self) -> Self {
        let [a, b, c, d, e] = self.columns;
        if (a | b | c | d | e) & 0x80 != 0 {
            return self;
        }
        Self {
            columns: [a << 1, b << 1, c << 1, d << 1, e << 1],
        }
    }
}

impl OriginDimensions for Glyph {
    fn size(&self) -> Size {
        Size::new(5, 8)
    }
}

impl ImageDrawable for Glyph {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        ImageRaw::<BinaryColor>::new(&self.font_rows(), 5).draw(target)
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        ImageRaw::<BinaryColor>::new(&self.font_rows(), 5).draw_sub_image(target, area)
    }
}
