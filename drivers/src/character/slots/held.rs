//! The codes that the chip holds, or will once the writes that are due are out.

use super::{
    run::{HeldCell, Progress, Run},
    slot::Slots,
};
use crate::character::page::MAX_COLUMNS;

/// Bytes for the chip's RAM, at consecutive addresses.
#[derive(Debug)]
pub struct Write {
    pub target: Target,
    pub bytes: heapless::Vec<u8, MAX_COLUMNS, u8>,
}

/// Where a [`Write`] begins.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    /// The bytes are codes, and end within the line.
    Cell { column: u8, line: u8 },
    /// The bytes are rows with the leftmost dot in bit 4, and end within the slot.
    Slot { slot: u8, row: u8 },
}

/// What the controller can write at the moment, and at what price.
#[derive(Clone, Copy)]
pub struct Reach {
    /// The lines that have addresses. The cells of any others stay due.
    pub lines: u8,
    /// How many unchanged cells a write may run across, because a new write would cost more.
    pub bridged: u8,
}

impl Write {
    pub const fn new() -> Self {
        Self {
            target: Target::Cell { column: 0, line: 0 },
            bytes: heapless::Vec::new(),
        }
    }

    pub(super) fn start_at(&mut self, target: Target) {
        self.target = target;
        self.bytes.clear();
    }
}

#[derive(Debug)]
pub struct Held<const N: usize> {
    pub(super) columns: u8,
    /// The chip shows a picture that is not ours.
    foreign: bool,
    pub(super) cells: [HeldCell; N],
}

impl<const N: usize> Held<N> {
    /// What a chip holds after Clear.
    pub const fn blank(columns: u8) -> Self {
        let space = HeldCell {
            code: b' ',
            progress: Progress::Sent,
        };
        Self {
            columns,
            foreign: false,
            cells: [space; N],
        }
    }

    /// Sets out for a new picture that needs no slots.
    pub fn adopt(&mut self, codes: impl Iterator<Item = u8>) {
        for (cell, code) in self.cells.iter_mut().zip(codes) {
            if cell.code != code {
                (cell.code, cell.progress) = (code, Progress::Due);
            }
        }
        self.begin();
    }

    /// Call it once the cells have their new codes.
    pub(super) fn begin(&mut self) {
        if core::mem::take(&mut self.foreign) {
            for cell in &mut self.cells {
                cell.progress = Progress::Unknown;
            }
        }
    }

    /// Nothing is sent until the next picture, and then all of it.
    pub fn take_over(&mut self) {
        *self = Self::blank(self.columns);
        self.foreign = true;
    }

    /// Starts over on a chip whose cells are spaces.
    pub fn start_over(&mut self) {
        self.foreign = false;
        for cell in &mut self.cells {
            cell.progress = match cell.code {
                b' ' => Progress::Sent,
                _ => Progress::Due,
            };
        }
    }

    pub fn doubt_line(&mut self, line: u8) {
        for cell in self.line(line) {
            if !cell.is_due() {
                cell.progress = Progress::Due;
            }
        }
    }

    /// Makes `out` the next write, once no slot is left to load. False if there is none.
    pub fn next_write(&mut self, reach: Reach, out: &mut Write) -> bool {
        self.next_run(reach, Run::Ready(Slots::NONE), out)
    }

    /// Makes `out` the first such run of cells, and books it as sent.
    pub(super) fn next_run(&mut self, reach: Reach, run: Run, out: &mut Write) -> bool {
        (0..reach.lines).any(|line| {
            let cells = self.line(line);
            let Some(first) = cells.iter().position(|cell| run.wants(cell)) else {
                return false;
            };
            let cells = cells.get_mut(first..).unwrap_or_default();
            let (column, len) = (first as u8, run.len(cells, reach.bridged.into()));
            out.start_at(Target::Cell { column, line });
            for cell in cells.iter_mut().take(len) {
                _ = out.bytes.push(run.book(cell));
            }
            true
        })
    }

    fn line(&mut self, line: u8) -> &mut [HeldCell] {
        let (columns, line) = (usize::from(self.columns), usize::from(line));
        self.cells
            .get_mut(line * columns..(line + 1) * columns)
            .unwrap_or_default()
    }
}
