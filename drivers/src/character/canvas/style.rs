//! embedded-graphics' `Text`, kept on the cells.

use embedded_graphics::{
    image::Image,
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
    text::{
        Baseline,
        renderer::{TextMetrics, TextRenderer},
    },
};

use super::Canvas;
use crate::{
    Font,
    character::{format::Format, typeset::cells},
};

/// A character style for `Text` that puts each character in a cell. See [`Canvas::text_style`].
#[derive(Clone, Copy, Debug)]
pub struct CellStyle {
    format: Format,
    font: &'static Font<'static>,
    is_inverted: bool,
}

impl<P, const N: usize> Canvas<P, N> {
    /// A style for embedded-graphics' `Text` that has the glyphs of [`print`](Self::print).
    ///
    /// The text starts in the cell that its start lies in, whatever its alignment and baseline.
    /// With a `MonoTextStyle`, centred text may fall between the cells, and then takes a slot for
    /// each.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    /// use embedded_graphics::{prelude::*, text::{Alignment, Text}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// let style = canvas.text_style();
    /// Text::with_alignment("Ready\nto start", Point::new(40, 0), style, Alignment::Center)
    ///     .draw(&mut canvas)?;
    /// assert_eq!(canvas.slots_needed(), 0);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    pub fn text_style(&self) -> CellStyle {
        CellStyle {
            format: *self.format(),
            font: self.font,
            is_inverted: false,
        }
    }
}

impl CellStyle {
    /// Light on dark.
    #[must_use]
    pub fn inverted(mut self) -> Self {
        self.is_inverted = true;
        self
    }
}

/// The corner of the cell that `point` lies in.
fn corner(point: Point) -> Point {
    let down_to = |value: i32, step| value.saturating_sub(value.rem_euclid(step));
    Point::new(down_to(point.x, 5), down_to(point.y, 8))
}

fn right_of(point: Point, dots: u32) -> Point {
    Point::new(point.x.saturating_add_unsigned(dots), point.y)
}

impl TextRenderer for CellStyle {
    type Color = BinaryColor;

    fn draw_string<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: &str,
        mut position: Point,
        _: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        for cell in cells(text, self.format, self.font) {
            let dots = cell.dots(self.format.rom);
            let dots = if self.is_inverted {
                dots.inverted()
            } else {
                *dots
            };
            Image::new(&dots, corner(position)).draw(target)?;
            position = right_of(position, 5);
        }
        Ok(position)
    }

    fn draw_whitespace<D: DrawTarget<Color = BinaryColor>>(
        &self,
        width: u32,
        position: Point,
        _: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let next = right_of(position, width);
        let size = Size::new(corner(next).x.abs_diff(corner(position).x), 8);
        target.fill_solid(
            &Rectangle::new(corner(position), size),
            self.is_inverted.into(),
        )?;
        Ok(next)
    }

    fn measure_string(&self, text: &str, position: Point, _: Baseline) -> TextMetrics {
        let width =
            cells(text, self.format, self.font).fold(0_u32, |dots, _| dots.saturating_add(5));
        TextMetrics {
            bounding_box: Rectangle::new(corner(position), Size::new(width, 8)),
            next_position: right_of(position, width),
        }
    }

    fn line_height(&self) -> u32 {
        8
    }
}
