//! Chooses glyphs for a picture that needs more slots than there are.
//!
//! Every cell starts at its nearest ROM glyph. Each slot then goes to the cell whose dots save the
//! most wrong dots over the whole picture. Last, a slot that several drawn cells share becomes
//! their dot-by-dot majority. The result depends on the canvas alone, so it cannot flicker.

use super::{
    frame::Frame,
    slot::{Slot, Slots},
};
use crate::character::{
    Glyph,
    cell::{Cell, Gauge},
    format::Format,
    grid::Grid,
    text::{REPLACEMENT, stand_in},
};

/// More wrong dots than a cell has.
const NEVER: u8 = 41;

/// Fills `frame`.
pub fn approximate<const N: usize>(grid: &Grid<N>, frame: &mut Frame<N>) {
    let format = &grid.format;
    let mut fits = [Fit::BLANK; N];
    start_in_rom(grid, &mut fits);
    for slot in Slots::first(format.slots).iter() {
        let Some(best) = fits.iter().max_by_key(|fit| fit.saving) else {
            break;
        };
        if best.saving > 0 {
            frame.glyphs[slot] = best.dots;
            offer(&mut fits, slot, frame.glyphs[slot]);
        }
    }
    for slot in Slots::first(format.slots).iter() {
        move_to_majority(&mut fits, slot, &mut frame.glyphs[slot]);
    }
    for ((index, fit), code) in (0..).zip(&fits).zip(&mut frame.codes) {
        *code = fit.code;
        if fit.wrong > 0 {
            frame.inexact.insert(index);
        }
    }
}

/// How well one cell is shown so far.
#[derive(Clone, Copy)]
struct Fit {
    dots: Glyph,
    /// A drawing may show any glyph. A character accepts only its own dots, or its stand-in.
    is_drawing: bool,
    code: u8,
    /// The wrong dots with that code.
    wrong: u8,
    /// The wrong dots that a slot with this cell's dots would save over the whole picture.
    saving: i16,
}

impl Fit {
    const BLANK: Self = Self {
        dots: Glyph::BLANK,
        is_drawing: true,
        code: b' ',
        wrong: 0,
        saving: 0,
    };

    /// The wrong dots if it showed `glyph`.
    fn cost(&self, glyph: &Glyph) -> u8 {
        match self.dots.distance(glyph) {
            1.. if !self.is_drawing => NEVER,
            dots => dots,
        }
    }
}

fn start_in_rom<const N: usize>(grid: &Grid<N>, fits: &mut [Fit]) {
    let format = &grid.format;
    for (fit, cell) in fits.iter_mut().zip(&grid.cells) {
        let code = as_character(cell, format);
        (fit.dots, fit.is_drawing) = (*cell.dots(format.rom), code.is_none());
        fit.code = code.unwrap_or(b' ');
    }
    for at in 0..fits.len() {
        let Some(&Fit {
            dots,
            code,
            is_drawing,
            ..
        }) = fits.get(at)
        else {
            continue;
        };
        // Repeated drawings are common, and the search of the ROM is half of all the work.
        let is_same = |fit: &&Fit| fit.is_drawing && fit.dots.is(&dots);
        let code = match fits.iter().take(at).find(is_same) {
            _ if !is_drawing => code,
            Some(earlier) => earlier.code,
            None => nearest_in_rom(format, &dots),
        };
        show(fits, at, code, dots.distance(format.rom.glyph(code)));
    }
}

/// The one code that may stand in for a cell that is a character, however it was made.
fn as_character(cell: &Cell, format: &Format) -> Option<u8> {
    let dots = cell.dots(format.rom);
    let by_dots = || format.character_code_of(dots);
    let by_inverse = || format.character_code_of(&dots.inverted());
    match *cell {
        Cell::Raw(code) | Cell::Coded(_, code) => Some(code),
        Cell::Gauge(Gauge::BigDigit, _) => by_dots().or(Some(REPLACEMENT)),
        _ => by_dots()
            .or_else(by_inverse)
            .or_else(|| Some(stand_in(cell.character()?, format))),
    }
}

/// Of codes that are equally near, the space wins, and then the lowest.
fn nearest_in_rom(format: &Format, dots: &Glyph) -> u8 {
    let (mut nearest, mut least) = (b' ', dots.distance(&Glyph::BLANK));
    for (code, glyph) in format.rom.glyphs().iter().enumerate() {
        let distance = dots.distance(glyph);
        if distance < least && format.is_sure(code as u8) {
            (nearest, least) = (code as u8, distance);
        }
    }
    nearest
}

/// Gives the cell `at` a code, and brings what each slot would save up to date.
fn show(fits: &mut [Fit], at: usize, code: u8, wrong: u8) {
    let Some(fit) = fits.get_mut(at) else {
        return;
    };
    let before = *fit;
    (fit.code, fit.wrong) = (code, wrong);
    if wrong == before.wrong {
        return;
    }
    for other in fits {
        let cost = before.cost(&other.dots);
        other.saving += i16::from(wrong.max(cost)) - i16::from(before.wrong.max(cost));
    }
}

/// Moves every cell to `slot` that gains by its `glyph`.
fn offer(fits: &mut [Fit], slot: Slot, glyph: Glyph) {
    for at in 0..fits.len() {
        let Some(fit) = fits.get(at).filter(|fit| fit.wrong > 0) else {
            continue;
        };
        let cost = fit.cost(&glyph);
        if cost < fit.wrong {
            show(fits, at, slot.code(), cost);
        }
    }
}

fn move_to_majority(fits: &mut [Fit], slot: Slot, glyph: &mut Glyph) {
    let members = || fits.iter().filter(|fit| fit.code == slot.code());
    let count = members().count();
    if count < 3 || members().any(|fit| !fit.is_drawing) {
        return;
    }
    // For each dot, how many members have it otherwise.
    let mut votes = [[0_u8; 8]; 5];
    for fit in members() {
        let columns = fit.dots.columns.iter().zip(glyph.columns);
        for (votes, (theirs, ours)) in votes.iter_mut().zip(columns) {
            for (y, votes) in votes.iter_mut().enumerate() {
                *votes += (theirs ^ ours) >> y & 1;
            }
        }
    }
    let before = *glyph;
    for (votes, column) in votes.iter().zip(&mut glyph.columns) {
        for (y, &votes) in votes.iter().enumerate() {
            *column ^= u8::from(usize::from(votes) > count / 2) << y;
        }
    }
    if *glyph == before {
        return;
    }
    for fit in fits {
        let cost = fit.cost(glyph);
        if cost < fit.wrong || fit.code == slot.code() {
            (fit.code, fit.wrong) = (slot.code(), cost);
        }
    }
}
