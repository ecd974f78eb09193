//! Gives each glyph of a new frame a CGRAM slot, and says in which order to load them.

use super::{
    frame::Frame,
    held::Held,
    order::Demand,
    run::{HeldCell, Progress},
    slot::{BySlot, Slot, Slots},
};
use crate::character::{
    Glyph,
    page::{Page, Slotted},
};

/// One slot to write.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub slot: Slot,
    /// A column with a dot in each row that is still to be sent.
    pub rows: u8,
}

/// In the order in which to send them.
pub type Loads = heapless::Vec<Load, { Slot::COUNT }, u8>;

/// A drawn cell that differs from its slot in no more rows than this is the same glyph, edited:
/// a bar that grew. Its slot is changed in place even while others are empty.
const SMALL_EDIT_ROWS: u32 = 2;

// What a load costs. Blank cells weigh most, then a lost resident glyph, then writes: a row is 1.
const BLANK_COST: u32 = 64;
const EVICTION_COST: u32 = 16;
const CELL_COST: u32 = 2;
const EMPTY_SLOT_COST: u32 = 8 + CELL_COST;

/// Makes `held` and `slots` the `new` frame of `page`, with the cells that differ due, and `loads`
/// what that takes.
// An AVR pays dearly for a stack frame beyond 64 bytes. Keeping this and `FieldWriter::print` out
// of their callers' frames saves an Uno a sixth of its stack.
#[inline(never)]
pub fn adopt<C: Slotted, const N: usize>(
    held: &mut Held<N>,
    slots: &mut BySlot<Option<Glyph>>,
    loads: &mut Loads,
    new: &Frame<N>,
    page: &Page<C>,
) {
    let format = &page.format;
    let cells = held.all_cells();
    let mut allocation = Allocation::new(cells, slots, new, page);
    allocation.keep_residents(C::SEARCHES_ORDER);
    loads.clear();
    while let Some(load) = allocation.next_load(C::SEARCHES_ORDER) {
        _ = loads.push(load);
    }
    let homes = &allocation.homes;

    for ((cell, &code), written) in cells.iter_mut().zip(&new.codes).zip(&page.cells) {
        let code = Slot::of_code(code, format.slots).map_or(code, |glyph| homes[glyph].code());
        // Some ROM codes are twins. The one that the cell holds costs nothing.
        if code != cell.code && !written.takes_twin(cell.code, code, format) {
            if cell.progress != Progress::Unknown {
                let slot = Slot::of_code(cell.code, format.slots);
                cell.progress = slot.map_or(Progress::Due, Progress::Leaving);
            }
            cell.code = code;
        }
    }
}

struct Allocation<'a> {
    slots: &'a mut BySlot<Option<Glyph>>,
    glyphs: &'a BySlot<Glyph>,
    demand: Demand,
    /// The slot of each glyph, once it is in `loaded`.
    homes: BySlot<Slot>,
    loaded: Slots,
    /// The glyphs that some cell was written with as a character.
    letters: Slots,
    /// The slots that may still be overwritten.
    open: Slots,
}

impl<'a> Allocation<'a> {
    fn new<C: Slotted, const N: usize>(
        held: &[HeldCell],
        slots: &'a mut BySlot<Option<Glyph>>,
        new: &'a Frame<N>,
        page: &Page<C>,
    ) -> Self {
        let count = page.format.slots;
        let (mut awaited, mut glyphs) = (BySlot::all(Slots::NONE), Slots::NONE);
        let mut letters = Slots::NONE;
        for ((&code, old), written) in new.codes.iter().zip(held).zip(&page.cells) {
            let Some(glyph) = Slot::of_code(code, count) else {
                continue;
            };
            glyphs = glyphs.with(glyph);
            if !written.is_drawn() {
                letters = letters.with(glyph);
            }
            if let Some(slot) = Slot::of_code(old.code, count) {
                awaited[slot] = awaited[slot].with(glyph);
            }
        }
        Self {
            slots,
            glyphs: &new.glyphs,
            demand: Demand { awaited, glyphs },
            homes: BySlot::all(Slot::S0),
            loaded: Slots::NONE,
            letters,
            open: Slots::first(count),
        }
    }

    /// Leaves resident glyphs where they are, unless moving some saves a cell from going blank.
    fn keep_residents(&mut self, searches: bool) {
        let mut resident = Slots::NONE;
        for glyph in self.demand.glyphs.iter() {
            let has_it = |&slot: &Slot| {
                self.slots[slot]
                    .as_ref()
                    .is_some_and(|held| held.is(&self.glyphs[glyph]))
            };
            if let Some(slot) = self.open.iter().find(has_it) {
                self.homes[glyph] = slot;
                resident = resident.with(glyph);
            }
        }
        let is_safe = |&kept: &Slots| {
            kept == self.demand.glyphs
                || self
                    .demand
                    .next_glyph(kept, self.open_beside(kept))
                    .is_some()
        };
        let safe = searches.then(|| resident.subsets().find(is_safe));
        self.loaded = safe.flatten().unwrap_or(resident);
        self.open = self.open_beside(self.loaded);
    }

    /// The open slots, less the homes of the `kept` glyphs.
    fn open_beside(&self, kept: Slots) -> Slots {
        let homes = kept.iter().map(|glyph| self.homes[glyph]);
        homes.fold(self.open, Slots::without)
    }

    fn next_load(&mut self, searches: bool) -> Option<Load> {
        // With no safe order left, any glyph may go next, at the price of blank cells.
        let safe = searches.then(|| self.demand.next_glyph(self.loaded, self.open));
        let candidates = match safe.flatten() {
            Some(glyph) => Slots::NONE.with(glyph),
            None => self.demand.glyphs - self.loaded,
        };
        let (mut least, mut best) = (u32::MAX, None);
        for glyph in candidates.iter() {
            for slot in self.open.iter() {
                let cost = self.cost(glyph, slot);
                if cost < least {
                    (least, best) = (cost, Some((glyph, slot)));
                }
            }
        }
        let (glyph, slot) = best?;
        let (dots, before) = (&self.glyphs[glyph], self.slots[slot].as_ref());
        let rows = before.map_or(u8::MAX, |before| before.changed_rows(dots));
        self.slots[slot] = Some(*dots);
        self.homes[glyph] = slot;
        self.loaded = self.loaded.with(glyph);
        self.open = self.open.without(slot);
        Some(Load { slot, rows })
    }

    fn cost(&self, glyph: Slot, slot: Slot) -> u32 {
        let Some(resident) = &self.slots[slot] else {
            return EMPTY_SLOT_COST;
        };
        let awaited = self.demand.awaited[slot];
        let blanks = (awaited - self.loaded.with(glyph)).len();
        let rows = resident.changed_rows(&self.glyphs[glyph]).count_ones();
        let in_place = awaited.contains(glyph);
        let is_edit = in_place && rows <= SMALL_EDIT_ROWS && !self.letters.contains(glyph);
        blanks * BLANK_COST
            + u32::from(!is_edit) * EVICTION_COST
            + u32::from(!in_place) * CELL_COST
            + rows
    }
}
