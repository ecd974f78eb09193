//! The pixels of one call, for as long as they may be a glyph.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

/// The largest glyph that can be read.
const LARGEST: Size = Size::new(16, 32);

/// Pixels that came row by row, and fit the box of a glyph.
pub struct Stamp {
    /// The size of a glyph.
    size: Size,
    /// Bit 0 of row 0. The first pixel is in the middle of that row.
    origin: Point,
    last: Point,
    /// The box around the pixels.
    pub bounds: Rectangle,
    /// For each colour, the rows of its pixels and their number.
    rows: [[u32; LARGEST.height as usize]; 2],
    counts: [u32; 2],
}

impl Stamp {
    pub fn new(size: Size) -> Self {
        Self {
            size: size.component_min(LARGEST),
            origin: Point::zero(),
            last: Point::zero(),
            bounds: Rectangle::zero(),
            rows: [[0; LARGEST.height as usize]; 2],
            counts: [0; 2],
        }
    }

    /// Takes a pixel, unless no glyph can have it along with the others.
    pub fn add(&mut self, Pixel(point, color): Pixel<BinaryColor>) -> bool {
        // Far from any panel, and sums with it may overflow.
        if i16::try_from(point.x).is_err() || i16::try_from(point.y).is_err() {
            return false;
        }
        let mut bounds = Rectangle::new(point, Size::new(1, 1));
        if self.len() == 0 {
            self.origin = point - LARGEST.x_axis();
        } else if (point.y, point.x) > (self.last.y, self.last.x) {
            let (start, end) = (
                self.bounds.top_left,
                self.bounds.top_left + self.bounds.size,
            );
            bounds = Rectangle::with_corners(
                start.component_min(point),
                (end - Point::new(1, 1)).component_max(point),
            );
        } else {
            return false;
        }
        let Point { x, y } = point - self.origin;
        let fits = bounds.size.width <= self.size.width && bounds.size.height <= self.size.height;
        let Some(row) = self.rows[index(color)].get_mut(y as usize).filter(|_| fits) else {
            return false;
        };
        *row |= 1 << x;
        self.counts[index(color)] += 1;
        (self.bounds, self.last) = (bounds, point);
        true
    }

    pub fn len(&self) -> u32 {
        self.counts[0] + self.counts[1]
    }

    pub fn count(&self, color: BinaryColor) -> u32 {
        self.counts[index(color)]
    }

    /// Whether it fills the box of a glyph, or most of its rows, as text with a background does.
    pub fn has_background(&self) -> bool {
        let Size { width, height } = self.bounds.size;
        width == self.size.width && self.len() == width * height && !self.is_low()
    }

    /// Whether it has a third of a glyph's rows at most.
    pub fn is_low(&self) -> bool {
        3 * self.bounds.size.height <= self.size.height
    }

    /// Whether it has as many pixels as a thin line across its box has.
    pub fn is_like_a_line(&self) -> bool {
        self.len() <= self.bounds.size.width.max(self.bounds.size.height)
    }

    /// Its pixels of one colour.
    pub fn only(&self, color: BinaryColor) -> Self {
        let mut only = Self::new(self.size);
        self.pixels()
            .filter(|pixel| pixel.1 == color)
            .for_each(|pixel| _ = only.add(pixel));
        only
    }

    pub fn color_at(&self, point: Point) -> Option<BinaryColor> {
        let Point { x, y } = point - self.origin;
        let has = |color: &BinaryColor| {
            let row = self.rows[index(*color)].get(y as usize);
            row.is_some_and(|row| row.unbounded_shr(x as u32) & 1 != 0)
        };
        [BinaryColor::On, BinaryColor::Off].into_iter().find(has)
    }

    pub fn pixels(&self) -> impl Iterator<Item = Pixel<BinaryColor>> + Clone {
        self.bounds
            .points()
            .filter_map(|point| Some(Pixel(point, self.color_at(point)?)))
    }
}

fn index(color: BinaryColor) -> usize {
    color.is_on().into()
}
