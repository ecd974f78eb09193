//! Where a panel's cells lie in the chip's RAM.

pub(super) const MAX_COLUMNS: u8 = 40;
pub(super) const MAX_LINES: u8 = 4;

/// The chip's DDRAM is one line of this many cells, or two of half as many.
pub(super) const DDRAM_CELLS: u8 = 80;
/// The address of the chip's second line.
pub(super) const SECOND: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Layout {
    pub columns: u8,
    pub lines: u8,
    pub starts: [u8; MAX_LINES as usize],
    /// The column from which a panel's only line goes on in the chip's second.
    pub split: Option<u8>,
}

impl Layout {
    /// Whether the glass uses the chip's second line.
    pub const fn has_two_lines(&self) -> bool {
        self.lines > 1 || self.split.is_some() || self.starts[0] >= SECOND
    }

    /// The cells in a line of the chip.
    pub const fn line_length(&self) -> u8 {
        if self.has_two_lines() {
            DDRAM_CELLS / 2
        } else {
            DDRAM_CELLS
        }
    }

    /// Whether each line of the glass has a line of the chip to itself, as a shift needs.
    pub const fn can_shift(&self) -> bool {
        self.lines <= 2 && self.split.is_none()
    }

    /// The DDRAM address of a cell, and how many cells follow on from there, itself included.
    /// `None` outside the panel.
    pub fn address(&self, column: u8, line: u8) -> Option<(u8, u8)> {
        let start = *self.starts.get(usize::from(line))?;
        if column >= self.columns || line >= self.lines {
            return None;
        }
        Some(match self.split {
            Some(split) if column >= split => (SECOND + column - split, self.columns - column),
            Some(split) => (start + column, split - column),
            None => (start + column, self.columns - column),
        })
    }
}
