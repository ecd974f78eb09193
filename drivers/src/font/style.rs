//! A packed font in embedded-graphics' `Text`.

use embedded_graphics::{
    prelude::*,
    primitives::Rectangle,
    text::{
        Baseline, DecorationColor,
        renderer::{CharacterStyle, TextMetrics, TextRenderer},
    },
};

use super::PackedFont;

/// A [`PackedFont`] with its colours: what `MonoTextStyle` is to a `MonoFont`.
///
/// It works with `Text`, its alignments and baselines, and the embedded-text crate. As in `print`,
/// accents join their letters and invisible characters take no room. A character that the font
/// lacks loses its accent, or is drawn as its U+FFFD or `?`. White space, and anything missing from
/// a font with neither, leaves a gap.
///
/// ```
/// use dotglass::{PackedFont, PackedTextStyle};
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::{Alignment, Text}};
///
/// # const FONT: PackedFont = PackedFont::from_bytes(&[
/// #     1, 2, 0, 1, 1, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 2, 0,
/// #     b'7', 0, 0, b'7', 0, 0, 0, 0, 1, 0b1011,
/// # ]).unwrap();
/// # let mut lcd = embedded_graphics::mock_display::MockDisplay::new();
/// # lcd.set_allow_overdraw(true);
/// let style = PackedTextStyle::new(&FONT, BinaryColor::On).with_background(BinaryColor::Off);
/// Text::with_alignment("77", Point::new(5, 1), style, Alignment::Right).draw(&mut lcd)?;
/// # lcd.assert_pattern(&["##.##.", ".#..#."]);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PackedTextStyle<'a, C> {
    font: &'a PackedFont<'a>,
    text: Option<C>,
    background: Option<C>,
    underline: DecorationColor<C>,
    strikethrough: DecorationColor<C>,
}

impl<'a, C: PixelColor> PackedTextStyle<'a, C> {
    /// Text in one colour, over whatever is there.
    pub const fn new(font: &'a PackedFont<'a>, color: C) -> Self {
        Self {
            font,
            text: Some(color),
            background: None,
            underline: DecorationColor::None,
            strikethrough: DecorationColor::None,
        }
    }

    /// First fills the line's rows, as far as the pen moves and the dots reach.
    #[must_use]
    pub const fn with_background(mut self, color: C) -> Self {
        self.background = Some(color);
        self
    }

    /// The top of the line. Coordinates wrap, as they lie far outside any display by then.
    fn top(&self, position: Point, baseline: Baseline) -> Point {
        let last_row = self.font.line_height().saturating_sub(1);
        let rows = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Alphabetic => self.font.ascent().saturating_sub(1),
            Baseline::Bottom => last_row,
        };
        Point::new(position.x, position.y.wrapping_sub_unsigned(rows))
    }

    /// Draws the underline and the strikethrough, both within the line's rows.
    fn decorate<D>(&self, top: Point, width: u32, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let (ascent, height) = (self.font.ascent(), self.font.line_height());
        let thickness = 1 + height / 24;
        let under = (ascent + thickness).min(height.saturating_sub(thickness));
        for (color, row) in [
            (self.underline, under),
            (self.strikethrough, ascent * 5 / 8),
        ] {
            let color = match color {
                DecorationColor::None => None,
                DecorationColor::TextColor => self.text,
                DecorationColor::Custom(color) => Some(color),
            };
            if let Some(color) = color {
                let corner = Point::new(top.x, top.y.wrapping_add_unsigned(row));
                target.fill_solid(&Rectangle::new(corner, Size::new(width, thickness)), color)?;
            }
        }
        Ok(())
    }
}

impl<C: PixelColor> TextRenderer for PackedTextStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let top = self.top(position, baseline);
        // All of it comes first, since a glyph may reach over its neighbour's columns.
        if let Some(color) = self.background {
            target.fill_solid(
                &self.measure_string(text, position, baseline).bounding_box,
                color,
            )?;
        }
        let mut width = 0_u32;
        let mut text = text.chars();
        while let Some(glyph) = self.font.next_glyph(&mut text) {
            let pen = moved(top, width);
            width = width.saturating_add(glyph.advance);
            if let Some(color) = self.text {
                target.draw_iter(glyph.points(pen).map(|point| Pixel(point, color)))?;
            }
        }
        self.decorate(top, width, target)?;
        Ok(moved(position, width))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let top = self.top(position, baseline);
        if let Some(color) = self.background {
            let line = Rectangle::new(top, Size::new(width, self.font.line_height()));
            target.fill_solid(&line, color)?;
        }
        self.decorate(top, width, target)?;
        Ok(moved(position, width))
    }

    /// The box is as high as the line, and takes in the dots that reach past either end.
    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let (mut width, mut left, mut right) = (0_u32, 0, 0);
        let mut text = text.chars();
        while let Some(glyph) = self.font.next_glyph(&mut text) {
            let start = glyph.corner.x.saturating_add_unsigned(width);
            left = start.min(left);
            right = start.saturating_add_unsigned(glyph.size.width).max(right);
            width = width.saturating_add(glyph.advance);
        }
        let top = self.top(position, baseline);
        let columns = width.max(right as u32).saturating_add(left.unsigned_abs());
        TextMetrics {
            bounding_box: Rectangle::new(
                Point::new(top.x.wrapping_add(left), top.y),
                Size::new(columns, self.font.line_height()),
            ),
            next_position: moved(position, width),
        }
    }

    fn line_height(&self) -> u32 {
        self.font.line_height()
    }
}

impl<C: PixelColor> CharacterStyle for PackedTextStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.text = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline = color;
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = color;
    }
}

fn moved(pen: Point, columns: u32) -> Point {
    Point::new(pen.x.wrapping_add_unsigned(columns), pen.y)
}
