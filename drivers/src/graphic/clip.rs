//! Clipping that holds for every coordinate and size. `Rectangle::intersection` overflows.

use core::ops::Range;

use embedded_graphics::{geometry::Size, pixelcolor::BinaryColor, primitives::Rectangle};

/// The part of a rectangle's side that lies on the canvas.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub start: u32,
    pub len: u32,
}

impl Span {
    fn new(start: i32, len: u32, limit: u32) -> Self {
        let before = hidden(start, len);
        let start = start.max(0).unsigned_abs();
        let len = (len - before).min(limit.saturating_sub(start));
        Self { start, len }
    }

    pub fn range(self) -> Range<u32> {
        self.start..self.start + self.len
    }
}

/// How much of a side lies before the canvas.
fn hidden(start: i32, len: u32) -> u32 {
    start.min(0).unsigned_abs().min(len)
}

/// The columns and rows of `area` on a canvas. If there are no columns, there are no rows.
pub(crate) fn clip(area: &Rectangle, canvas: Size) -> (Span, Span) {
    let x = Span::new(area.top_left.x, area.size.width, canvas.width);
    let height = if x.len == 0 { 0 } else { canvas.height };
    (x, Span::new(area.top_left.y, area.size.height, height))
}

/// Hands `draw` each visible row of `area`, as its columns, its y and its colours to come.
/// `draw` takes one colour a column, and returns `None` when they run out.
///
/// Clipped colours are consumed too, since a caller may share one iterator between calls.
pub(crate) fn visible_rows<I: Iterator<Item = BinaryColor>>(
    area: &Rectangle,
    canvas: Size,
    mut colors: I,
    mut draw: impl FnMut(Span, u32, &mut I) -> Option<()>,
) -> Option<()> {
    let (x, y) = clip(area, canvas);
    let Size { width, height } = area.size;
    let (left, above) = (
        hidden(area.top_left.x, width),
        hidden(area.top_left.y, height),
    );
    let (right, below) = (width - left - x.len, height - above - y.len);
    // An endless iterator over an area larger than any image must not hang the caller.
    let is_image = width.saturating_mul(height) <= 8192 * 8192;
    let longest = if is_image { u32::MAX } else { 4096 };

    let mut clipped = above.saturating_mul(width);
    for row in y.range() {
        skip(&mut colors, clipped.saturating_add(left).min(longest))?;
        draw(x, row, &mut colors)?;
        clipped = right;
    }
    let rest = clipped.saturating_add(below.saturating_mul(width));
    skip(&mut colors, rest.min(longest))
}

/// In steps that fit a 16-bit `usize`.
fn skip(colors: &mut impl Iterator, mut count: u32) -> Option<()> {
    while count > 0 {
        let step = u16::try_from(count).unwrap_or(u16::MAX);
        colors.nth(usize::from(step - 1))?;
        count -= u32::from(step);
    }
    Some(())
}
