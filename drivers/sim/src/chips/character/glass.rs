//! From the RAM to the glass.

use embedded_graphics::geometry::Size;

use super::{Core, Target};
use crate::{
    Glass,
    view::{Character, Characters},
};

/// How the chip's two lines lie on the glass.
#[derive(Clone, Copy, Debug)]
pub struct Cells {
    pub columns: u8,
    pub rows: u8,
    pub layout: Layout,
}

/// Where the rows begin.
#[derive(Clone, Copy, Debug)]
pub enum Layout {
    /// Rows 2 and 3 continue rows 0 and 1.
    Usual,
    /// One row goes on in the chip's second line: from this column, or else from its middle.
    Split(Option<u8>),
    /// At these addresses.
    Starts([u8; 4]),
}

impl Cells {
    /// The chip's line for a cell, and the cell's place in it.
    pub fn place(self, column: u8, row: u8) -> (u8, u8) {
        match self.layout {
            Layout::Split(at) if self.rows == 1 => {
                let past = column.checked_sub(at.unwrap_or(self.columns.div_ceil(2)));
                past.map_or((0, column), |place| (1, place))
            }
            Layout::Starts(starts) => {
                let start = starts[usize::from(row)];
                (start / 0x40, start % 0x40 + column)
            }
            Layout::Usual | Layout::Split(_) => (row % 2, row / 2 * self.columns + column),
        }
    }
}

impl Core {
    /// The address that a place in a line shows, if the chip drives that line.
    fn shown_at(&self, (line, place): (u8, u8)) -> Option<u8> {
        let address = line * 0x40 + (place + self.modes.shift) % self.line_length();
        (line == 0 || self.modes.two_lines).then_some(address)
    }

    /// `dots` gives the rows of a code.
    pub fn glass(&self, cells: Cells, dots: impl Fn(u8) -> [u8; 8]) -> Glass {
        let m = &self.modes;
        let size = Size::new(u32::from(cells.columns) * 5, u32::from(cells.rows) * 8);
        Glass::paint(size, |x, y| {
            let y = if m.double_height { y / 2 } else { y } as u8;
            let shown = self.shown_at(cells.place((x / 5) as u8, y / 8));
            let Some(address) = shown.filter(|_| m.display_on) else {
                return (false, false);
            };
            let row = dots(self.text[usize::from(address)])[usize::from(y % 8)];
            let at_cursor = self.target == Target::Text && self.address == address;
            let dot = row << (x % 5) & 0x10 != 0 || at_cursor && m.underline && y % 8 == 7;
            (dot, dot || at_cursor && m.blink)
        })
    }

    /// What the cells hold, whether or not the display is on. `character` gives that of a code.
    pub fn characters(&self, cells: Cells, character: impl Fn(u8) -> Character) -> Characters {
        let code = |column, row| {
            let address = self.shown_at(cells.place(column, row));
            address.map_or(b' ', |address| self.text[usize::from(address)])
        };
        let row =
            |row| Vec::from_iter((0..cells.columns).map(|column| character(code(column, row))));
        Characters((0..cells.rows).map(row).collect())
    }

    /// The rows of a CGRAM slot.
    pub fn slot(&self, slot: u8) -> [u8; 8] {
        self.glyphs.as_chunks().0[usize::from(slot)].map(|row| row & 0x1F)
    }
}
