//! Code that was written for a pixel display, on the cells.
//!
//! embedded-graphics gives a target only pixels, but it hands over each glyph of a `MonoFont` in one
//! call. So each call is looked up in the font, and one that matches no glyph is a drawing.

mod drawing;
mod reader;
mod stamp;

use core::convert::Infallible;

use drawing::is_marker;
use embedded_graphics::{
    mono_font::MonoFont, pixelcolor::BinaryColor, prelude::*, primitives::Rectangle,
};
use reader::{Letter, Reader, Reading};
use stamp::Stamp;

use super::{Canvas, Cell};
use crate::character::page::{Content, Page, Shape};

/// A character display as a pixel display whose text is in one `MonoFont`. See [`Canvas::snapped`].
#[derive(Debug)]
pub struct Snapped<'a> {
    page: &'a mut Page<Cell>,
    reader: Reader<'a>,
    /// The top of the last glyph's box, and the line that it went to.
    row: Option<(i32, i32)>,
}

impl<P, const N: usize> Canvas<P, N> {
    /// A `DrawTarget` for code that was written for a pixel display, with its text in `font`.
    ///
    /// Its size is the panel's cells in that font's advance and height. A glyph of the font, plain
    /// or inverted, becomes that character in the nearest cell. All else is scaled to the cells'
    /// dots, and gives way to text: a filled area covers a character, an upright stroke before it
    /// inverts it, and any other drawing leaves it alone. The font may have up to 16x32 dots.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    /// use embedded_graphics::{
    ///     mono_font::{MonoTextStyle, ascii::FONT_6X10}, pixelcolor::BinaryColor, prelude::*, text::Text,
    /// };
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    /// Text::new("Hello Rust!", Point::new(13, 9), style).draw(&mut canvas.snapped(&FONT_6X10))?;
    /// assert_eq!((canvas.character(2, 0), canvas.slots_needed()), (Some('H'), 0));
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    pub fn snapped<'a>(&'a mut self, font: &'a MonoFont<'a>) -> Snapped<'a> {
        Snapped {
            page: &mut self.grid,
            reader: Reader::new(font),
            row: None,
        }
    }
}

impl Snapped<'_> {
    fn finish(&mut self, stamp: &Stamp) {
        match self.reader.read(stamp, self.size().height as i32) {
            Reading::Glyph(letter) => self.write(&letter, stamp),
            Reading::Crumb => {}
            Reading::Drawing => stamp.pixels().for_each(|pixel| self.dot(pixel)),
        }
    }

    /// The column and line of the cell whose middle a glyph's box covers. Rows of text that lie
    /// closer than the cells still get a line each.
    fn place(&mut self, corner: Point, stamp: &Stamp) -> Option<(u8, u8)> {
        let nearest = |start: i32, step: u32| {
            (start + (step as i32 - 1) / 2)
                .checked_div_euclid(step as i32)
                .unwrap_or(0)
        };
        let line = nearest(corner.y, self.reader.cell().height);
        let line = match self.row {
            Some((y, last)) if corner.y == y => last,
            Some((y, last)) if 4 * (corner.y - y) > 3 * self.reader.cell().height as i32 => {
                line.max(last + 1)
            }
            _ => line,
        };
        if !stamp.is_low() {
            self.row = Some((corner.y, line));
        }
        Some((
            nearest(corner.x, self.reader.cell().width)
                .try_into()
                .ok()?,
            line.try_into().ok()?,
        ))
    }

    fn write(&mut self, letter: &Letter, stamp: &Stamp) {
        let (format, font) = (self.page.format, self.page.font);
        let shape = Shape::<Cell>::of(letter.character, &format, font);
        // A voiced kana has one cell here, and without its mark it would be another sound.
        let plain = match shape.mark {
            Some(_) => Shape::replacement(letter.character).cell,
            None => shape.cell,
        };
        let place = self.place(letter.corner, stamp);
        if let Some((column @ 1.., line)) = place {
            self.bring_along(column - 1, line, letter.corner.y);
        }
        let Some(cell) = place.and_then(|(column, line)| self.page.get_mut(column, line)) else {
            return;
        };
        let is_dark = letter.ink.is_on();
        *cell = match *cell {
            _ if stamp.has_background() && is_dark => plain,
            _ if stamp.has_background() => plain.inverted(&format),
            // With nothing dark beneath it, light text erases.
            old if !is_dark && (old.is_blank() || old == plain) => Cell::BLANK,
            // It may be the end of a descender, which a clip has left.
            old if old.letter().is_some() && stamp.is_low() => return,
            Cell::Drawn(dots) if is_marker(&dots) => plain.inverted(&format),
            Cell::Inverted(..) => plain.inverted(&format),
            _ if is_dark => plain,
            _ => plain.inverted(&format),
        };
    }
}

impl OriginDimensions for Snapped<'_> {
    fn size(&self) -> Size {
        let format = &self.page.format;
        Size::new(format.columns.into(), format.lines.into()).component_mul(self.reader.cell())
    }
}

impl DrawTarget for Snapped<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let (mut pixels, mut stamp) = (pixels.into_iter(), Stamp::new(self.reader.glyph_size()));
        match pixels.find(|&pixel| !stamp.add(pixel)) {
            None if stamp.len() == 0 => {}
            None => self.finish(&stamp),
            Some(beyond) => stamp
                .pixels()
                .chain([beyond])
                .chain(pixels)
                .for_each(|pixel| self.dot(pixel)),
        }
        self.tidy();
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.fill(area, color);
        self.tidy();
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.page.fill(Cell::filled(color));
        Ok(())
    }
}
