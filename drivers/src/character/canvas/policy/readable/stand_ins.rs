//! Frees a slot by showing one character in place of a letter.

use super::{
    alphabet::{is_small, script},
    draft::{Draft, Wanted},
};
use crate::character::{
    Compromise,
    canvas::Cell,
    page::{Content, REPLACEMENT, bases},
};

/// Each letter, and a character that readers of its script take for it. The closest come first.
#[rustfmt::skip]
const NEAR_TWINS: &[(char, char)] = &[
    ('У', 'Y'), ('Ү', 'Y'), ('Л', 'Λ'), ('З', '3'), ('Ґ', 'Г'), ('Ь', 'b'), ('Ч', '4'), ('Ў', 'Y'),
    ('Є', 'E'), ('Қ', 'К'), ('Ң', 'Н'), ('Ғ', 'Г'), ('Ұ', 'Y'), ('Ө', 'О'), ('Һ', 'h'), ('Б', '6'),
    ('к', 'k'), ('ь', 'b'), ('п', 'n'), ('г', 'r'), ('б', '6'), ('и', 'u'), ('з', '3'), ('ч', '4'),
    ('є', 'e'),
    ('ι', 'i'), ('κ', 'k'), ('υ', 'u'), ('ρ', 'p'), ('χ', 'x'), ('η', 'n'), ('ω', 'w'), ('γ', 'y'),
];

/// Whether `character` may be standing in for a capital.
pub fn is_twin_of_capital(character: char) -> bool {
    let mut twins = NEAR_TWINS.iter();
    twins.any(|&(letter, twin)| twin == character && !is_small(letter))
}

/// Shows letters without their accents, where the plain letter is in the ROM or has a slot anyway.
pub fn drop_accents<const N: usize>(draft: &mut Draft<'_, N>) {
    rarest_first(draft, |draft, letter| {
        // These are pairs of letters, and not one with an accent.
        if matches!(letter, 'ß' | 'Æ' | 'æ' | 'Œ' | 'œ') {
            return;
        }
        if let Some(plain) = bases(letter).find_map(|base| draft.free_cell_of(base)) {
            draft.replace(letter, plain, Compromise::Accents);
        }
    });
}

pub fn use_near_twins<const N: usize>(draft: &mut Draft<'_, N>) {
    if draft.is_done() {
        return;
    }
    let wanted = draft.wanted();
    for &(letter, twin) in NEAR_TWINS {
        if draft.is_done() {
            break;
        }
        let must_give = |one: &Wanted| one.letter == letter && draft.must_give(one);
        if wanted.iter().any(must_give)
            && may_stand_for(draft, twin, letter)
            && let Some(twin) = draft.free_cell_of(twin)
        {
            draft.replace(letter, twin, Compromise::NearTwins);
        }
    }
}

/// Has a letter give way at `step` as it did in the last picture, even where that frees no slot.
pub fn repeat<const N: usize>(draft: &mut Draft<'_, N>, letter: char, step: Compromise) {
    let new = match step {
        Compromise::Accents => bases(letter)
            .find_map(|base| draft.free_cell_of(base))
            .or_else(|| bases(letter).find_map(|base| draft.cell_of(base))),
        Compromise::NearTwins => NEAR_TWINS
            .iter()
            .find(|&&(known, twin)| known == letter && may_stand_for(draft, twin, letter))
            .and_then(|&(_, twin)| draft.cell_of(twin)),
        // A letter that can be shown again is worth a change.
        _ => None,
    };
    if let Some(new) = new.filter(|_| draft.wants(letter)) {
        draft.replace(letter, new, step);
        draft.recount();
    }
}

/// The last resort.
pub fn replace<const N: usize>(draft: &mut Draft<'_, N>) {
    rarest_first(draft, |draft, letter| {
        draft.replace(letter, Cell::ascii(REPLACEMENT), Compromise::Replacement);
    });
}

/// Offers `give` each letter that must give, beginning with those of the fewest cells.
fn rarest_first<const N: usize>(
    draft: &mut Draft<'_, N>,
    mut give: impl FnMut(&mut Draft<'_, N>, char),
) {
    if draft.is_done() {
        return;
    }
    let wanted = draft.wanted();
    for cells in 1..=wanted.iter().map(|one| one.cells).max().unwrap_or(0) {
        for one in wanted.iter().filter(|one| one.cells == cells) {
            if draft.must_give(one) {
                give(draft, one.letter);
            }
        }
    }
}

/// A digit in place of `letter` must not be read as a number or as part of one. So each time, it
/// needs a letter beside it and no digit.
fn may_stand_for<const N: usize>(draft: &Draft<'_, N>, twin: char, letter: char) -> bool {
    if !twin.is_ascii_digit() {
        return true;
    }
    let grid = &draft.grid;
    let at = |column, line| grid.get(column, line).and_then(Cell::character);
    let mut places = grid.format.places();
    places.all(|(column, line)| {
        if at(column, line) != Some(letter) {
            return true;
        }
        let beside = [column.wrapping_sub(1), column + 1].map(|column| at(column, line));
        let mut beside = beside.into_iter().flatten().filter(|&one| one != letter);
        beside.clone().any(|one| script(one).is_some()) && !beside.any(|one| one.is_ascii_digit())
    })
}
