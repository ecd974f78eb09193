//! The 40 dots of a cell.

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
    pub(super) columns: [u8; 5],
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
    pub(super) const BLANK: Self = Self { columns: [0; 5] };

    /// From rows as Arduino's `createChar` takes them: top first, with the leftmost dot in bit 4.
    /// Like the chip, it ignores the upper three bits.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        let mut columns = [0; 5];
        let mut dot = 0;
        while dot < 40 {
            let (x, y) = (dot / 8, dot % 8);
            columns[x] |= (rows[y] >> (4 - x) & 1) << y;
            dot += 1;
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

    pub(super) fn row(&self, y: u8) -> u8 {
        let dots = self.columns.iter().map(|column| column >> y & 1);
        dots.fold(0, |row, dot| row << 1 | dot)
    }

    /// The rows as a font holds them, with the leftmost dot in the top bit.
    fn font_rows(&self) -> [u8; 8] {
        self.rows().map(|row| row << 3)
    }

    /// A column with a dot in each row that differs.
    pub(super) fn changed_rows(&self, other: &Self) -> u8 {
        let pairs = self.columns.iter().zip(&other.columns);
        pairs.fold(0, |rows, (a, b)| rows | (a ^ b))
    }

    /// The number of dots that differ.
    pub(super) fn distance(&self, other: &Self) -> u8 {
        // A Cortex-M0 has no instruction for `count_ones`. The table and the spelled-out sum make
        // an approximated flush there three times as fast.
        static ONES: [u8; 256] = {
            let (mut table, mut byte) = ([0; 256], 0_usize);
            while byte < 256 {
                table[byte] = byte.count_ones() as u8;
                byte += 1;
            }
            table
        };
        let of = |x: usize| ONES[usize::from(self.columns[x] ^ other.columns[x])];
        of(0) + of(1) + of(2) + of(3) + of(4)
    }

    /// A row lower, unless it already reaches the bottom.
    pub(super) const fn lowered(self) -> Self {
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
