//! The policy `Readable`: rewords a picture, step by step, until it fits the slots.
//!
//! Nothing here remembers an earlier picture, so the same canvas always gives the same glass.

mod alphabet;
mod capitals;
mod draft;
mod highlight;
mod recognise;
mod reserve;
mod stand_ins;
mod transliterate;

use draft::{Draft, is_missing};

use super::{Compromise, grid::Grid};
use crate::Font;

/// Rewords a grid that needs `needed` slots. Returns `None`, and leaves it, if it can stay as it is.
///
/// The result needs more slots than there are only if its drawings and signs alone do.
pub(super) fn reword<const N: usize>(
    grid: &mut Grid<N>,
    font: &Font<'_>,
    needed: u8,
) -> Option<Compromise> {
    let idle = reserve::idle_slots(grid);
    let is_moving = reserve::has_crowded_marquee(grid, idle);
    if needed + idle <= grid.format.slots && !is_moving && !grid.cells.iter().any(is_missing) {
        return None;
    }
    let mut draft = Draft::new(grid, font, idle);
    capitals::raise(&mut draft, is_moving);
    stand_ins::drop_accents(&mut draft);
    stand_ins::use_near_twins(&mut draft);
    transliterate::transliterate(&mut draft);
    stand_ins::replace(&mut draft);
    highlight::restore(&mut draft);
    Some(draft.compromise)
}
