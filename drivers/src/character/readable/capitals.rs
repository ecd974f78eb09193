//! Puts the words of a script in capitals, all over the screen, where that takes fewer slots.

use super::{
    alphabet::{Script, capital, is_small, script},
    draft::{Draft, is_missing, wanted_letter},
};
use crate::{
    character::{
        Compromise,
        cell::{Cell, Letter},
        format::Format,
    },
    text::base_letter,
};

/// The longest word after a number that is taken for a unit, as in 5 ms.
const UNIT_LEN: usize = 3;

/// With `is_moving`, the choice must hold for every step of a marquee, whatever this one shows.
pub fn raise<const N: usize>(draft: &mut Draft<'_, N>, is_moving: bool) {
    let format = draft.grid.format;
    for word in words_mut(&mut draft.grid.cells, &format) {
        spare_symbol(word, is_moving);
    }
    for is_latin in [false, true] {
        let is_forced = is_moving && !is_latin;
        let has_wanted = |cell: &Cell| {
            wanted_letter(cell).is_some_and(|one| (script(one) == Some(Script::Latin)) == is_latin)
        };
        let may_help = !is_moving && !draft.is_done() && draft.grid.cells.iter().any(has_wanted);
        if !is_forced && !may_help {
            continue;
        }
        let (written, cost) = (draft.grid.cells, draft.cost());
        raise_words(draft, is_latin);
        if !draft.fits() && !is_moving {
            lower_free_words(draft, &written);
        }
        if draft.cost() >= cost && !is_forced {
            draft.grid.cells = written;
            draft.recount();
        } else if draft.grid.cells != written {
            draft.give_up(Compromise::Capitals);
        }
    }
}

fn is_letter(cell: &Cell) -> bool {
    cell.character().and_then(script).is_some()
}

/// The runs of letters in each line, and between them each other cell on its own.
fn words_mut<'c>(cells: &'c mut [Cell], format: &Format) -> impl Iterator<Item = &'c mut [Cell]> {
    let lines = cells.chunks_mut(usize::from(format.columns).max(1));
    lines.flat_map(|line| line.chunk_by_mut(|a, b| is_letter(a) && is_letter(b)))
}

fn letters(word: &[Cell]) -> impl Iterator<Item = char> {
    word.iter().filter_map(Cell::character)
}

/// A Greek letter on its own or among Latin ones is a sign, as in λ, µs and kΩ.
fn spare_symbol(word: &mut [Cell], is_moving: bool) {
    // At the edge of a marquee, one letter may be the end of a word.
    let may_be_cut = is_moving && word.len() == 1;
    let is_greek = |cell: &&mut Cell| cell.character().and_then(script) == Some(Script::Greek);
    let mut greek = word.iter_mut().filter(is_greek);
    if let (Some(cell), None, false) = (greek.next(), greek.next(), may_be_cut)
        && !is_missing(cell)
        && let Cell::Coded(letter, _) | Cell::Shaped(letter, _) = cell
        && !matches!(letter.get(), 'η' | 'ή' | 'ο' | 'Η' | 'Ή' | 'Ο')
    {
        *letter = Letter::SIGN;
    }
}

/// Raises the words that are all Latin, or else the others.
fn raise_words<const N: usize>(draft: &mut Draft<'_, N>, is_latin: bool) {
    let mut cells = draft.grid.cells;
    let mut is_after_number = false;
    for word in words_mut(&mut cells, &draft.grid.format) {
        let is_ours = letters(word).all(|one| script(one) == Some(Script::Latin)) == is_latin;
        let is_unit = is_after_number && is_latin && word.len() <= UNIT_LEN;
        if is_ours && !is_unit && word.iter().all(is_letter) && !has_inner_capital(word) {
            raise_word(draft, word);
        }
        if !word.iter().all(Cell::is_blank) {
            is_after_number =
                letters(word).any(|one| one.is_ascii_digit() || one == Letter::SIGN.get());
        }
    }
    draft.grid.cells = cells;
    draft.recount();
}

/// In such a word the case has a meaning: мВт is not МВт.
fn has_inner_capital(word: &[Cell]) -> bool {
    let mut from_small = letters(word).skip_while(|&letter| !is_small(letter));
    from_small.any(|letter| !is_small(letter))
}

/// Raises all of a word, or none of it if the font lacks a capital.
fn raise_word<const N: usize>(draft: &Draft<'_, N>, word: &mut [Cell]) {
    let mut raised = heapless::Vec::<Cell, N>::new();
    for cell in &*word {
        let Some(new) = raised_cell(draft, cell) else {
            return;
        };
        _ = raised.push(new);
    }
    word.iter_mut()
        .zip(raised)
        .for_each(|(old, new)| *old = new);
}

fn raised_cell<const N: usize>(draft: &Draft<'_, N>, cell: &Cell) -> Option<Cell> {
    let letter = cell.character()?;
    let raised = match capital(letter) {
        None if is_small(letter) => return None,
        raised => raised.unwrap_or(letter),
    };
    let raised = match raised {
        'Ά'..='Ώ' => base_letter(raised)?,
        _ => raised,
    };
    match *cell {
        _ if raised == letter => Some(*cell),
        Cell::Coded(_, code) if is_missing(cell) => draft
            .cell_of(raised)
            .or(Some(Cell::Coded(Letter::new(raised), code))),
        _ => draft.cell_of(raised),
    }
}

/// A few small letters are in the ROM and their capitals are not: у, ё, ї. Words that took no slot
/// go back to how they were written, if the screen then fits.
fn lower_free_words<const N: usize>(draft: &mut Draft<'_, N>, written: &[Cell; N]) {
    let (format, raised, mut lowered) = (draft.grid.format, draft.grid.cells, *written);
    let words = words_mut(&mut draft.grid.cells, &format).zip(words_mut(&mut lowered, &format));
    let is_free = |word: &[Cell]| word.iter().all(|cell| wanted_letter(cell).is_none());
    for (word, as_written) in words.filter(|(now, before)| is_free(before) && !is_free(now)) {
        word.iter_mut()
            .zip(as_written)
            .for_each(|(now, before)| *now = *before);
    }
    draft.recount();
    if !draft.fits() {
        draft.grid.cells = raised;
        draft.recount();
    }
}
