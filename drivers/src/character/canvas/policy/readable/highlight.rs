//! Spends the slots that the letters have left on the highlights.

use super::{
    draft::{Draft, runs},
    recognise::Look,
};
use crate::character::{
    Compromise,
    canvas::Cell,
    page::{Content, Format, Slotted},
};

/// Brings back the highlights whole, or else their ends, or else none.
pub fn restore<const N: usize>(draft: &mut Draft<'_, N>, was_short: bool) {
    if draft.looks.contains(&Look::Marked) {
        draft.give_up(Compromise::Decoration);
    }
    if draft.looks.contains(&Look::Highlighted) && (was_short || !try_on(draft, whole)) {
        draft.choices.has_short_highlight = true;
        draft.give_up(Compromise::Decoration);
        try_on(draft, ends);
    }
}

/// Lets `highlight` at each highlighted run of cells, and undoes that unless the result fits.
fn try_on<const N: usize>(draft: &mut Draft<'_, N>, highlight: fn(&mut [Cell], &Format)) -> bool {
    let (format, plain) = (draft.grid.format, draft.grid.cells);
    let looks = &draft.looks;
    let is_highlighted = |at: usize| looks.get(at) == Some(&Look::Highlighted);
    for run in runs(format, is_highlighted) {
        highlight(draft.grid.cells.get_mut(run).unwrap_or_default(), &format);
    }
    draft.recount();
    let fits = draft.fits();
    if !fits {
        draft.grid.cells = plain;
    }
    fits
}

fn whole(cells: &mut [Cell], format: &Format) {
    cells.iter_mut().for_each(|cell| invert(cell, format));
}

/// The blanks before and after the text, which share one slot, or else its first character.
fn ends(cells: &mut [Cell], format: &Format) {
    // Beside a bar, solid cells would read as more of it.
    let has_drawing = cells.iter().any(|cell| cell.is_drawn() && !cell.is_blank());
    let before = cells.iter().take_while(|cell| cell.is_blank()).count();
    let after = cells
        .iter()
        .rev()
        .take_while(|cell| cell.is_blank())
        .count();
    if has_drawing || before + after == 0 {
        if let Some(first) = cells.iter_mut().find(|cell| !cell.is_drawn()) {
            invert(first, format);
        }
        return;
    }
    let text = before..cells.len() - after;
    for (_, cell) in (0..).zip(cells).filter(|(at, _)| !text.contains(at)) {
        invert(cell, format);
    }
}

fn invert(cell: &mut Cell, format: &Format) {
    let dots = cell.dots(format).inverted();
    *cell = match cell.letter() {
        Some(letter) => Cell::lettered(letter, dots, format),
        None => format.code_of(&dots).map_or(Cell::Drawn(dots), Cell::Raw),
    };
}
