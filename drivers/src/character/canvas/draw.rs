//! Drawing on the canvas.

use core::{convert::Infallible, ops::Range};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::Canvas;
use crate::{
    character::{Glyph, cell::Cell},
    graphic::clip::{Span, clip, visible_rows},
};

impl<P, const N: usize> Canvas<P, N> {
    /// The dot at `point`, or `None` outside the canvas.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = (u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        let dots = self.grid.get(x / 5, y / 8)?.dots(self.format().rom);
        Some((dots.columns[usize::from(x % 5)] >> (y % 8) & 1 != 0).into())
    }

    /// Flips every dot in `area`, to highlight a menu line, say. A second call undoes it.
    ///
    /// Each distinct cell of a highlight takes a slot. Under
    /// [`Policy::Readable`](crate::character::Policy::Readable) a highlight that does not fit
    /// shrinks to the blanks at its ends, or to its first character.
    ///
    /// ```
    /// use dotglass::{character::Field, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// canvas.print("On\nOff");
    /// canvas.invert(&Field::left(0, 1, 16).area());
    /// assert_eq!(canvas.slots_needed(), 3);
    /// ```
    pub fn invert(&mut self, area: &Rectangle) {
        let format = *self.format();
        for (column, line, mask) in self.masks(area) {
            if let Some(cell) = self.grid.get_mut(column, line) {
                let dots = cell.dots(format.rom).flipped(&mask);
                *cell = match cell.letter() {
                    _ if mask == Glyph::SOLID => cell.inverted(&format),
                    Some(letter) => Cell::Marked(letter, dots),
                    None => Cell::Drawn(dots),
                };
            }
        }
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
        // Dots added to a letter leave it that letter. Once one is erased, it may be any,
        // and once it is filled in, it is none.
        *cell = match cell.letter() {
            _ if *mask == Glyph::SOLID => Cell::Drawn(dots),
            _ if dots == *cell.dots(rom) => return,
            Some(letter) if color.is_on() && !dots.is_like_a_bar() => Cell::Marked(letter, dots),
            _ => Cell::Drawn(dots),
        };
    }

    /// The column and line of each cell that `area` touches, and which of its dots.
    fn masks(&self, area: &Rectangle) -> impl Iterator<Item = (u8, u8, Glyph)> + use<P, N> {
        let (x, y) = clip(area, self.size());
        self.format().places().filter_map(move |(column, line)| {
            let mask = Glyph::block(overlap(x, column, 5), overlap(y, line, 8));
            (mask != Glyph::BLANK).then_some((column, line, mask))
        })
    }
}

/// The dots of `span` within the `nth` cell along a side, where a cell is `len` dots long.
fn overlap(span: Span, nth: u8, len: u32) -> Range<u8> {
    let within = |dot: u32| dot.saturating_sub(u32::from(nth) * len).min(len) as u8;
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
            Glyph::SOLID
        } else {
            Glyph::BLANK
        };
        let cells = self.format().cells();
        for cell in self.grid.cells.iter_mut().take(cells) {
            *cell = Cell::Drawn(dots);
        }
        self.grid.marquee = None;
        self.set_cursor(0, 0);
        Ok(())
    }
}
