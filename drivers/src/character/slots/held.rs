//! The codes that the chip holds, or will once the writes that are due are out.

use super::{
    run::{HeldCell, Progress, Run},
    slot::{Slot, Slots},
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
    /// What holds for every cell while there are none: a space is `Sent`, or else it is `Unknown`.
    at_first: Progress,
    /// There are none until the first picture, so that making a driver copies none.
    cells: heapless::Vec<HeldCell, N, u8>,
}

impl<const N: usize> Held<N> {
    /// What a chip holds after Clear.
    pub const fn blank(columns: u8) -> Self {
        Self {
            columns,
            at_first: Progress::Sent,
            cells: heapless::Vec::new(),
        }
    }

    /// Sets out for a new picture that needs no slots.
    pub fn adopt(&mut self, codes: impl Iterator<Item = u8>) {
        for (cell, code) in self.all_cells().iter_mut().zip(codes) {
            if cell.code != code {
                (cell.code, cell.progress) = (code, Progress::Due);
            }
        }
    }

    /// The cells, for a new picture to change.
    pub(super) fn all_cells(&mut self) -> &mut [HeldCell] {
        let (code, progress) = (b' ', self.at_first);
        while self.cells.push(HeldCell { code, progress }).is_ok() {}
        &mut self.cells
    }

    /// Nothing is sent until the next picture, and then all of it.
    pub fn take_over(&mut self) {
        self.cells.clear();
        self.at_first = Progress::Unknown;
    }

    /// Starts over on a chip whose cells are spaces.
    pub fn start_over(&mut self) {
        self.at_first = Progress::Sent;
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

    /// Before a load, the slot's other cells leave for their new code, unless that is among the
    /// `waiting` slots, or else for a blank. False once none is left.
    pub(super) fn vacate(
        &mut self,
        slot: Slot,
        waiting: Slots,
        reach: Reach,
        out: &mut Write,
    ) -> bool {
        let within = usize::from(reach.lines) * usize::from(self.columns);
        let cells = self.cells.get(..within).unwrap_or_default();
        let ready = Run::Ready(waiting);
        let can_leave = cells
            .iter()
            .any(|cell| cell.is_leaving(slot) && ready.may_cross(cell));
        self.next_run(reach, if can_leave { ready } else { Run::Blank(slot) }, out)
    }

    /// Makes `out` the first such run of cells, and books it as sent.
    fn next_run(&mut self, reach: Reach, run: Run, out: &mut Write) -> bool {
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
