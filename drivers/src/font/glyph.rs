//! One glyph of a packed font.

use embedded_graphics::prelude::*;

use super::bits::Bits;

/// How a font stores one measure of its glyphs: the count of bits, then the least value.
pub(super) type Field = [u8; 3];

/// A box of dots, placed from the pen's column and the line's top row.
pub(super) struct Glyph<'a> {
    pub advance: u32,
    pub corner: Point,
    pub size: Size,
    dots: Bits<'a>,
}

impl<'a> Glyph<'a> {
    /// The most bits of a measure. It keeps sums and products of two far from overflowing.
    pub const FIELD_BITS: u8 = 10;

    pub fn read(bytes: &'a [u8], fields: &[Field; 5]) -> Self {
        let (mut dots, mut measures) = (Bits::new(bytes), [0; 5]);
        for (measure, &[bits, low, high]) in measures.iter_mut().zip(fields) {
            *measure = i32::from(i16::from_le_bytes([low, high])) + dots.take(bits.into()) as i32;
        }
        let [advance, left, top, width, height] = measures;
        Self {
            advance: advance.max(0) as u32,
            corner: Point::new(left, top),
            size: Size::new(width.max(0) as u32, height.max(0) as u32),
            dots,
        }
    }

    /// A glyph with no dots.
    pub fn gap(advance: u32) -> Self {
        Self {
            advance,
            corner: Point::zero(),
            size: Size::zero(),
            dots: Bits::new(&[]),
        }
    }

    /// The dots that are on, with the pen at `origin`.
    pub fn points(self, origin: Point) -> Points<'a> {
        let left = origin.x.wrapping_add(self.corner.x);
        Points {
            dots: self.dots,
            piece: 0,
            at: Point::new(left, origin.y.wrapping_add(self.corner.y)),
            left,
            width: self.size.width,
            column: 0,
            rows: self.size.height,
        }
    }
}

/// Goes through a glyph in pieces of a row, and drops each piece after its last dot.
pub(super) struct Points<'a> {
    dots: Bits<'a>,
    /// What is left of the piece, and where its lowest bit lies.
    piece: u32,
    at: Point,
    left: i32,
    width: u32,
    /// Where the next piece starts, and the rows that are not done.
    column: u32,
    rows: u32,
}

impl Iterator for Points<'_> {
    type Item = Point;

    #[inline]
    fn next(&mut self) -> Option<Point> {
        while self.piece == 0 {
            if self.column == self.width {
                (self.column, self.rows) = (0, self.rows.saturating_sub(1));
                self.at.y = self.at.y.wrapping_add(1);
            }
            if self.rows == 0 {
                return None;
            }
            let length = Bits::MOST.min(self.width - self.column);
            self.piece = self.dots.take(length);
            self.at.x = self.left.wrapping_add_unsigned(self.column);
            self.column += length;
        }
        loop {
            let (is_on, point) = (self.piece & 1 != 0, self.at);
            self.piece >>= 1;
            self.at.x = self.at.x.wrapping_add(1);
            if is_on {
                return Some(point);
            }
        }
    }
}
