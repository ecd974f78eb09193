//! Word wrap, and a console that scrolls.

use super::Canvas;
use crate::{
    Font, Printed,
    character::{
        cell::Cell,
        grid::Grid,
        typeset::{Typed, typeset},
        write_traits,
    },
    text::Outcome,
};

/// Writes at the cursor with word wrap, and scrolls up at the last line. See [`Canvas::console`].
#[derive(Debug)]
pub struct Console<'a, const N: usize> {
    grid: &'a mut Grid<N>,
    font: &'static Font<'static>,
    /// Column and line. After a space that fell off a full line, the column is one beyond its end.
    cursor: &'a mut (u8, u8),
}

impl<P, const N: usize> Canvas<P, N> {
    /// Writes at the cursor with word wrap, and returns the text for which no line was left: the
    /// next page.
    ///
    /// A line breaks at a space or after a hyphen, and inside a word only if that is longer than a
    /// line. A no-break space keeps two words together. The rest of a line that wraps is
    /// blanked.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// let rest = canvas.print_wrapped("The filter is due for a change next week");
    /// assert_eq!(rest, "next week");
    /// ```
    pub fn print_wrapped<'t>(&mut self, text: &'t str) -> &'t str {
        let (format, font) = (*self.format(), self.font);
        let mut console = self.console();
        // The text from the last place to break on.
        let mut word = text;
        let mut is_at_break = true;
        for typed in typeset(text, format, font) {
            if is_at_break {
                word = typed.rest;
            }
            let (column, line) = *console.cursor;
            if line >= format.lines {
                return typed.rest;
            }
            if line + 1 == format.lines && console.must_wrap(&typed) {
                let start = console.word_start();
                console.blank_from(start.unwrap_or(column));
                *console.cursor = (0, format.lines);
                return if start.is_some() { word } else { typed.rest };
            }
            console.push(&typed);
            is_at_break = console.word_start() == Some(console.cursor.0) || console.cursor.0 == 0;
        }
        ""
    }

    /// A writer that wraps as [`print_wrapped`](Self::print_wrapped) does, and scrolls the whole
    /// picture up when it needs a line below the last. After a final `\n` that waits for more text,
    /// so no line stands empty.
    ///
    /// ```
    /// use core::fmt::Write;
    /// use dotglass::st7032i::{Canvas, Panel};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// for step in 1..=3 {
    ///     writeln!(canvas.console(), "{step} of 3 done")?;
    /// }
    /// assert_eq!(canvas.character(0, 0), Some('2'));
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    pub fn console(&mut self) -> Console<'_, N> {
        self.previous = None;
        Console {
            grid: &mut self.grid,
            font: self.font,
            cursor: &mut self.cursor,
        }
    }
}

impl<const N: usize> Console<'_, N> {
    /// Writes `text`, and tells what could not be shown.
    pub fn print(&mut self, text: &str) -> Printed {
        let mut printed = Printed::default();
        for typed in typeset(text, self.grid.format, self.font) {
            printed.note(self.push(&typed));
        }
        printed
    }

    fn push(&mut self, typed: &Typed<'_>) -> Outcome {
        let columns = self.grid.format.columns;
        if typed.character == '\r' {
            self.cursor.0 = 0;
            return Outcome::Shown;
        }
        self.scroll_to_cursor();
        if typed.character == '\n' {
            *self.cursor = (0, self.cursor.1 + 1);
        } else if is_space(typed) && self.cursor.0 >= columns {
            self.cursor.0 = columns + 1;
        } else if typed.width() > columns {
            return Outcome::Clipped;
        } else {
            while self.must_wrap(typed) {
                self.wrap();
            }
            match typed.character {
                // Unlike a blank cell, it is no place to break.
                '\u{A0}' | '\u{2007}' | '\u{202F}' => self.put(Cell::Raw(b' ')),
                _ => typed.cells().for_each(|cell| self.put(cell)),
            }
        }
        typed.outcome
    }

    fn must_wrap(&self, typed: &Typed<'_>) -> bool {
        let columns = self.grid.format.columns;
        let takes_room = !is_space(typed) && typed.width() <= columns;
        takes_room && self.cursor.0.saturating_add(typed.width()) > columns
    }

    /// Goes to the next line, and takes along the word that is under way.
    fn wrap(&mut self) {
        let (end, line) = *self.cursor;
        let start = self.word_start().unwrap_or(end);
        let mut word = heapless::Vec::<Cell, N>::new();
        for cell in (start..end).filter_map(|column| self.grid.get(column, line)) {
            _ = word.push(*cell);
        }
        self.blank_from(start);
        *self.cursor = (0, line + 1);
        self.scroll_to_cursor();
        word.into_iter().for_each(|cell| self.put(cell));
    }

    /// The column after the last place to break before the cursor, if its line has one.
    fn word_start(&self) -> Option<u8> {
        let (end, line) = *self.cursor;
        let is_blank = |column| self.grid.get(column, line).is_none_or(Cell::is_blank);
        let is_hyphen = |column: u8| {
            let character = self.grid.get(column, line).and_then(Cell::character);
            // At the start of a word it is a minus.
            character == Some('-') && column > 0 && !is_blank(column - 1)
        };
        let last = (0..end).rfind(|&column| is_blank(column) || is_hyphen(column))?;
        Some(last + 1)
    }

    /// Brings a cursor that is below the panel to the last line, by scrolling one line.
    fn scroll_to_cursor(&mut self) {
        let format = self.grid.format;
        if self.cursor.1 < format.lines {
            return;
        }
        for (column, line) in format.places() {
            let below = self.grid.get(column, line + 1).copied();
            self.grid.put(column, line, below.unwrap_or(Cell::BLANK));
        }
        self.cursor.1 = format.lines - 1;
    }

    fn blank_from(&mut self, first: u8) {
        for column in first..self.grid.format.columns {
            self.grid.put(column, self.cursor.1, Cell::BLANK);
        }
    }

    fn put(&mut self, cell: Cell) {
        self.grid.put(self.cursor.0, self.cursor.1, cell);
        self.cursor.0 += 1;
    }
}

/// A space at which a line may break, or a line's end.
fn is_space(typed: &Typed<'_>) -> bool {
    matches!(typed.character, ' ' | '\t' | '\n' | '\r' | '\u{3000}')
}

write_traits!([const N: usize] Console<'_, N>);
