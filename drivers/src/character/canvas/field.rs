//! Fields: places for a value, which pad and align it.

use embedded_graphics::{prelude::*, primitives::Rectangle, text::Alignment};

use super::Canvas;
use crate::{
    Font, Printed,
    character::{
        cell::{Cell, push_through},
        grid::Grid,
        typeset::{Typed, typeset},
        write_traits,
    },
    text::Outcome,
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

    /// Its dots, for [`invert`](Canvas::invert) or for drawing.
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
pub(super) type Lettering = fn(&Typed<'_>, Option<char>) -> Columns;

/// From the left, each with its cell for the field's line and for the line below.
pub(super) type Columns = heapless::Vec<[Cell; 2], 4, u8>;

/// Takes the text of a [`Field`], by `print`, `write!` or `uwrite!`, in any number of pieces.
///
/// See [`Canvas::field`] and [`Canvas::big_digits`].
#[derive(Debug)]
pub struct FieldWriter<'a, const N: usize> {
    grid: &'a mut Grid<N>,
    font: &'static Font<'static>,
    field: Field,
    /// 1 or 2.
    lines: u8,
    padding: Cell,
    lettering: Lettering,
    previous: Option<char>,
    /// The cells in a line that the text takes so far.
    used: u8,
    /// How many of the last of those are a number.
    number: u8,
    is_full: bool,
}

impl<P, const N: usize> Canvas<P, N> {
    /// Blanks a field, and returns a writer for its text. The cursor stays where it is.
    ///
    /// What does not fit is dropped from the end. A number that would lose a digit is shown as `#`
    /// signs instead. A line break is a space.
    ///
    /// ```
    /// use core::fmt::Write;
    /// use dotglass::{character::Field, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// canvas.field(Field::left(0, 0, 12)).print("バッテリー");
    /// write!(canvas.field(Field::right(12, 0, 4)), "{}%", 100)?;
    /// assert_eq!(canvas.character(15, 0), Some('%'));
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    pub fn field(&mut self, field: Field) -> FieldWriter<'_, N> {
        self.field_writer(field, 1, Cell::BLANK, |typed, _| {
            let mut columns = Columns::new();
            typed.cells().for_each(|cell| _ = columns.push([cell; 2]));
            columns
        })
    }

    pub(super) fn field_writer(
        &mut self,
        field: Field,
        lines: u8,
        padding: Cell,
        lettering: Lettering,
    ) -> FieldWriter<'_, N> {
        let is_outside = field.line >= self.format().lines;
        let mut writer = FieldWriter {
            field: field.within(self.format().columns),
            grid: &mut self.grid,
            font: self.font,
            lines,
            padding,
            lettering,
            previous: None,
            used: 0,
            number: 0,
            is_full: is_outside,
        };
        (0..writer.field.width).for_each(|at| writer.put(at, [padding; 2]));
        writer
    }
}

impl<const N: usize> FieldWriter<'_, N> {
    /// Adds to the field's text, and tells what could not be shown.
    pub fn print(&mut self, text: &str) -> Printed {
        let mut printed = Printed::default();
        self.shift(self.field.indent(self.used), 0);
        for typed in typeset(text, self.grid.format, self.font) {
            printed.note(self.push(&typed));
        }
        self.shift(0, self.field.indent(self.used));
        printed
    }

    /// Adds a character, while the text is at the left.
    fn push(&mut self, typed: &Typed<'_>) -> Outcome {
        let columns = (self.lettering)(typed, self.previous.replace(typed.character));
        let width = columns.len() as u8;
        let is_digit = matches!(typed.character, '0'..='9' | '⁰' | '¹' | '²' | '³' | '⁴'..='⁹');
        let is_separator = self.number > 0 && matches!(typed.character, '.' | ',' | ':');
        if self.is_full || self.used + width > self.field.width {
            self.is_full = true;
            if is_digit {
                let number = self.used - self.number..self.used;
                number.for_each(|at| self.put(at, [Cell::ascii(b'#'); 2]));
            }
            // After a separator, the number may have more digits.
            if !is_separator {
                self.number = 0;
            }
            return Outcome::Clipped;
        }
        for cells in columns {
            self.put(self.used, cells);
            self.used += 1;
        }
        self.number = match is_digit || is_separator {
            true => self.number + width,
            false => 0,
        };
        typed.outcome
    }

    /// Moves the text from one indent to another.
    fn shift(&mut self, from: u8, to: u8) {
        let (first, width) = (
            usize::from(self.field.column),
            usize::from(self.field.width),
        );
        for line in (0..self.lines).filter_map(|down| self.field.line.checked_add(down)) {
            let cells = self.grid.line_mut(line).get_mut(first..first + width);
            let cells = cells.unwrap_or_default();
            for _ in from..to {
                push_through(cells.iter_mut(), self.padding);
            }
            for _ in to..from {
                push_through(cells.iter_mut().rev(), self.padding);
            }
        }
    }

    fn put(&mut self, at: u8, cells: [Cell; 2]) {
        for (down, cell) in (0..self.lines).zip(cells) {
            let line = self.field.line.saturating_add(down);
            self.grid.put(self.field.column + at, line, cell);
        }
    }
}

write_traits!([const N: usize] FieldWriter<'_, N>);
