//! Slots that a bar, big digits or a marquee will need at another value or step.
//!
//! If the letters had them in between, the words would change along with the value.

use crate::character::{
    Glyph,
    cell::{Cell, Gauge},
    distinct::Distinct,
    grid::Grid,
};

/// The glyphs of big digits other than the solid block.
const DIGIT_PIECES: usize = 3;
/// A bar ends after one to four of a cell's dots, or at the edge of one.
const BAR_TIPS: usize = 4;

/// The slots that the bars and big digits may need, less those that they take now.
pub fn idle_slots<const N: usize>(grid: &Grid<N>) -> u8 {
    let gauges = || {
        grid.cells.iter().filter_map(|cell| match cell {
            Cell::Gauge(kind, dots) => Some((*kind, dots)),
            _ => None,
        })
    };
    if gauges().next().is_none() {
        return 0;
    }
    let needs_slot = |dots: &&Glyph| grid.format.code_of(dots).is_none();
    let tips = gauges().filter(|(kind, _)| *kind == Gauge::BarTip).count();
    let has_digits = gauges().any(|(kind, _)| kind == Gauge::BigDigit);
    let most = usize::from(needs_slot(&&Glyph::SOLID))
        + tips.min(BAR_TIPS)
        + usize::from(has_digits) * DIGIT_PIECES;
    let taken = Distinct::<N>::count(gauges().map(|(_, dots)| dots).filter(needs_slot));
    (most as u8).saturating_sub(taken)
}

/// Whether a marquee may come to a step at which the picture does not fit.
pub fn has_crowded_marquee<const N: usize>(grid: &Grid<N>, idle: u8) -> bool {
    let format = &grid.format;
    grid.marquee.is_some_and(|marquee| {
        let field = marquee.cells(format);
        let others = grid.cells.iter().enumerate();
        let others = others.filter(|(at, cell)| !field.contains(at) && cell.code(format).is_none());
        let still = Distinct::<N>::count(others.map(|(_, cell)| cell.dots(format.rom)));
        still + idle + marquee.slots > format.slots
    })
}
