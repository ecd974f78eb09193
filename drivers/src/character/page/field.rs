//! Fields: places for a value, which pad and align it.

use core::{fmt, ops::Range};

use embedded_graphics::{prelude::*, primitives::Rectangle, text::Alignment};

use super::{Content, Format, Page, typeset::Typed};
use crate::{
    Printed,
    text::{CharSet, Outcome, char_set},
};

/// `width` cells of one line, from `column` on, and how text is aligned in them.
///
/// What lies beyond the panel is not part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub(super) column: u8,
    pub(super) line: u8,
    pub(super) width: u8,
    alignment: Alignment,
}

impl Field {
    /// A field whose text starts in its first cell.
    pub const fn left(column: u8, line: u8, width: u8) -> Self {
        Self {
            column,
            line,
            width,
            alignment: Alignment::Left,
        }
    }

    /// A field whose text is in its middle, or half a cell to the left of that.
    pub const fn center(column: u8, line: u8, width: u8) -> Self {
        Self {
            alignment: Alignment::Center,
            ..Self::left(column, line, width)
        }
    }

    /// A field whose text ends in its last cell.
    pub const fn right(column: u8, line: u8, width: u8) -> Self {
        Self {
            alignment: Alignment::Right,
            ..Self::left(column, line, width)
        }
    }

    /// Its dots, for [`invert`](crate::character::Canvas::invert) or for drawing.
    pub const fn area(&self) -> Rectangle {
        let corner = Point::new(self.column as i32 * 5, self.line as i32 * 8);
        Rectangle::new(corner, Size::new(self.width as u32 * 5, 8))
    }

    pub(super) fn within(mut self, columns: u8) -> Self {
        self.width = self.width.min(columns.saturating_sub(self.column));
        self
    }

    /// The blank cells before a text of `used` cells.
    fn indent(&self, used: u8) -> u8 {
        match self.alignment {
            Alignment::Left => 0,
            Alignment::Center => self.width.saturating_sub(used) / 2,
            Alignment::Right => self.width.saturating_sub(used),
        }
    }
}

/// How a field shows a character: the columns of cells for it, given the character before it.
type Lettering<C> = fn(&Typed<C>, Option<char>, &Format<<C as Content>::Dots>) -> Columns<C>;

/// From the left, each with its cell for the field's line and for the line below.
pub(super) type Columns<C> = heapless::Vec<[C; 2], 4, u8>;

/// Takes the text of a [`Field`], by `print`, `write!` or `uwrite!`, in any number of pieces.
///
/// See [`field`](crate::TextDisplay::field) and [`big_digits`](crate::TextDisplay::big_digits).
/// `N` is that of the display, and 0 where that is not known. It changes nothing.
#[derive(Debug)]
pub struct FieldWriter<'a, const N: usize, C: Content = crate::character::canvas::Cell> {
    page: &'a mut Page<C>,
    field: Field,
    /// 1 or 2.
    lines: u8,
    padding: C,
    lettering: Lettering<C>,
    previous: Option<char>,
    /// The cells in a line that the text takes so far.
    used: u8,
    number: Number,
    is_full: bool,
}

/// How the text so far ends, and from which cell.
#[derive(Clone, Copy, Debug)]
enum Number {
    None,
    /// In a sign or a point, which a digit would make a number of.
    Begun(u8),
    Digits(u8),
}

impl Number {
    /// With one more character, in the cell `at` unless it did not fit.
    fn and(self, character: char, at: Option<u8>) -> Self {
        const LEADS: CharSet = char_set!['+'..='.', '±', '−'];
        const JOINS: CharSet = char_set![
            '\'', '/', ':', 'E', '_', 'e', '\u{A0}', '\u{2007}', '\u{2009}', '’', '\u{202F}'
        ];
        let (leads, joins) = (LEADS.contains(character), JOINS.contains(character));
        match (self, at) {
            (Self::Digits(_), _) if is_digit(character) || leads || joins => self,
            (_, Some(at)) if is_digit(character) => Self::Digits(at),
            (Self::Begun(_), _) if leads => self,
            (_, Some(at)) if leads => Self::Begun(at),
            _ => Self::None,
        }
    }
}

fn is_digit(character: char) -> bool {
    const DIGITS: CharSet = char_set![
        '0'..='9',
        '²'..='³',
        '¹',
        '¼'..='¾',
        '⁰',
        '⁴'..='⁹',
        '０'..='９'
    ];
    DIGITS.contains(character)
}

impl<C: Content> Page<C> {
    pub(crate) fn field<const N: usize>(&mut self, field: Field) -> FieldWriter<'_, N, C> {
        FieldWriter::new(self, field, 1, C::BLANK, |typed, _, _| {
            let mut columns = Columns::new();
            typed
                .cells()
                .iter()
                .for_each(|&cell| _ = columns.push([cell; 2]));
            columns
        })
    }
}

impl<'a, const N: usize, C: Content> FieldWriter<'a, N, C> {
    pub(super) fn new(
        page: &'a mut Page<C>,
        field: Field,
        lines: u8,
        padding: C,
        lettering: Lettering<C>,
    ) -> Self {
        let mut writer = Self {
            field: field.within(page.format.columns),
            is_full: field.line >= page.format.lines,
            page,
            lines,
            padding,
            lettering,
            previous: None,
            used: 0,
            number: Number::None,
        };
        writer.fill(0..writer.field.width, padding);
        writer
    }

    /// Adds to the field's text, and tells what could not be shown.
    pub fn print(&mut self, text: &str) -> Printed {
        let mut typeset = self.page.typeset(text);
        let mut printed = Printed::default();
        self.shift(self.field.indent(self.used), 0);
        if typeset.join(self.previous) {
            self.used = self.used.saturating_sub(1);
            self.fill(self.used..self.field.width, self.padding);
        }
        for typed in typeset {
            printed.note(self.push(&typed));
        }
        self.shift(0, self.field.indent(self.used));
        printed
    }

    /// Adds a character, while the text is at the left.
    fn push(&mut self, typed: &Typed<C>) -> Outcome {
        if typed.width == 0 {
            return typed.outcome;
        }
        let columns = (self.lettering)(typed, self.previous.take(), &self.page.format);
        let was_full = self.is_full;
        self.is_full |= self.used + columns.len() as u8 > self.field.width;
        if self.is_full {
            let hashes = match self.number {
                _ if !is_digit(typed.character) => 0..0,
                Number::Digits(start) => start..self.used,
                Number::Begun(start) => start..self.field.width,
                Number::None if was_full => 0..0,
                Number::None => self.used..self.field.width,
            };
            self.used = self.used.max(hashes.end);
            self.fill(hashes, C::ascii(b'#'));
            self.number = self.number.and(typed.character, None);
            return Outcome::Clipped;
        }
        self.number = self.number.and(typed.character, Some(self.used));
        self.previous = (typed.width == 1).then_some(typed.character);
        for &cells in &columns {
            self.put(self.used, cells);
            self.used += 1;
        }
        typed.outcome
    }

    /// Moves the text from one indent to another.
    fn shift(&mut self, from: u8, to: u8) {
        let (first, used) = (usize::from(self.field.column), usize::from(self.used));
        for line in (0..self.lines).map(|down| self.field.line.saturating_add(down)) {
            for step in 0..used {
                // The front cell goes first, and trades places with padding.
                let at = first + if to > from { used - 1 - step } else { step };
                let places = [at + usize::from(from), at + usize::from(to)];
                if let Ok([old, new]) = self.page.line_mut(line).get_disjoint_mut(places) {
                    core::mem::swap(old, new);
                }
            }
        }
    }

    fn fill(&mut self, cells: Range<u8>, cell: C) {
        cells.for_each(|at| self.put(at, [cell; 2]));
    }

    fn put(&mut self, at: u8, cells: [C; 2]) {
        for (down, &cell) in (0..self.lines).zip(&cells) {
            let line = self.field.line.saturating_add(down);
            self.page.put(self.field.column + at, line, cell);
        }
    }
}

/// Writes as `print` does, and never fails.
impl<const N: usize, C: Content> fmt::Write for FieldWriter<'_, N, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

/// Writes as `print` does, and never fails.
#[cfg(feature = "ufmt")]
impl<const N: usize, C: Content> ufmt_write::uWrite for FieldWriter<'_, N, C> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}
