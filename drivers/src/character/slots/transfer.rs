//! Yields glyphs and cells in an order that never shows a cell another's glyph.

use super::{
    allocate::{Loads, adopt},
    frame::Frame,
    held::{Held, Reach, Target, Write},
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
    /// Those with no rows left are done.
    loads: Loads,
    /// Whether the first of the others has sent rows, so that no cell is still leaving its slot.
    has_begun: bool,
    /// Slots to write whole once the loads are out, though they should hold their glyph.
    doubted: Slots,
}

impl<const N: usize> Transfer<N> {
    pub const fn new(columns: u8) -> Self {
        Self {
            held: Held::blank(columns),
            slots: BySlot::all(None),
            loads: Loads::new(),
            has_begun: false,
            doubted: Slots::NONE,
        }
    }

    /// Sets out for a new frame of `page`.
    pub fn begin<C: Slotted>(&mut self, frame: &Frame<N>, page: &Page<C>) {
        adopt(
            &mut self.held,
            &mut self.slots,
            &mut self.loads,
            frame,
            page,
        );
        self.has_begun = false;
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
        let waiting = self.loads.iter().filter(|load| load.rows != 0);
        let waiting = waiting.fold(Slots::NONE, |slots, load| slots.with(load.slot));
        if let Some(load) = self.loads.iter_mut().find(|load| load.rows != 0)
            && let Some(glyph) = &self.slots[load.slot]
        {
            if self.has_begun || !self.held.vacate(load.slot, waiting, reach, out) {
                load.rows = first_rows(load.slot, glyph, load.rows, out);
                self.has_begun = load.rows != 0;
            }
            return true;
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
