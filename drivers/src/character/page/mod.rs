//! A panel's cells, and the text and layout on them. It is written once, for whatever a cell holds.

mod bar;
mod big_digits;
mod content;
mod display;
mod field;
mod format;
mod marquee;
mod resolve;
mod strip;
mod typeset;
mod wrap;
mod write;

use core::ops::{Deref, DerefMut};

pub use content::{Content, Gauge, Meaning, Slotted};
pub use display::TextDisplay;
pub use field::{Field, FieldWriter};
pub use format::{Format, MAX_CELLS, MAX_COLUMNS};
pub use resolve::{NO_FONT, REPLACEMENT, Shape, Source, bases, stand_in};
pub use typeset::Typesetter;
pub use wrap::Console;

use crate::Font;

/// A panel's cells, line by line, and the state of the text on them.
///
/// A screen keeps one with an array of `Cells`, of which those that the panel lacks stay blank.
/// The methods are on the one with a slice, so they serve any size.
#[derive(Clone, Debug)]
pub struct Page<C: Content, Cells: ?Sized = [C]> {
    pub(crate) format: Format<C::Dots>,
    pub(crate) font: &'static Font<'static>,
    /// Column and line.
    pub(crate) cursor: (u8, u8),
    /// The character in the cell before the cursor, for an accent or a voice mark to join.
    previous: Option<char>,
    pub(crate) cells: Cells,
}

impl<C: Content, const N: usize> Page<C, [C; N]> {
    pub(crate) const fn new(format: Format<C::Dots>) -> Self {
        const { assert!(N <= MAX_CELLS) };
        Self {
            format,
            font: &NO_FONT,
            cursor: (0, 0),
            previous: None,
            cells: const { [C::BLANK; N] },
        }
    }
}

impl<C: Content, const N: usize> Deref for Page<C, [C; N]> {
    type Target = Page<C>;

    fn deref(&self) -> &Page<C> {
        self
    }
}

impl<C: Content, const N: usize> DerefMut for Page<C, [C; N]> {
    fn deref_mut(&mut self) -> &mut Page<C> {
        self
    }
}

impl<C: Content> Page<C> {
    pub(crate) fn get(&self, column: u8, line: u8) -> Option<&C> {
        self.cells.get(self.format.cell_at(column, line)?)
    }

    pub(crate) fn get_mut(&mut self, column: u8, line: u8) -> Option<&mut C> {
        self.cells.get_mut(self.format.cell_at(column, line)?)
    }

    /// A line's cells. There are none below the panel.
    pub(crate) fn line_mut(&mut self, line: u8) -> &mut [C] {
        let inside = line < self.format.lines;
        let cells = self.cells.get_mut(self.format.line(line));
        cells.filter(|_| inside).unwrap_or_default()
    }

    /// Replaces a cell, unless it is outside the panel.
    pub(crate) fn put(&mut self, column: u8, line: u8, cell: C) {
        if let Some(place) = self.get_mut(column, line) {
            *place = cell;
        }
    }

    /// Replaces every cell, and sends the cursor to the top left.
    pub(crate) fn fill(&mut self, cell: C) {
        let cells = self.cells.iter_mut().take(self.format.cells());
        cells.for_each(|place| *place = cell);
        self.set_cursor(0, 0);
    }

    /// Takes another page's cursor.
    pub(crate) fn follow(&mut self, other: &Self) {
        (self.cursor, self.previous) = (other.cursor, other.previous);
    }
}
