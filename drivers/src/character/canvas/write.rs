//! Writing on the canvas at a cursor.

use core::fmt;

use super::Canvas;
use crate::{
    Font, OutOfRange, Printed,
    character::{Glyph, Source, cell::Cell, text::Shape, typeset::typeset},
    text::{Outcome, compose, is_combining},
};

impl<P, const N: usize> Canvas<P, N> {
    /// Attaches a font for the characters that the ROM lacks. It applies to text written from now on.
    pub fn set_font(&mut self, font: &'static Font<'static>) {
        self.font = font;
    }

    /// Moves the cursor, counting from 0. Text written outside the panel is clipped.
    pub fn set_cursor(&mut self, column: u8, line: u8) {
        self.cursor = (column, line);
        self.previous = None;
    }

    /// The cursor's column and line.
    pub fn cursor(&self) -> (u8, u8) {
        self.cursor
    }

    /// Writes at the cursor, as `write!` does, and tells what could not be shown.
    ///
    /// `\n` goes to the start of the next line and `\r` to the start of this one. Nothing wraps:
    /// what does not fit a line is dropped, and so is a line below the last. See [`Source`] for where a
    /// character's dots come from.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    ///
    /// let printed = Canvas::new(Panel::AQM0802A).print("Łódź 21°C");
    /// assert_eq!(printed.fallbacks(), ['Ł', 'ź']);
    /// assert_eq!(printed.clipped(), 1);
    /// ```
    pub fn print(&mut self, text: &str) -> Printed {
        self.print_with(self.font, text)
    }

    /// [`print`](Self::print), with `font` in place of the attached one.
    pub fn print_with(&mut self, font: &Font<'_>, text: &str) -> Printed {
        let mut printed = Printed::default();
        for character in text.chars() {
            printed.note(self.put_char(character, font));
        }
        printed
    }

    /// The cells that the longest line of `text` takes. It is not always the number of characters:
    /// ガ takes two, and a combining accent none.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    ///
    /// assert_eq!(Canvas::new(Panel::WO1602I).text_width("バッテリー"), 6);
    /// ```
    pub fn text_width(&self, text: &str) -> usize {
        let (mut line, mut widest) = (0_usize, 0);
        for typed in typeset(text, *self.format(), self.font) {
            line = match typed.character {
                '\n' | '\r' => 0,
                _ => line.saturating_add(typed.width().into()),
            };
            widest = widest.max(line);
        }
        widest
    }

    /// Writes a glyph at the cursor.
    pub fn put_glyph(&mut self, glyph: Glyph) {
        self.put(Cell::Drawn(glyph));
    }

    /// Writes a character code at the cursor, to be sent as it is: for a module with another ROM.
    ///
    /// Drawing over the cell starts from that code's dots in the panel's ROM. Codes below the
    /// panel's number of slots are refused, since the driver owns the slots.
    pub fn put_code(&mut self, code: u8) -> Result<(), OutOfRange> {
        let rule = "a raw code must not be that of a CGRAM slot";
        OutOfRange::unless(code >= self.format().slots, rule)?;
        self.put(Cell::Raw(code));
        Ok(())
    }

    fn put_char(&mut self, character: char, font: &Font<'_>) -> Outcome {
        let (column, line) = self.cursor;
        if let '\n' | '\r' = character {
            self.set_cursor(0, line.saturating_add((character == '\n').into()));
            return Outcome::Shown;
        }
        let shape = Shape::of(character, self.format().rom, font);
        if shape.source != Source::ZeroWidth {
            return self.put_shape(character, &shape);
        }
        if !is_combining(character) {
            return Outcome::Shown;
        }
        match self.previous.and_then(|base| compose(base, character)) {
            Some(composed) => {
                self.cursor.0 = column.saturating_sub(1);
                self.put_shape(composed, &Shape::of(composed, self.format().rom, font))
            }
            None => Outcome::FellBack(character),
        }
    }

    fn put_shape(&mut self, character: char, shape: &Shape) -> Outcome {
        let (format, (column, line)) = (*self.format(), self.cursor);
        let (first, second) = Cell::of(character, &shape.dots, &format);
        // Half of ガ would read as カ.
        let last = column.saturating_add(second.is_some().into());
        if format.cell_at(last, line).is_none() {
            self.set_cursor(last.saturating_add(1), line);
            return Outcome::Clipped;
        }
        self.put(first);
        if let Some(second) = second {
            self.put(second);
        }
        self.previous = Some(character);
        shape.outcome(character)
    }

    fn put(&mut self, cell: Cell) {
        let (column, line) = self.cursor;
        self.grid.put(column, line, cell);
        self.set_cursor(column.saturating_add(1), line);
    }
}

/// Writes as [`Canvas::print`] does, and never fails.
impl<P, const N: usize> fmt::Write for Canvas<P, N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            self.put_char(character, self.font);
        }
        Ok(())
    }
}

crate::character::ufmt_write!([P, const N: usize] Canvas<P, N>);
