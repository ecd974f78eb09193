//! Writing at a cursor.

use super::{Content, Meaning, Page, Typesetter, typeset::Typed};
use crate::{Font, OutOfRange, Printed, character::Glyph, text::Outcome};

impl<C: Content> Page<C> {
    pub(crate) fn set_cursor(&mut self, column: u8, line: u8) {
        (self.cursor, self.previous) = ((column, line), None);
    }

    pub(crate) fn print(&mut self, text: &str) -> Printed {
        self.print_with(self.font, text)
    }

    pub(crate) fn print_with(&mut self, font: &Font<'_>, text: &str) -> Printed {
        let mut printed = Printed::default();
        for typed in Typesetter::new(text, self.format, font).after(self.previous) {
            self.rejoin(&typed);
            printed.note(self.put_typed(&typed));
        }
        printed
    }

    pub(crate) fn text_width(&self, text: &str) -> usize {
        let (mut line, mut widest) = (0_usize, 0);
        for typed in self.typeset(text) {
            line = match typed.character {
                '\n' | '\r' => 0,
                _ => line.saturating_add(typed.width.into()),
            };
            widest = widest.max(line);
        }
        widest
    }

    pub(crate) fn put_glyph(&mut self, glyph: Glyph) {
        self.push(C::shaped(Meaning::Drawing, glyph, &self.format));
    }

    pub(crate) fn put_code(&mut self, code: u8) -> Result<(), OutOfRange> {
        let rule = "a raw code must not be that of a CGRAM slot";
        OutOfRange::unless(code >= self.format.slots, rule)?;
        self.push(C::raw(code));
        Ok(())
    }

    pub(crate) fn typeset<'t>(&self, text: &'t str) -> Typesetter<'t, 'static, C> {
        Typesetter::new(text, self.format, self.font)
    }

    /// Takes the last character back if `typed` replaces it.
    pub(super) fn rejoin(&mut self, typed: &Typed<C>) {
        if typed.rejoins {
            self.cursor.0 = self.cursor.0.saturating_sub(1);
            self.put(self.cursor.0, self.cursor.1, C::BLANK);
        }
    }

    /// Writes a cell at the cursor.
    pub(super) fn push(&mut self, cell: C) {
        let (column, line) = self.cursor;
        self.put(column, line, cell);
        self.set_cursor(column.saturating_add(1), line);
    }

    pub(super) fn put_typed(&mut self, typed: &Typed<C>) -> Outcome {
        let (column, line) = self.cursor;
        let end = column.saturating_add(typed.width);
        if let '\n' | '\r' = typed.character {
            self.set_cursor(0, line.saturating_add((typed.character == '\n').into()));
        } else if typed.width > 0 {
            // Half of ガ would read as カ.
            if end > self.format.columns || line >= self.format.lines {
                self.set_cursor(end, line);
                return Outcome::Clipped;
            }
            typed.cells().iter().for_each(|&cell| self.push(cell));
            self.previous = (typed.width == 1).then_some(typed.character);
        }
        typed.outcome
    }
}
