//! Finds an order to load glyphs in, such that no cell has to go blank.
//!
//! A slot's change shows at once in every cell that uses it. So a slot can take a glyph only when
//! each of its cells wants that glyph, or can first leave for its own new picture.

use super::slot::{BySlot, Slot, Slots};
use crate::byte_set::ByteSet;

/// Which glyphs the cells of each slot want next.
pub struct Demand {
    /// For each slot, the glyphs that must be loaded before, or as, it is overwritten.
    pub awaited: BySlot<Slots>,
    /// Every glyph of the new frame.
    pub glyphs: Slots,
}

impl Demand {
    /// The glyph to load next, on a way from `loaded` to all glyphs through the `open` slots.
    ///
    /// A slot that can be used stays usable as more glyphs are loaded. So an order works, whichever
    /// slots are picked, exactly if `n` slots are usable by its `n`th load.
    pub fn next_glyph(&self, loaded: Slots, open: Slots) -> Option<Slot> {
        let mut search = Search {
            demand: self,
            open,
            loads: (self.glyphs - loaded).len() as usize,
            visited: ByteSet::EMPTY,
        };
        search.step(loaded, 0)
    }
}

/// A depth-first search through the sets of loaded glyphs. It is at most eight deep.
struct Search<'a> {
    demand: &'a Demand,
    open: Slots,
    /// How many loads it takes in all.
    loads: usize,
    visited: ByteSet,
}

impl Search<'_> {
    /// A glyph with which the order can go on to its end, after `done` loads.
    fn step(&mut self, loaded: Slots, done: usize) -> Option<Slot> {
        for glyph in (self.demand.glyphs - loaded).iter() {
            let loaded = loaded.with(glyph);
            if self.visited.contains(loaded.id()) {
                continue;
            }
            self.visited.insert(loaded.id());
            let usable = self.usable_slots(loaded);
            if usable >= self.loads || usable > done && self.step(loaded, done + 1).is_some() {
                return Some(glyph);
            }
        }
        None
    }

    fn usable_slots(&self, loaded: Slots) -> usize {
        let is_usable = |&slot: &Slot| (self.demand.awaited[slot] - loaded).is_empty();
        self.open.iter().filter(is_usable).count()
    }
}
