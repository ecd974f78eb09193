//! A picture that is drawn and sent a few rows at a time.

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Canvas, Rows, clip::clip, draw_on, geometry::Geometry, memory::Untracked};

/// What the closure of a banded driver draws on. It has the size of the whole picture, and keeps
/// the dots that fall into a few rows of the glass. Name it as
/// [`st7920::Band`](crate::st7920::Band) or [`sed1520::Band`](crate::sed1520::Band).
#[derive(Debug)]
pub struct Band<const WORDS: usize> {
    /// Its geometry is that of the whole picture, moved so that the words begin at row `top`.
    canvas: Canvas<Rows, WORDS>,
    top: u16,
    inverted: bool,
    /// Whether the glass lacks the last picture, so that no area will do.
    lost: bool,
    /// The part of the glass that is to be sent.
    pub(crate) due: Area,
}

/// Columns and rows of the glass.
#[derive(Clone, Debug)]
pub(crate) struct Area {
    pub columns: Range<u16>,
    pub rows: Range<u16>,
}

impl Area {
    const EMPTY: Self = Self {
        columns: 0..0,
        rows: 0..0,
    };
}

impl<const WORDS: usize> Band<WORDS> {
    const LAST_BIT: usize = WORDS * 32 - 1;

    pub(crate) const fn new(width: u16, height: u16) -> Self {
        Self {
            canvas: Canvas::blank(width, height, width.next_multiple_of(16)),
            top: 0,
            inverted: false,
            lost: true,
            due: Area::EMPTY,
        }
    }

    /// Flips every dot in `area`, to highlight a menu line, say.
    pub fn invert(&mut self, area: &Rectangle) {
        self.canvas.invert(area);
    }

    /// Turns or flips the picture, which moves all of it.
    pub(crate) fn orient(&mut self, change: impl FnOnce(&mut Geometry)) {
        let before = self.canvas.geometry;
        change(&mut self.canvas.geometry);
        self.lost |= self.canvas.geometry != before;
    }

    pub(crate) fn set_inverted(&mut self, inverted: bool) {
        self.lost |= core::mem::replace(&mut self.inverted, inverted) != inverted;
    }

    /// The next picture is drawn whole.
    pub(crate) fn lose(&mut self) {
        (self.lost, self.due) = (true, Area::EMPTY);
    }

    /// Makes all of the glass due, and blank.
    pub(crate) fn blank_the_glass(&mut self) {
        self.lose();
        self.due = self.area_to_draw(&Rectangle::zero());
        self.canvas.words.fill(0);
    }

    /// The part of the glass to draw, for a change within `area` of the picture.
    pub(crate) fn area_to_draw(&mut self, area: &Rectangle) -> Area {
        self.move_to(0);
        let area = if self.lost {
            self.bounding_box()
        } else {
            *area
        };
        let (x, y) = clip(&area, self.size());
        if y.len == 0 {
            return Area::EMPTY;
        }
        let (x1, y1) = self.on_glass(x.start, y.start);
        let (x2, y2) = self.on_glass(x.start + x.len - 1, y.start + y.len - 1);
        Area {
            columns: x1.min(x2)..x1.max(x2) + 1,
            rows: y1.min(y2)..y1.max(y2) + 1,
        }
    }

    /// Becomes the next band of `left`, blank and due. A band ends at a multiple of `rows`.
    /// False, once nothing is left.
    pub(crate) fn advance(&mut self, left: &mut Area, rows: u16) -> bool {
        if left.rows.is_empty() {
            self.lost = false;
            return false;
        }
        let first = left.rows.start;
        self.move_to(first - first.checked_rem(rows).unwrap_or(0));
        self.canvas.words.fill(0);
        left.rows.start = left.rows.end.min(self.top + rows);
        self.due = Area {
            columns: left.columns.clone(),
            rows: first..left.rows.start,
        };
        true
    }

    /// Dots from one row of the band to the next.
    pub(crate) fn stride(&self) -> u16 {
        self.canvas.geometry.stride()
    }

    /// The 16 dots to send for a `word` of a row of the glass, with the leftmost in the top bit.
    pub(crate) fn dots(&self, word: u16, row: u16) -> u16 {
        let half = row.checked_sub(self.top).and_then(|row| {
            (2 * WORDS - 1).checked_sub(usize::from(row * self.stride() / 16 + word))
        });
        let dots = half.map_or(0, |half| self.canvas.half_word(half));
        if self.inverted { !dots } else { dots }
    }

    /// The 8 dots to send for column `x` of the glass from `row` down, with the top one in bit 0.
    pub(crate) fn column(&self, x: usize, row: u16) -> u8 {
        let stride = usize::from(self.stride());
        let dot = |below: u16| {
            let row = (row + below).checked_sub(self.top)?;
            self.canvas
                .dot(Self::LAST_BIT.checked_sub(usize::from(row) * stride + x)?)
        };
        let dots = (0..8).fold(0, |dots, below| {
            dots | u8::from(dot(below) == Some(true)) << below
        });
        if self.inverted { !dots } else { dots }
    }

    fn move_to(&mut self, top: u16) {
        let rows = top.cast_signed() - self.top.cast_signed();
        self.canvas.geometry.origin += rows * self.stride().cast_signed();
        self.top = top;
    }

    /// The column and row of a dot of the picture, while the band is at the top.
    fn on_glass(&self, x: u32, y: u32) -> (u16, u16) {
        let dots = Self::LAST_BIT.wrapping_sub(self.canvas.geometry.bit(x, y)) as u16;
        let stride = self.stride().max(1);
        (dots % stride, dots / stride)
    }
}

impl<const WORDS: usize> OriginDimensions for Band<WORDS> {
    fn size(&self) -> Size {
        self.canvas.size()
    }
}

impl<const WORDS: usize> DrawTarget for Band<WORDS> {
    draw_on!(band => band.canvas.pen(&mut Untracked));
}
