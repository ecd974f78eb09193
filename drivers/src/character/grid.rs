//! The cells of a picture.

use core::ops::Range;

use super::{cell::Cell, format::Format};

/// A panel's cells, line by line. Those of the `N` that it does not have stay blank.
#[derive(Clone, Debug)]
pub(super) struct Grid<const N: usize> {
    pub format: Format,
    pub cells: [Cell; N],
    /// The one that needs the most slots, until its first cell is written over.
    pub marquee: Option<Marquee>,
}

/// A field whose text is moving.
#[derive(Clone, Copy, Debug)]
pub(super) struct Marquee {
    pub column: u8,
    pub line: u8,
    pub width: u8,
    /// No step of it needs more slots than this.
    pub slots: u8,
}

impl Marquee {
    /// The indexes of its cells.
    pub fn cells(&self, format: &Format) -> Range<usize> {
        let first = format.line(self.line).start + usize::from(self.column);
        first..first + usize::from(self.width)
    }
}

impl<const N: usize> Grid<N> {
    pub const fn new(format: Format) -> Self {
        const { assert!(N <= super::format::MAX_CELLS) };
        Self {
            format,
            cells: [Cell::BLANK; N],
            marquee: None,
        }
    }

    pub fn get(&self, column: u8, line: u8) -> Option<&Cell> {
        self.cells.get(self.format.cell_at(column, line)?)
    }

    pub fn get_mut(&mut self, column: u8, line: u8) -> Option<&mut Cell> {
        self.cells.get_mut(self.format.cell_at(column, line)?)
    }

    /// A line's cells. There are none below the panel.
    pub fn line_mut(&mut self, line: u8) -> &mut [Cell] {
        let inside = line < self.format.lines;
        let cells = self.cells.get_mut(self.format.line(line));
        cells.filter(|_| inside).unwrap_or_default()
    }

    /// Replaces a cell, unless it is outside the panel.
    pub fn put(&mut self, column: u8, line: u8, cell: Cell) {
        self.marquee
            .take_if(|marquee| (marquee.column, marquee.line) == (column, line));
        if let Some(place) = self.get_mut(column, line) {
            *place = cell;
        }
    }

    /// Takes what fits this panel of another grid.
    pub fn copy_from(&mut self, other: &Self) {
        for (cell, (column, line)) in self.cells.iter_mut().zip(self.format.places()) {
            let theirs = other.get(column, line).unwrap_or(&Cell::BLANK);
            *cell = theirs.moved(&other.format, &self.format);
        }
        self.marquee = other.marquee;
    }
}
