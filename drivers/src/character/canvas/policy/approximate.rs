//! Chooses glyphs for a picture that needs more slots than there are.
//!
//! Every cell starts at its nearest ROM glyph. Each slot then goes to the cell whose dots save the
//! most over the whole picture. Last, a slot that several drawn cells share is moved to where it
//! serves them best. A wrong dot weighs more the farther it lies from the drawing, so that a line
//! bends a little rather than breaks. The result depends on the canvas alone, so it cannot flicker.

use crate::{
    character::{
        Glyph,
        canvas::{Cell, Grid},
        page::{Format, Gauge, REPLACEMENT, stand_in},
        slots::{Frame, Slot, Slots},
    },
    flash,
    flash::Flash,
};

// A wrong dot costs 1, and these come on top.
/// For a dot that is two or three rows from the drawing.
const OFF: u16 = 1;
/// For a dot that is farther still.
const ASTRAY: u16 = 12;
/// For a column that has dots, and is shown with none.
const HOLE: u16 = 12;
/// More than any glyph costs.
const NEVER: u16 = 700;

/// How often the shared slots are moved. Each time, cells may change to another slot.
const ROUNDS: usize = 2;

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
    for _ in 0..ROUNDS {
        for slot in Slots::first(format.slots).iter() {
            move_to_members(&mut fits, slot, &mut frame.glyphs[slot]);
        }
    }
    for (fit, code) in fits.iter().zip(&mut frame.codes) {
        *code = fit.code;
    }
}

/// How well one cell is shown so far.
#[derive(Clone, Copy)]
struct Fit {
    dots: Glyph,
    /// The dots within one row of the drawing, and within three, also in the cells above and below.
    near: Glyph,
    around: Glyph,
    /// A drawing may show any glyph. A character accepts only its own dots, or its stand-in.
    is_drawing: bool,
    code: u8,
    /// The cost with that code.
    wrong: u16,
    /// What a slot with this cell's dots would save over the whole picture.
    saving: i32,
}

impl Fit {
    const BLANK: Self = Self {
        dots: Glyph::BLANK,
        near: Glyph::BLANK,
        around: Glyph::BLANK,
        is_drawing: true,
        code: b' ',
        wrong: 0,
        saving: 0,
    };

    fn new<const N: usize>(grid: &Grid<N>, column: u8, line: u8) -> Self {
        let dots_in = |line| {
            grid.get(column, line)
                .map_or(Glyph::BLANK, |cell| cell.dots(&grid.format))
        };
        let [above, dots, below] = [line.wrapping_sub(1), line, line + 1].map(dots_in);
        let mut fit = Self {
            dots,
            ..Self::BLANK
        };
        let widened = |rows: u32| rows << 1 | rows | rows >> 1;
        for x in 0..5 {
            let near = widened(u32::from_le_bytes([
                above.columns[x],
                dots.columns[x],
                below.columns[x],
                0,
            ]));
            fit.near.columns[x] = (near >> 8) as u8;
            fit.around.columns[x] = (widened(widened(near)) >> 8) as u8;
        }
        fit
    }

    /// The cost if it showed `glyph`, or `limit` if that is less.
    fn cost(&self, glyph: &Glyph, limit: u16) -> u16 {
        // Most glyphs are ruled out by their wrong dots alone. The sum is spelled out for speed.
        let of = |x: usize| ones(self.dots.columns[x] ^ glyph.columns[x]);
        match of(0) + of(1) + of(2) + of(3) + of(4) {
            0 => 0,
            wrong if wrong >= limit || !self.is_drawing => limit,
            wrong => (0..5)
                .fold(wrong, |cost, x| cost + self.surcharge(x, glyph.columns[x]))
                .min(limit),
        }
    }

    /// What showing column `x` so costs on top of its wrong dots.
    fn surcharge(&self, x: usize, shown: u8) -> u16 {
        let of = |glyph: &Glyph| glyph.columns.get(x).copied().unwrap_or(0);
        let (drawn, near, around) = (of(&self.dots), of(&self.near), of(&self.around));
        match shown & !near {
            0 => HOLE * u16::from(shown == 0 && drawn != 0),
            off => OFF * ones(off) + ASTRAY * ones(off & !around),
        }
    }
}

/// A Cortex-M0 has no instruction for `count_ones`, and this is three times as fast there.
fn ones(byte: u8) -> u16 {
    const ONES: Flash<u8> = flash!(u8, &{
        let (mut table, mut byte) = ([0; 256], 0_usize);
        while byte < 256 {
            table[byte] = byte.count_ones() as u8;
            byte += 1;
        }
        table
    });
    ONES.get(byte.into()).unwrap_or(0).into()
}

fn start_in_rom<const N: usize>(grid: &Grid<N>, fits: &mut [Fit]) {
    let format = &grid.format;
    for ((fit, cell), (column, line)) in fits.iter_mut().zip(&grid.cells).zip(format.places()) {
        let code = as_character(cell, format);
        *fit = Fit::new(grid, column, line);
        (fit.is_drawing, fit.code) = (code.is_none(), code.unwrap_or(b' '));
    }
    for at in 0..fits.len() {
        let Some(&fit) = fits.get(at) else {
            continue;
        };
        // Repeated drawings are common, and the search of the ROM is half of all the work.
        let is_same = |other: &&Fit| other.is_drawing && other.dots.is(&fit.dots);
        let code = match fits.iter().take(at).find(is_same) {
            _ if !fit.is_drawing => fit.code,
            Some(earlier) => earlier.code,
            None => nearest_in_rom(format, &fit),
        };
        let as_drawing = Fit {
            is_drawing: true,
            ..fit
        };
        show(
            fits,
            at,
            code,
            as_drawing.cost(&format.dots.glyph(code), NEVER),
        );
    }
}

/// The one code that may stand in for a cell that is a character, however it was made.
fn as_character(cell: &Cell, format: &Format) -> Option<u8> {
    let dots = cell.dots(format);
    let by_dots = || format.character_code_of(&dots);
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
fn nearest_in_rom(format: &Format, fit: &Fit) -> u8 {
    let (mut nearest, mut least) = (b' ', fit.cost(&Glyph::BLANK, NEVER));
    for code in 0..=u8::MAX {
        let cost = fit.cost(&format.dots.glyph(code), least);
        if cost < least && format.is_sure(code) {
            (nearest, least) = (code, cost);
        }
    }
    nearest
}

/// Gives the cell `at` a code, and brings what each slot would save up to date.
fn show(fits: &mut [Fit], at: usize, code: u8, wrong: u16) {
    let Some(fit) = fits.get_mut(at) else {
        return;
    };
    let before = *fit;
    (fit.code, fit.wrong) = (code, wrong);
    if wrong == before.wrong {
        return;
    }
    for other in fits {
        let cost = before.cost(&other.dots, wrong.max(before.wrong));
        other.saving += i32::from(wrong.max(cost)) - i32::from(before.wrong.max(cost));
    }
}

/// Moves every cell to `slot` that gains by its `glyph`.
fn offer(fits: &mut [Fit], slot: Slot, glyph: Glyph) {
    for at in 0..fits.len() {
        let Some(fit) = fits.get(at).filter(|fit| fit.wrong > 0) else {
            continue;
        };
        let cost = fit.cost(&glyph, fit.wrong);
        if cost < fit.wrong {
            show(fits, at, slot.code(), cost);
        }
    }
}

/// Flips each dot of a slot's `glyph` that its cells, taken together, gain by.
fn move_to_members<const N: usize>(fits: &mut [Fit; N], slot: Slot, glyph: &mut Glyph) {
    let mut members = heapless::Vec::<&Fit, N>::new();
    for fit in fits.iter().filter(|fit| fit.code == slot.code()) {
        _ = members.push(fit);
    }
    if members.len() < 2 || members.iter().any(|fit| !fit.is_drawing) {
        return;
    }
    let before = *glyph;
    for (x, column) in (0..5).zip(&mut glyph.columns) {
        let cost = |fit: &Fit, shown| {
            fit.dots
                .columns
                .get(x)
                .map_or(0, |drawn| ones(drawn ^ shown))
                + fit.surcharge(x, shown)
        };
        let total = |shown| members.iter().map(|fit| cost(fit, shown)).sum::<u16>();
        let mut least = total(*column);
        // A flip, or a line that moves by a row, which takes two flips.
        for flips in (0..8).flat_map(|y| [1 << y, 3 << y]) {
            let cost = total(*column ^ flips);
            if cost < least {
                (*column, least) = (*column ^ flips, cost);
            }
        }
    }
    drop(members);
    if *glyph == before {
        return;
    }
    for fit in fits {
        let limit = if fit.code == slot.code() {
            NEVER
        } else {
            fit.wrong
        };
        let cost = fit.cost(glyph, limit);
        if cost < limit {
            (fit.code, fit.wrong) = (slot.code(), cost);
        }
    }
}
