//! Word wrap, and a console that scrolls.

use core::fmt;

use super::{Content, MAX_COLUMNS, Page, typeset::Typed};
use crate::{Printed, text::Outcome};

const SOFT_HYPHEN: char = '\u{AD}';
const ZERO_WIDTH_SPACE: char = '\u{200B}';

/// Writes at the cursor with word wrap, and scrolls up at the last line.
///
/// See [`console`](crate::TextDisplay::console). `N` is as for a [`FieldWriter`](super::FieldWriter).
#[derive(Debug)]
pub struct Console<'a, const N: usize, C: Content = crate::character::canvas::Cell> {
    /// After a space that fell off a full line, the cursor is one beyond its end.
    page: &'a mut Page<C>,
    /// The last place to break in the cursor's line that no cell shows.
    unseen: Option<Break>,
}

/// A place to break a line.
#[derive(Clone, Copy, Debug)]
struct Break {
    /// The first that goes to the next line.
    column: u8,
    takes_hyphen: bool,
}

impl<C: Content> Page<C> {
    pub(crate) fn print_wrapped<'t>(&mut self, text: &'t str) -> &'t str {
        let lines = self.format.lines;
        let mut console = self.console::<0>();
        let mut typeset = console.page.typeset(text);
        // The text from the last place to break on, and from the next character on.
        let (mut word, mut rest) = (text, text);
        while let Some(typed) = typeset.next() {
            let line = console.page.cursor.1;
            if line >= lines {
                return rest;
            }
            if line + 1 == lines && console.must_wrap(&typed) {
                let place = console.last_break();
                console.end_line(place);
                return if place.is_some() { word } else { rest };
            }
            console.push(&typed);
            rest = typeset.rest();
            let column = console.page.cursor.0;
            if column == 0
                || console
                    .last_break()
                    .is_some_and(|place| place.column == column)
            {
                word = rest;
            }
        }
        ""
    }

    pub(crate) fn console<const N: usize>(&mut self) -> Console<'_, N, C> {
        Console {
            page: self,
            unseen: None,
        }
    }
}

impl<const N: usize, C: Content> Console<'_, N, C> {
    /// Writes `text`, and tells what could not be shown.
    pub fn print(&mut self, text: &str) -> Printed {
        let mut printed = Printed::default();
        for typed in self.page.typeset(text).after(self.page.previous) {
            self.page.rejoin(&typed);
            printed.note(self.push(&typed));
        }
        printed
    }

    fn push(&mut self, typed: &Typed<C>) -> Outcome {
        let (columns, column) = (self.page.format.columns, self.page.cursor.0);
        let takes_hyphen = typed.character == SOFT_HYPHEN;
        if takes_hyphen || typed.character == ZERO_WIDTH_SPACE {
            if column > 0 && column.saturating_add(takes_hyphen.into()) <= columns {
                self.unseen = Some(Break {
                    column,
                    takes_hyphen,
                });
            }
        } else if typed.character == '\r' {
            self.start_line(self.page.cursor.1);
        } else if typed.width > 0 {
            self.scroll_to_cursor();
            if typed.character == '\n' {
                self.start_line(self.page.cursor.1 + 1);
            } else if is_space(typed) && column >= columns {
                self.page.set_cursor(columns + 1, self.page.cursor.1);
            } else if typed.width > columns {
                return Outcome::Clipped;
            } else {
                while self.must_wrap(typed) {
                    self.wrap();
                }
                match typed.character {
                    '\u{A0}' | '\u{2007}' | '\u{202F}' => self.page.push(C::raw(b' ')),
                    _ => _ = self.page.put_typed(typed),
                }
            }
        }
        typed.outcome
    }

    fn must_wrap(&self, typed: &Typed<C>) -> bool {
        let columns = self.page.format.columns;
        let takes_room = !is_space(typed) && (1..=columns).contains(&typed.width);
        takes_room && self.page.cursor.0.saturating_add(typed.width) > columns
    }

    /// Goes to the next line, and takes along the word that is under way.
    fn wrap(&mut self) {
        let ((end, line), place) = (self.page.cursor, self.last_break());
        let mut word = heapless::Vec::<C, MAX_COLUMNS>::new();
        let columns = place.map_or(end, |place| place.column)..end;
        for cell in columns.filter_map(|column| self.page.get(column, line)) {
            _ = word.push(*cell);
        }
        self.end_line(place);
        self.scroll_to_cursor();
        word.iter().for_each(|&cell| self.page.push(cell));
    }

    /// The last place to break before the cursor, if its line has one.
    fn last_break(&self) -> Option<Break> {
        let (end, line) = self.page.cursor;
        let is_blank = |column| self.page.get(column, line).is_none_or(C::is_blank);
        // At the start of a word it is a minus.
        let is_hyphen = |column: u8| {
            self.page.get(column, line).is_some_and(C::is_hyphen)
                && column > 0
                && !is_blank(column - 1)
        };
        let first = self.unseen.map_or(0, |place| place.column - 1);
        let last = (first..end).rfind(|&column| is_blank(column) || is_hyphen(column));
        let seen = last.map(|last| Break {
            column: last + 1,
            takes_hyphen: false,
        });
        seen.or(self.unseen)
    }

    /// Blanks the line from `place`, or else from the cursor, and goes to the next.
    fn end_line(&mut self, place: Option<Break>) {
        let (end, line) = self.page.cursor;
        for column in place.map_or(end, |place| place.column)..self.page.format.columns {
            self.page.put(column, line, C::BLANK);
        }
        if let Some(place) = place.filter(|place| place.takes_hyphen) {
            self.page.put(place.column, line, C::ascii(b'-'));
        }
        self.start_line(line + 1);
    }

    fn start_line(&mut self, line: u8) {
        self.page.set_cursor(0, line);
        self.unseen = None;
    }

    /// Brings a cursor that is below the panel to the last line, by scrolling one line.
    fn scroll_to_cursor(&mut self) {
        let format = self.page.format;
        if self.page.cursor.1 < format.lines {
            return;
        }
        for (column, line) in format.places() {
            let below = self.page.get(column, line + 1).copied();
            self.page.put(column, line, below.unwrap_or(C::BLANK));
        }
        self.page.cursor.1 = format.lines - 1;
    }
}

/// A space at which a line may break, or a line's end.
fn is_space<C>(typed: &Typed<C>) -> bool {
    matches!(typed.character, ' ' | '\t' | '\n' | '\r' | '\u{3000}')
}

/// Writes as `print` does, and never fails.
impl<const N: usize, C: Content> fmt::Write for Console<'_, N, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

/// Writes as `print` does, and never fails.
#[cfg(feature = "ufmt")]
impl<const N: usize, C: Content> ufmt_write::uWrite for Console<'_, N, C> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}
