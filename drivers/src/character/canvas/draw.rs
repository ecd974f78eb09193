//! Drawing on the canvas.

use core::{convert::Infallible, ops::Range};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::Canvas;
use crate::{
    character::{Glyph, grid::Cell},
    graphic::clip::{Span, clip, visible_rows},
};

const ALL_DOTS: Glyph = Glyph { columns: [0xFF; 5] };

impl<P, const N: usize> Canvas<P, N> {
    /// The dot at `point`, or `None` outside the canvas.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = (u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        let dots = self.grid.get(x / 5, y / 8)?.dots(self.format().rom);
        Some((dots.columns[usize::from(x % 5)] >> (y % 8) & 1 != 0).into())
    }

    fn paint_dot(&mut self, point: Point, color: BinaryColor) {
        if let (Ok(x), Ok(y)) = (u8::try_from(point.x), u8::try_from(point.y)) {
            let mut mask = Glyph::BLANK;
            mask.columns[usize::from(x % 5)] = 1 << (y % 8);
            self.paint(x / 5, y / 8, &mask, color);
        }
    }

    /// Gives the dots of `mask` in one cell a colour.
    fn paint(&mut self, column: u8, line: u8, mask: &Glyph, color: BinaryColor) {
        let rom = self.format().rom;
        let Some(cell) = self.grid.get_mut(column, line) else {
            return;
        };
        let mut dots = *cell.dots(rom);
        for (dots, mask) in dots.columns.iter_mut().zip(mask.columns) {
            *dots = if color.is_on() {
                *dots | mask
            } else {
                *dots & !mask
            };
        }
        // Dots added to a letter leave it that letter. Once one is erased, it may be any.
        *cell = match cell.letter() {
            _ if *mask == ALL_DOTS => Cell::Drawn(dots),
            _ if dots == *cell.dots(rom) => return,
            Some(letter) if color.is_on() => Cell::Shaped(letter, dots),
            _ => Cell::Drawn(dots),
        };
    }

    /// The column and line of each cell that `area` touches, and which of its dots.
    fn masks(&self, area: &Rectangle) -> impl Iterator<Item = (u8, u8, Glyph)> + use<P, N> {
        let (x, y) = clip(area, self.size());
        self.format().places().filter_map(move |(column, line)| {
            let (across, down) = (overlap(x, column, 5), overlap(y, line, 8));
            let mut mask = Glyph::BLANK;
            let rows = down.fold(0, |rows, y| rows | 1 << y);
            mask.columns.get_mut(across)?.fill(rows);
            (mask != Glyph::BLANK).then_some((column, line, mask))
        })
    }
}

/// The dots of `span` within the `nth` cell along a side, where a cell is `len` dots long.
fn overlap(span: Span, nth: u8, len: u32) -> Range<usize> {
    let within = |dot: u32| dot.saturating_sub(u32::from(nth) * len).min(len) as usize;
    within(span.start)..within(span.start + span.len)
}

impl<P, const N: usize> OriginDimensions for Canvas<P, N> {
    fn size(&self) -> Size {
        let format = self.format();
        Size::new(u32::from(format.columns) * 5, u32::from(format.lines) * 8)
    }
}

impl<P, const N: usize> DrawTarget for Canvas<P, N> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            self.paint_dot(point, color);
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        visible_rows(area, self.size(), colors.into_iter(), |x, y, colors| {
            for x in x.start..x.start + x.len {
                self.paint_dot(Point::new(x as i32, y as i32), colors.next()?);
            }
            Some(())
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        for (column, line, mask) in self.masks(area) {
            self.paint(column, line, &mask, color);
        }
        Ok(())
    }

    /// Also sends the text cursor to the top left.
    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        let dots = if color.is_on() {
            ALL_DOTS
        } else {
            Glyph::BLANK
        };
        let cells = self.format().cells();
        for cell in self.grid.cells.iter_mut().take(cells) {
            *cell = Cell::Drawn(dots);
        }
        self.set_cursor(0, 0);
        Ok(())
    }
}
