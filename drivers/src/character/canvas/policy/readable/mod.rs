//! The policy `Readable`: rewords a picture, step by step, until it fits the slots.

mod alphabet;
mod capitals;
mod draft;
mod highlight;
mod memory;
mod recognise;
mod stand_ins;
mod transliterate;

use draft::{Draft, is_missing};

pub use memory::Memory;

use super::Compromise;
use crate::{Font, character::canvas::Grid};

/// Rewords a grid that needs `needed` slots. Returns `None` if it can be shown as it was.
///
/// The result needs more slots than there are only if its drawings and signs alone do.
pub fn reword<const N: usize>(
    grid: &mut Grid<N>,
    font: &Font<'_>,
    needed: u8,
    memory: &mut Memory,
) -> Option<Compromise> {
    let is_fine = needed <= grid.format.slots && !grid.cells.iter().any(is_missing);
    if is_fine && memory.is_empty() {
        return None;
    }
    let mut draft = Draft::new(grid, font);
    let written = draft.letters();
    let kept = memory.recall(&written, draft.grid.format);
    if is_fine && kept.is_none() {
        return None;
    }
    let kept = kept.unwrap_or_default();
    capitals::raise(&mut draft, kept.cases);
    for &(letter, step) in &kept.letters {
        match step {
            Compromise::Transliteration => transliterate::spell(&mut draft, letter.get()),
            _ => stand_ins::repeat(&mut draft, letter.get(), step),
        }
    }
    stand_ins::drop_accents(&mut draft);
    stand_ins::use_near_twins(&mut draft);
    transliterate::transliterate(&mut draft);
    stand_ins::replace(&mut draft);
    highlight::restore(&mut draft, kept.has_short_highlight);
    memory.note(&written, &draft);
    Some(draft.compromise)
}
