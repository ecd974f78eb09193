//! Fields: places for a value, which pad and align it.

use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle, text::Alignment};

use super::{Content, Page, strip::Strip, typeset::Typed};
use crate::{
    Printed,
    text::{CharMap, Outcome, char_map},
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

/// How a field shows a character: it adds the columns for it, given the character before it.
type Lettering<C> = fn(&mut Strip<'_, C>, &Typed<C>, Option<char>);

/// Takes the text of a [`Field`], by `print`, `write!` or `uwrite!`, in any number of pieces.
///
/// See [`field`](crate::TextDisplay::field) and [`big_digits`](crate::TextDisplay::big_digits).
/// `N` is that of the display, and 0 where that is not known. It changes nothing.
#[derive(Debug)]
pub struct FieldWriter<'a, const N: usize, C: Content = crate::character::canvas::Cell> {
    strip: Strip<'a, C>,
    lettering: Lettering<C>,
    previous: Option<char>,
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

/// What a character may be in a number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Digit,
    /// A sign or a point.
    Lead,
    /// It stands only between digits.
    Joint,
}

const PARTS: CharMap<Part> = char_map!(Part {
    '\'' => Joint,
    '+'..='.' => Lead,
    '/' => Joint,
    '0'..='9' => Digit,
    ':' | 'E' | '_' | 'e' | '\u{A0}' => Joint,
    '±' => Lead,
    '²'..='³' | '¹' | '¼'..='¾' => Digit,
    '\u{2007}' | '\u{2009}' | '’' | '\u{202F}' => Joint,
    '⁰' | '⁴'..='⁹' => Digit,
    '−' => Lead,
    '０'..='９' => Digit,
});

impl Number {
    /// With one more character, in the cell `at` unless it did not fit.
    fn and(self, part: Option<Part>, at: Option<u8>) -> Self {
        match (self, part, at) {
            (Self::Digits(_), Some(_), _) | (Self::Begun(_), Some(Part::Lead), _) => self,
            (_, Some(Part::Digit), Some(at)) => Self::Digits(at),
            (_, Some(Part::Lead), Some(at)) => Self::Begun(at),
            _ => Self::None,
        }
    }
}

impl<C: Content> Page<C> {
    pub(crate) fn field<const N: usize>(&mut self, field: Field) -> FieldWriter<'_, N, C> {
        FieldWriter::new(Strip::new(self, field, 1, C::BLANK), |strip, typed, _| {
            typed.cells().iter().for_each(|&cell| strip.add(cell, cell));
        })
    }
}

impl<'a, const N: usize, C: Content> FieldWriter<'a, N, C> {
    pub(super) fn new(strip: Strip<'a, C>, lettering: Lettering<C>) -> Self {
        Self {
            is_full: strip.field.line >= strip.page.format.lines,
            strip,
            lettering,
            previous: None,
            number: Number::None,
        }
    }

    /// Adds to the field's text, and tells what could not be shown.
    #[inline(never)] // As for `slots::allocate::adopt`.
    pub fn print(&mut self, text: &str) -> Printed {
        let (field, mut printed) = (self.strip.field, Printed::default());
        self.strip.shift(field.indent(self.strip.used), 0);
        for typed in self.strip.page.typeset(text).after(self.previous) {
            printed.note(self.push(&typed));
        }
        self.strip.shift(0, field.indent(self.strip.used));
        printed
    }

    /// Adds a character, while the text is at the left.
    fn push(&mut self, typed: &Typed<C>) -> Outcome {
        if typed.width == 0 {
            return typed.outcome;
        }
        let (strip, part) = (&mut self.strip, PARTS.get(typed.character));
        if typed.rejoins {
            strip.cut(strip.used.saturating_sub(1));
        }
        let (start, width, was_full) = (strip.used, strip.field.width, self.is_full);
        (self.lettering)(strip, typed, self.previous.take());
        self.is_full |= strip.used > width;
        let before = self.number;
        self.number = before.and(part, (!self.is_full).then_some(start));
        if !self.is_full {
            self.previous = (typed.width == 1).then_some(typed.character);
            return typed.outcome;
        }
        let hashes = match before {
            _ if part != Some(Part::Digit) => 0..0,
            Number::Digits(first) => first..start,
            Number::Begun(first) => first..width,
            Number::None if was_full => 0..0,
            Number::None => start..width,
        };
        strip.cut(start.max(hashes.end));
        strip.fill(hashes, C::ascii(b'#'));
        Outcome::Clipped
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
