//! A bar that grows dot by dot.

use super::{Content, Field, Gauge, Meaning, Page};
use crate::character::Glyph;

impl<C: Content> Page<C> {
    pub(crate) fn bar(&mut self, field: Field, value: u32, full: u32) {
        let field = field.within(self.format.columns);
        let mut dots = share(5 * field.width, value, full);
        for at in 0..field.width {
            let filled = Glyph::block(0..dots, 0..8);
            let cell = C::shaped(Meaning::Gauge(Gauge::Bar), filled, &self.format);
            self.put(field.column + at, field.line, cell);
            dots = dots.saturating_sub(5);
        }
    }
}

/// `all * value / full`, rounded down and `all` at most. A 64-bit division would take 1 KB of
/// flash on a Cortex-M0.
fn share(all: u8, value: u32, full: u32) -> u8 {
    let (full, value) = (full.max(1), value.min(full));
    // How far the sum of the values is from its next multiple of `full`.
    let (mut share, mut lacking) = (0, full);
    for _ in 0..all {
        match value.checked_sub(lacking) {
            Some(over) => (share, lacking) = (share + 1, full - over),
            None => lacking -= value,
        }
    }
    share
}
