//! Puts the words of a script in capitals, all over the screen, where that takes fewer slots.

use core::ops::Range;

use super::{
    alphabet::{Script, capital, is_small, script},
    draft::{Case, Draft, is_missing, runs, wanted_letter},
};
use crate::{
    character::{
        Compromise,
        canvas::cell::{Cell, Letter},
        page::{Content, REPLACEMENT},
    },
    text::base_letter,
};

/// The longest Latin word after a number that is taken for a unit, as in 5 ms.
const UNIT_LEN: usize = 3;

/// A run of letters whose case may change.
struct Word {
    cells: Range<u8>,
    /// Whether all of them are Latin.
    is_latin: bool,
}

impl Word {
    fn of<'c>(&self, cells: &'c [Cell]) -> &'c [Cell] {
        let range = self.cells.start.into()..self.cells.end.into();
        cells.get(range).unwrap_or_default()
    }

    /// Gives it the cells of `new`.
    fn set(&self, cells: &mut [Cell], new: &[Cell]) {
        let cells = cells.iter_mut().skip(self.cells.start.into());
        cells.zip(new).for_each(|(cell, new)| *cell = *new);
    }

    fn is_free(&self, cells: &[Cell]) -> bool {
        self.of(cells)
            .iter()
            .all(|cell| wanted_letter(cell).is_none())
    }
}

/// A script goes no lower than its `kept` case.
pub fn raise<const N: usize>(draft: &mut Draft<'_, N>, kept: [Case; 2]) {
    if draft.is_done() && kept == [Case::AsWritten; 2] {
        return;
    }
    let words = find_words(draft);
    for is_latin in [false, true] {
        let words = words.iter().filter(|word| word.is_latin == is_latin);
        let kept = kept[usize::from(is_latin)];
        let is_free = || words.clone().all(|word| word.is_free(&draft.grid.cells));
        if kept == Case::AsWritten && (draft.is_done() || is_free()) {
            continue;
        }
        let (written, cost) = (draft.grid.cells, draft.cost());
        let mut has_changed = false;
        for word in words.clone() {
            has_changed |= raise_word(draft, word, &written);
        }
        draft.recount();
        let case = lower_free_words(draft, words, &written, kept);
        if kept == Case::AsWritten && draft.cost() >= cost {
            draft.grid.cells = written;
            draft.recount();
        } else if has_changed {
            draft.choices.cases[usize::from(is_latin)] = case;
            draft.give_up(Compromise::Capitals);
        }
    }
}

/// The words, other than units and symbols. The Greek letter of a symbol becomes a sign.
fn find_words<const N: usize>(draft: &mut Draft<'_, N>) -> heapless::Vec<Word, N, u8> {
    let (format, cells) = (draft.grid.format, &mut draft.grid.cells);
    let mut scripts = [None; N];
    for (found, cell) in scripts.iter_mut().zip(&*cells) {
        *found = cell.character().and_then(script);
    }
    let mut words = heapless::Vec::new();
    for run in runs(format, |at| matches!(scripts.get(at), Some(Some(_)))) {
        let scripts = scripts.get(run.clone()).unwrap_or_default();
        let count = |wanted| scripts.iter().filter(|&&it| it == Some(wanted)).count();
        let is_latin = count(Script::Latin) == run.len();
        let before = cells.get(..run.start).unwrap_or_default();
        let is_unit = is_latin && run.len() <= UNIT_LEN && ends_in_number(before);
        let may_be_symbol = count(Script::Greek) == 1;
        let word = cells.get_mut(run.clone()).unwrap_or_default();
        let is_symbol = may_be_symbol && make_sign(word);
        if !is_unit && !is_symbol && !has_inner_capital(word) {
            let cells = run.start as u8..run.end as u8;
            _ = words.push(Word { cells, is_latin });
        }
    }
    words
}

fn ends_in_number(cells: &[Cell]) -> bool {
    let last = cells.iter().rev().take(2).find(|cell| !cell.is_blank());
    last.and_then(Cell::character)
        .is_some_and(|last| last.is_ascii_digit())
}

/// A Greek letter on its own or among Latin ones is a sign, as in λ, µs and kΩ, unless it is a
/// word of Greek. Returns whether it was one.
fn make_sign(word: &mut [Cell]) -> bool {
    let is_greek = |cell: &&mut Cell| cell.character().and_then(script) == Some(Script::Greek);
    match word
        .iter_mut()
        .find(is_greek)
        .filter(|cell| !is_missing(cell))
    {
        Some(Cell::Coded(letter, _) | Cell::Shaped(letter, _))
            if !matches!(letter.get(), 'η' | 'ή' | 'ο' | 'Η' | 'Ή' | 'Ο') =>
        {
            *letter = Letter::SIGN;
            true
        }
        _ => false,
    }
}

/// In such a word the case has a meaning: мВт is not МВт.
fn has_inner_capital(word: &[Cell]) -> bool {
    let letters = word.iter().filter_map(Cell::character);
    let mut from_small = letters.map(is_small).skip_while(|&is_small| !is_small);
    from_small.any(|is_small| !is_small)
}

/// Raises all of a word, or none of it if the font has its letters but lacks a capital. Returns
/// whether it changed.
fn raise_word<const N: usize>(draft: &mut Draft<'_, N>, word: &Word, written: &[Cell]) -> bool {
    let may_lack = word.of(written).iter().any(is_missing);
    for (at, cell) in word.cells.clone().zip(word.of(written)) {
        let Some(raised) = raised_cell(draft, cell, may_lack) else {
            word.set(&mut draft.grid.cells, word.of(written));
            return false;
        };
        if let Some(cell) = draft.grid.cells.get_mut(usize::from(at)) {
            *cell = raised;
        }
    }
    word.of(&draft.grid.cells) != word.of(written)
}

/// With `may_lack`, a capital that has no dots is left to the later steps.
fn raised_cell<const N: usize>(draft: &Draft<'_, N>, cell: &Cell, may_lack: bool) -> Option<Cell> {
    let letter = cell.character()?;
    let raised = match capital(letter) {
        None if is_small(letter) => return None,
        raised => raised.unwrap_or(letter),
    };
    let raised = match raised {
        'Ά'..='Ώ' => base_letter(raised)?,
        _ => raised,
    };
    if raised == letter {
        return Some(*cell);
    }
    let lacking = may_lack.then(|| Cell::Coded(Letter::new(raised), REPLACEMENT));
    draft.cell_of(raised).or(lacking)
}

/// A few small letters are in the ROM and their capitals are not: у, ё, ї. Words that took no slot
/// go back to how they were written, if the screen then fits or they did so before.
fn lower_free_words<'w, const N: usize>(
    draft: &mut Draft<'_, N>,
    words: impl Iterator<Item = &'w Word>,
    written: &[Cell],
    kept: Case,
) -> Case {
    let is_kept = kept == Case::MostlyCapitals;
    if draft.fits() && !is_kept {
        return Case::Capitals;
    }
    let raised = draft.grid.cells;
    for word in words.filter(|word| word.is_free(written) && !word.is_free(&raised)) {
        word.set(&mut draft.grid.cells, word.of(written));
    }
    draft.recount();
    if draft.fits() || is_kept {
        return Case::MostlyCapitals;
    }
    draft.grid.cells = raised;
    draft.recount();
    Case::Capitals
}
