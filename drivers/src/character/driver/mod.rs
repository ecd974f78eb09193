//! The calls that every character driver has and that send nothing.

mod canvas;
mod schedule;

use core::fmt;

pub(crate) use schedule::{Schedule, Shared};

use super::{
    Field, Glyph, Screen, TextDisplay,
    page::{Console, Content, FieldWriter, Page, Slotted},
    screen::Cells,
    slots::Frame,
};
use crate::{
    Font, OutOfRange, Printed,
    driver::{Chip, Driver},
};

impl<B, R, K: Chip, S: Screen> TextDisplay for Driver<B, R, K, S> {
    type Cell = S::Cell;

    fn page(&self) -> &Page<S::Cell> {
        self.picture().page()
    }

    fn page_mut(&mut self) -> &mut Page<S::Cell> {
        self.picture_mut().page_mut()
    }
}

impl<B, R, K: Chip, S: Screen> Driver<B, R, K, S> {
    /// See [`TextDisplay::set_cursor`].
    pub fn set_cursor(&mut self, column: u8, line: u8) {
        self.picture_mut().set_cursor(column, line);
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
    pub fn field<const N: usize>(&mut self, field: Field) -> FieldWriter<'_, N, S::Cell>
    where
        S: Cells<N>,
    {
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
    pub fn console<const N: usize>(&mut self) -> Console<'_, N, S::Cell>
    where
        S: Cells<N>,
    {
        self.page_mut().console()
    }

    /// See [`TextDisplay::bar`].
    pub fn bar(&mut self, field: Field, value: u32, full: u32) {
        self.page_mut().bar(field, value, full);
    }
}

impl<B, R, K: Chip, S: Screen<Cell: Slotted>> Driver<B, R, K, S> {
    /// See [`TextDisplay::set_font`].
    pub fn set_font(&mut self, font: &'static Font<'static>) {
        self.page_mut().font = font;
    }

    /// See [`TextDisplay::put_glyph`].
    pub fn put_glyph(&mut self, glyph: Glyph) {
        self.page_mut().put_glyph(glyph);
    }

    /// See [`TextDisplay::big_digits`].
    pub fn big_digits<const N: usize>(&mut self, field: Field) -> FieldWriter<'_, N, S::Cell>
    where
        S: Cells<N>,
    {
        self.page_mut().big_digits(field)
    }

    /// How many CGRAM slots the picture needs: its distinct cells that are not in the ROM.
    pub fn slots_needed<const N: usize>(&self) -> u8
    where
        S: Cells<N>,
    {
        Frame::<N>::new().copy(self.page())
    }
}

/// A canvas has the `clear` of a `DrawTarget` instead.
impl<B, R, K: Chip, S: Screen<Cell: Content<Dots = ()>>> Driver<B, R, K, S> {
    /// See [`TextDisplay::clear_screen`].
    pub fn clear(&mut self) {
        self.clear_screen();
    }
}

/// Writes as `print` does, and never fails.
impl<B, R, K: Chip, S: Screen> fmt::Write for Driver<B, R, K, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

/// Writes as `print` does, and never fails.
#[cfg(feature = "ufmt")]
impl<B, R, K: Chip, S: Screen> ufmt_write::uWrite for Driver<B, R, K, S> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}
