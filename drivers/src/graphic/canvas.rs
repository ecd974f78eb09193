//! The picture in RAM.

use core::marker::PhantomData;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{Rotation, draw_on, geometry::Geometry, memory::Untracked, pen::Pen};

pub trait Sealed {}

/// The order of a chip's RAM: [`Rows`] or [`Pages`]. The trait is sealed.
pub trait Layout: Sealed {
    #[doc(hidden)]
    const PAGED: bool;
}

/// The ST7920's layout: one row of dots after another.
#[derive(Clone, Copy, Debug)]
pub enum Rows {}

/// The SED1520's layout: a byte is a column of eight dots.
#[derive(Clone, Copy, Debug)]
pub enum Pages {}

impl Sealed for Rows {}
impl Layout for Rows {
    const PAGED: bool = false;
}

impl Sealed for Pages {}
impl Layout for Pages {
    const PAGED: bool = true;
}

/// A graphic panel's picture, in `N` words of 32 dots. Name it as
/// [`st7920::Canvas`](crate::st7920::Canvas) or [`sed1520::Canvas`](crate::sed1520::Canvas).
///
/// Each driver has one built in. Make another to draw in one task and flush in another, and hand
/// it to the driver's `set_canvas`.
///
/// ```
/// use dotglass::st7920::{Canvas, Panel};
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
///
/// let mut canvas = Canvas::new(Panel::MC144032C);
/// Pixel(Point::new(3, 9), BinaryColor::On).draw(&mut canvas)?;
/// canvas.scroll(8);
/// assert_eq!(canvas.pixel(Point::new(3, 1)), Some(BinaryColor::On));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Debug)]
pub struct Canvas<L, const N: usize> {
    pub(crate) geometry: Geometry,
    /// The chip's start line: the RAM row that shows at the top of the glass.
    pub(crate) start_line: u8,
    /// Bit `i` of the frame is bit `i % 32` of word `i / 32`.
    pub(crate) words: [u32; N],
    layout: PhantomData<L>,
}

impl<L: Layout, const N: usize> Canvas<L, N> {
    /// Rows are `stride` bits apart. They run from the frame's last bit down, so that the
    /// leftmost dot of each half word is its top bit, as the ST7920 wants.
    pub(crate) const fn blank(width: u16, height: u16, stride: u16) -> Self {
        let geometry = if L::PAGED {
            Geometry::new(0, 32, 1, width, height)
        } else {
            Geometry::new(N as i16 * 32 - 1, -1, -(stride as i16), width, height)
        };
        Self {
            words: [0; N],
            geometry,
            start_line: 0,
            layout: PhantomData,
        }
    }

    /// The dot at `point`, or `None` outside the canvas.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.dot(self.geometry.locate(point)?)
            .map(BinaryColor::from)
    }

    /// Turns what is drawn from now on. At 90 and 270 degrees, width and height trade places.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.geometry.set_rotation(rotation);
    }

    /// Flips what is drawn from now on left to right, for a glass that is seen in a mirror.
    pub fn set_mirrored(&mut self, mirrored: bool) {
        self.geometry.set_mirrored(mirrored);
    }

    /// Flips every dot in `area`, to highlight a menu line, say.
    pub fn invert(&mut self, area: &Rectangle) {
        self.pen(&mut Untracked).invert(area);
    }

    /// Moves the picture up by `rows`, or down if negative. The rows left free are off.
    pub fn scroll(&mut self, rows: i32) {
        let rows = self.at_most_height(rows);
        self.pen(&mut Untracked).scroll(rows);
    }

    pub(super) fn at_most_height(&self, rows: i32) -> i32 {
        let height = i32::from(self.geometry.height);
        rows.min(height).max(-height)
    }

    pub(super) fn pen<'a, M>(&'a mut self, memory: &'a mut M) -> Pen<'a, N, M> {
        Pen {
            words: &mut self.words,
            geometry: &self.geometry,
            memory,
            roll: if L::PAGED { self.start_line } else { 0 },
        }
    }

    pub(super) fn dot(&self, bit: usize) -> Option<bool> {
        Some(self.words.get(bit / 32)? >> (bit % 32) & 1 != 0)
    }

    /// Bits `16 * half` and up of the frame, or 0 outside it.
    pub(crate) fn half_word(&self, half: usize) -> u16 {
        let word = self.words.get(half / 2).unwrap_or(&0);
        (word >> (half % 2 * 16)) as u16
    }
}

impl<L, const N: usize> OriginDimensions for Canvas<L, N> {
    fn size(&self) -> Size {
        self.geometry.size()
    }
}

impl<L: Layout, const N: usize> DrawTarget for Canvas<L, N> {
    draw_on!(canvas => canvas.pen(&mut Untracked));
}
