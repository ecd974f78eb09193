//! Yields glyphs and cells in an order that never shows a cell another's glyph.

use super::{
    allocate::adopt,
    frame::Frame,
    held::{Held, HeldCell, Load, Loads, Progress},
    run::Run,
    slot::{Slot, Slots},
};
use crate::character::{
    format::{Format, MAX_COLUMNS},
    grid::Grid,
};

/// Bytes for the chip's RAM, at consecutive addresses.
#[derive(Debug)]
pub struct Write {
    pub target: Target,
    pub bytes: heapless::Vec<u8, MAX_COLUMNS>,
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

/// What the chip is to hold, and how much of it is still to be sent.
#[derive(Debug)]
pub struct Transfer<const N: usize> {
    held: Held<N>,
    loads: Loads,
    /// Slots to write whole once the loads are out, though they should hold their glyph.
    doubted: Slots,
    /// The chip shows a picture that is not ours.
    foreign: bool,
}

impl<const N: usize> Transfer<N> {
    pub const fn new() -> Self {
        Self {
            held: Held::blank(),
            loads: Loads::new(),
            doubted: Slots::NONE,
            foreign: false,
        }
    }

    /// Sets out for a new frame of `grid`.
    pub fn begin(&mut self, frame: &Frame<N>, grid: &Grid<N>) {
        self.loads = adopt(&mut self.held, frame, grid);
        if core::mem::take(&mut self.foreign) {
            for cell in &mut self.held.cells {
                cell.progress = Progress::Unknown;
            }
        }
    }

    /// Nothing is sent until the next frame, and then all of it.
    pub fn take_over(&mut self) {
        *self = Self::new();
        self.foreign = true;
    }

    /// Starts over on a chip whose cells are spaces. No cell shows a slot, so any order is safe.
    pub fn start_over(&mut self, format: &Format) {
        self.loads.clear();
        self.foreign = false;
        self.doubted = Slots::first(format.slots);
        for cell in &mut self.held.cells {
            cell.progress = match cell.code {
                b' ' => Progress::Sent,
                _ => Progress::Due,
            };
        }
    }

    pub fn doubt_slot(&mut self, slot: Slot) {
        self.doubted = self.doubted.with(slot);
    }

    pub fn doubt_line(&mut self, format: &Format, line: u8) {
        for cell in self.line(format, line) {
            if !cell.is_due() {
                cell.progress = Progress::Due;
            }
        }
    }

    /// The next write, which is booked as sent.
    pub fn next_write(&mut self, format: &Format, reach: Reach) -> Option<Write> {
        while let Some(&Load {
            slot,
            rows,
            is_vacated,
        }) = self.loads.first()
        {
            if !is_vacated && let Some(write) = self.vacate(slot, format, reach) {
                return Some(write);
            }
            let (write, unsent) = self.rows(slot, rows);
            match self.loads.first_mut() {
                Some(load) if unsent != 0 => (load.rows, load.is_vacated) = (unsent, true),
                _ => self.loads.retain(|load| load.slot != slot),
            }
            if write.is_some() {
                return write;
            }
        }
        for slot in self.doubted.iter() {
            self.doubted = self.doubted.without(slot);
            if let (Some(write), _) = self.rows(slot, u8::MAX) {
                return Some(write);
            }
        }
        self.cells(format, reach, Run::Ready(Slots::NONE))
    }

    /// Before a load, the slot's other cells leave for their new code, or else for a blank.
    fn vacate(&mut self, slot: Slot, format: &Format, reach: Reach) -> Option<Write> {
        let waiting = self.loads.iter().map(|load| load.slot);
        let ready = Run::Ready(waiting.fold(Slots::NONE, Slots::with));
        let within = usize::from(reach.lines) * usize::from(format.columns);
        let mut run = None;
        for cell in self.held.cells.get(..within).unwrap_or(&self.held.cells) {
            if cell.is_leaving(slot) {
                if ready.may_cross(cell) {
                    return self.cells(format, reach, ready);
                }
                run = Some(Run::Blank(slot));
            }
        }
        self.cells(format, reach, run?)
    }

    /// The first run of a slot's `rows`, and the rows that are left after it.
    fn rows(&self, slot: Slot, mut rows: u8) -> (Option<Write>, u8) {
        let is_wanted = move |row: &u8| rows >> row & 1 != 0;
        let (Some(glyph), Some(first)) = (&self.held.slots[slot], (0..8).find(is_wanted)) else {
            return (None, 0);
        };
        let mut write = Write::at(Target::Slot {
            slot: slot.code(),
            row: first,
        });
        for row in (first..8).take_while(is_wanted) {
            _ = write.bytes.push(glyph.row(row));
            rows &= !(1 << row);
        }
        (Some(write), rows)
    }

    /// The first such run of cells.
    fn cells(&mut self, format: &Format, reach: Reach, run: Run) -> Option<Write> {
        (0..reach.lines).find_map(|line| {
            let cells = self.line(format, line);
            let first = cells.iter().position(|cell| run.wants(cell))?;
            let cells = cells.get_mut(first..)?;
            let len = run.len(cells, reach.bridged.into());
            let column = first as u8;
            let mut write = Write::at(Target::Cell { column, line });
            for cell in cells.iter_mut().take(len) {
                _ = write.bytes.push(run.book(cell));
            }
            Some(write)
        })
    }

    fn line(&mut self, format: &Format, line: u8) -> &mut [HeldCell] {
        self.held
            .cells
            .get_mut(format.line(line))
            .unwrap_or_default()
    }
}

impl Write {
    fn at(target: Target) -> Self {
        let bytes = heapless::Vec::new();
        Self { target, bytes }
    }
}
