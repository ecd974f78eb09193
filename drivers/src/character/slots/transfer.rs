//! Yields glyphs and cells in an order that never shows a cell another's glyph.

use super::{
    allocate::{Load, Loads, adopt},
    frame::Frame,
    held::{Held, Reach, Target, Write},
    run::Run,
    slot::{BySlot, Slot, Slots},
};
use crate::character::{
    Glyph,
    page::{Page, Slotted},
};

/// What the chip is to hold, and how much of it is still to be sent.
#[derive(Debug)]
pub struct Transfer<const N: usize> {
    held: Held<N>,
    /// `None` for a slot that has never been given a glyph.
    slots: BySlot<Option<Glyph>>,
    loads: Loads,
    /// Slots to write whole once the loads are out, though they should hold their glyph.
    doubted: Slots,
}

impl<const N: usize> Transfer<N> {
    pub const fn new(columns: u8) -> Self {
        Self {
            held: Held::blank(columns),
            slots: BySlot::all(None),
            loads: Loads::new(),
            doubted: Slots::NONE,
        }
    }

    /// Sets out for a new frame of `page`.
    pub fn begin<C: Slotted>(&mut self, frame: &Frame<N>, page: &Page<C>) {
        self.loads = adopt(&mut self.held, &mut self.slots, frame, page);
        self.held.begin();
    }

    /// As [`Held::take_over`].
    pub fn take_over(&mut self) {
        *self = Self::new(self.held.columns);
        self.held.take_over();
    }

    /// As [`Held::start_over`]. No cell shows a slot, so any order is safe.
    pub fn start_over(&mut self) {
        self.loads.clear();
        self.doubted = Slots::first(Slot::COUNT as u8);
        self.held.start_over();
    }

    /// Has a slice written again: one of the panel's `lines`, or after those a slot.
    pub fn doubt(&mut self, slice: u8, lines: u8) {
        match slice.checked_sub(lines).map(Slot::new) {
            None => self.held.doubt_line(slice),
            Some(Some(slot)) => self.doubted = self.doubted.with(slot),
            Some(None) => {}
        }
    }

    /// Makes `out` the next write, and books it as sent. False if there is none.
    pub fn next_write(&mut self, reach: Reach, out: &mut Write) -> bool {
        while let Some(&Load {
            slot, is_vacated, ..
        }) = self.loads.first()
        {
            if !is_vacated && self.vacate(slot, reach, out) {
                return true;
            }
            if let (Some(load), Some(glyph)) = (self.loads.first_mut(), &self.slots[slot])
                && load.rows != 0
            {
                (load.rows, load.is_vacated) = (first_rows(slot, glyph, load.rows, out), true);
                return true;
            }
            self.loads.retain(|load| load.slot != slot);
        }
        for slot in self.doubted.iter() {
            self.doubted = self.doubted.without(slot);
            if let Some(glyph) = &self.slots[slot] {
                first_rows(slot, glyph, u8::MAX, out);
                return true;
            }
        }
        self.held.next_write(reach, out)
    }

    /// Before a load, the slot's other cells leave for their new code, or else for a blank.
    fn vacate(&mut self, slot: Slot, reach: Reach, out: &mut Write) -> bool {
        let waiting = self.loads.iter().map(|load| load.slot);
        let ready = Run::Ready(waiting.fold(Slots::NONE, Slots::with));
        let within = usize::from(reach.lines) * usize::from(self.held.columns);
        let mut cells = self.held.cells.iter().take(within);
        let can_leave = cells.any(|cell| cell.is_leaving(slot) && ready.may_cross(cell));
        let run = if can_leave { ready } else { Run::Blank(slot) };
        self.held.next_run(reach, run, out)
    }
}

/// Makes `out` the first run of a slot's `rows`, and returns the rows that are left after it.
fn first_rows(slot: Slot, glyph: &Glyph, mut rows: u8, out: &mut Write) -> u8 {
    let is_wanted = move |row: &u8| rows >> row & 1 != 0;
    let first = (0..8).find(is_wanted).unwrap_or(0);
    out.start_at(Target::Slot {
        slot: slot.code(),
        row: first,
    });
    for row in (first..8).take_while(is_wanted) {
        _ = out.bytes.push(glyph.row(row));
        rows &= !(1 << row);
    }
    rows
}
