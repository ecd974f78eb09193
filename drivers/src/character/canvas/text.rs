//! The canvas's text and layout calls.

use core::fmt;

use super::{Canvas, Cell};
use crate::{
    Font, OutOfRange, Printed,
    character::{Console, Field, FieldWriter, Glyph, Page, TextDisplay},
};

impl<P, const N: usize> TextDisplay for Canvas<P, N> {
    type Cell = Cell;

    fn page(&self) -> &Page<Cell> {
        &self.grid
    }

    fn page_mut(&mut self) -> &mut Page<Cell> {
        &mut self.grid
    }
}

impl<P, const N: usize> Canvas<P, N> {
    /// [`print`](Self::print), with `font` in place of the attached one.
    pub fn print_with(&mut self, font: &Font<'_>, text: &str) -> Printed {
        self.page_mut().print_with(font, text)
    }

    /// See [`TextDisplay::set_cursor`].
    pub fn set_cursor(&mut self, column: u8, line: u8) {
        self.page_mut().set_cursor(column, line);
    }

    /// See [`TextDisplay::cursor`].
    pub fn cursor(&self) -> (u8, u8) {
        self.page().cursor
    }

    /// See [`TextDisplay::print`].
    pub fn print(&mut self, text: &str) -> Printed {
        self.page_mut().print(text)
    }

    /// See [`TextDisplay::text_width`].
    pub fn text_width(&self, text: &str) -> usize {
        self.page().text_width(text)
    }

    /// See [`TextDisplay::put_code`].
    pub fn put_code(&mut self, code: u8) -> Result<(), OutOfRange> {
        self.page_mut().put_code(code)
    }

    /// See [`TextDisplay::field`].
    pub fn field(&mut self, field: Field) -> FieldWriter<'_, N> {
        self.page_mut().field(field)
    }

    /// See [`TextDisplay::marquee`].
    pub fn marquee(&mut self, field: Field, text: &str, step: u32) {
        self.page_mut().marquee(field, text, step);
    }

    /// See [`TextDisplay::print_wrapped`].
    pub fn print_wrapped<'t>(&mut self, text: &'t str) -> &'t str {
        self.page_mut().print_wrapped(text)
    }

    /// See [`TextDisplay::console`].
    pub fn console(&mut self) -> Console<'_, N> {
        self.page_mut().console()
    }

    /// See [`TextDisplay::bar`].
    pub fn bar(&mut self, field: Field, value: u32, full: u32) {
        self.page_mut().bar(field, value, full);
    }

    /// See [`TextDisplay::set_font`].
    pub fn set_font(&mut self, font: &'static Font<'static>) {
        self.page_mut().font = font;
    }

    /// See [`TextDisplay::put_glyph`].
    pub fn put_glyph(&mut self, glyph: Glyph) {
        self.page_mut().put_glyph(glyph);
    }

    /// See [`TextDisplay::big_digits`].
    pub fn big_digits(&mut self, field: Field) -> FieldWriter<'_, N> {
        self.page_mut().big_digits(field)
    }
}

/// Writes as `print` does, and never fails.
impl<P, const N: usize> fmt::Write for Canvas<P, N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

/// Writes as `print` does, and never fails.
#[cfg(feature = "ufmt")]
impl<P, const N: usize> ufmt_write::uWrite for Canvas<P, N> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}
