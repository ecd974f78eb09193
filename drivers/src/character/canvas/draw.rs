//! Drawing on the canvas.

use core::{convert::Infallible, ops::Range};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{Canvas, Cell};
use crate::{
    character::{
        Glyph,
        page::{Content, Format},
    },
    graphic::clip::{clip, visible_rows},
};

impl<P, const N: usize> Canvas<P, N> {
    /// The dot at `point`, or `None` outside the canvas.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = (u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        let dots = self.grid.get(x / 5, y / 8)?.dots(&self.grid.format);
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
        self.each_cell(area, |cell, mask, format| {
            let dots = cell.dots(format).flipped(mask);
            *cell = match cell.letter() {
                _ if mask.is(&Glyph::SOLID) => cell.inverted(format),
                Some(letter) => Cell::Marked(letter, dots),
                None => Cell::Drawn(dots),
            };
        });
    }

    fn paint_dot(&mut self, point: Point, color: BinaryColor, touched: &mut Touched) {
        if let (Ok(x), Ok(y)) = (u8::try_from(point.x), u8::try_from(point.y)) {
            let mut mask = Glyph::BLANK;
            mask.columns[usize::from(x % 5)] = 1 << (y % 8);
            let format = self.grid.format;
            if let Some(cell) = self.grid.get_mut(x / 5, y / 8) {
                cell.paint(&mask, color, &format);
            }
            *touched = touched.and((x / 5, y / 8));
        }
    }

    /// Ends a call that drew dot by dot.
    fn stamp(&mut self, touched: Touched) {
        if let Touched::Cell((column, line)) = touched
            && let Some(cell) = self.grid.get_mut(column, line)
            && let Cell::Drawn(dots) = *cell
            && !cell.is_blank()
        {
            *cell = Cell::Stamped(dots);
        }
    }

    /// Hands over each cell that `area` touches, and which of its dots.
    fn each_cell(&mut self, area: &Rectangle, change: impl Fn(&mut Cell, &Glyph, &Format)) {
        let (x, y) = clip(area, self.size());
        let (x, y) = (x.start..x.start + x.len, y.start..y.start + y.len);
        let (format, mut cells) = (&self.grid.format, self.grid.cells.iter_mut());
        for line in 0..format.lines.into() {
            for (column, cell) in (0..format.columns.into()).zip(&mut cells) {
                let (across, down) = (overlap(&x, column, 5), overlap(&y, line, 8));
                if !across.is_empty() && !down.is_empty() {
                    change(cell, &Glyph::block(across, down), format);
                }
            }
        }
    }
}

/// What a call has drawn so far, with the column and line.
#[derive(Clone, Copy)]
enum Touched {
    Nothing,
    Dot((u8, u8)),
    Cell((u8, u8)),
    Cells,
}

impl Touched {
    fn and(self, place: (u8, u8)) -> Self {
        match self {
            Self::Nothing => Self::Dot(place),
            Self::Dot(only) | Self::Cell(only) if only == place => Self::Cell(place),
            _ => Self::Cells,
        }
    }
}

/// Those of `dots` within the `nth` cell along a side, where a cell is `len` dots long.
pub(super) fn overlap(dots: &Range<u32>, nth: u32, len: u32) -> Range<u8> {
    let within = |dot: u32| dot.saturating_sub(nth * len).min(len) as u8;
    within(dots.start)..within(dots.end)
}

impl<P, const N: usize> OriginDimensions for Canvas<P, N> {
    fn size(&self) -> Size {
        let format = self.grid.format;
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
        let mut touched = Touched::Nothing;
        for Pixel(point, color) in pixels {
            self.paint_dot(point, color, &mut touched);
        }
        self.stamp(touched);
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let mut touched = Touched::Nothing;
        visible_rows(area, self.size(), colors.into_iter(), |x, y, colors| {
            for x in x.start..x.start + x.len {
                self.paint_dot(Point::new(x as i32, y as i32), colors.next()?, &mut touched);
            }
            Some(())
        });
        self.stamp(touched);
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.each_cell(area, |cell, mask, format| cell.paint(mask, color, format));
        Ok(())
    }

    /// Also sends the text cursor to the top left.
    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.grid.fill(Cell::filled(color));
        Ok(())
    }
}
