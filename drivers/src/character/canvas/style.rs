//! embedded-graphics' `Text`, kept on the cells.

use embedded_graphics::{
    image::Image,
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
    text::{
        Baseline,
        renderer::{CharacterStyle, TextMetrics, TextRenderer},
    },
};

use super::{Canvas, Cell};
use crate::{
    Font,
    character::page::{Format, Typesetter},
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
    /// The text starts in the column that its start lies in. With the default baseline it is in the
    /// line that the baseline lies in, and with any other in the line nearest to its box.
    ///
    /// It stays on the cells through `translated`, and through `clipped`. Through both at once, or
    /// through `cropped`, the offset must be whole cells, since the target then hides it.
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
            format: self.grid.format,
            font: self.grid.font,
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

    fn typeset<'t>(&self, text: &'t str) -> Typesetter<'t, 'static, Cell> {
        Typesetter::new(text, self.format, self.font)
    }

    /// Where the panel's top left is on `target`. A side of the panel's whole length has not been
    /// clipped, and so it tells how far the target is translated.
    fn origin(&self, target: &impl Dimensions) -> Point {
        let Rectangle { top_left, size } = target.bounding_box();
        let whole = |start, len, cells: u8, dots| {
            if len == u32::from(cells) * dots {
                start
            } else {
                0
            }
        };
        Point::new(
            whole(top_left.x, size.width, self.format.columns, 5),
            whole(top_left.y, size.height, self.format.lines, 8),
        )
    }
}

/// The corner of the cell for text at `position`, on a panel whose top left is `origin`.
fn corner(position: Point, baseline: Baseline, origin: Point) -> Point {
    let to_middle = match baseline {
        Baseline::Top => 3,
        Baseline::Middle | Baseline::Alphabetic => 0,
        Baseline::Bottom => -4,
    };
    let down_to = |value: i32, origin: i32, step| {
        value.saturating_sub(value.saturating_sub(origin).rem_euclid(step))
    };
    let y = position.y.saturating_add(to_middle);
    Point::new(down_to(position.x, origin.x, 5), down_to(y, origin.y, 8))
}

fn right_of(point: Point, dots: u32) -> Point {
    Point::new(point.x.saturating_add_unsigned(dots), point.y)
}

/// A cell has no transparent dots, so either colour decides whether the text is inverted.
impl CharacterStyle for CellStyle {
    type Color = BinaryColor;

    fn set_text_color(&mut self, color: Option<BinaryColor>) {
        self.is_inverted = color.map_or(self.is_inverted, BinaryColor::is_off);
    }

    fn set_background_color(&mut self, color: Option<BinaryColor>) {
        self.is_inverted = color.map_or(self.is_inverted, BinaryColor::is_on);
    }
}

impl TextRenderer for CellStyle {
    type Color = BinaryColor;

    fn draw_string<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: &str,
        mut position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let origin = self.origin(target);
        for typed in self.typeset(text) {
            for cell in typed.cells() {
                let dots = cell.dots(&self.format);
                let dots = if self.is_inverted {
                    dots.inverted()
                } else {
                    dots
                };
                Image::new(&dots, corner(position, baseline, origin)).draw(target)?;
                position = right_of(position, 5);
            }
        }
        Ok(position)
    }

    fn draw_whitespace<D: DrawTarget<Color = BinaryColor>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let (next, origin) = (right_of(position, width), self.origin(target));
        let [start, end] = [position, next].map(|point| corner(point, baseline, origin));
        let area = Rectangle::new(start, Size::new(end.x.abs_diff(start.x), 8));
        target.fill_solid(&area, self.is_inverted.into())?;
        Ok(next)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let width = self.typeset(text).width().saturating_mul(5);
        let corner = corner(position, baseline, Point::zero());
        TextMetrics {
            bounding_box: Rectangle::new(corner, Size::new(width, 8)),
            next_position: right_of(position, width),
        }
    }

    fn line_height(&self) -> u32 {
        8
    }
}
