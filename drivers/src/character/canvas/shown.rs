//! What a picture becomes on the glass, without a driver.

use core::convert::Infallible;

use super::Canvas;
use crate::{
    Error, Font,
    character::{
        Compromise, Policy,
        cell::{Cell, Letter},
        policy::fit,
        readable::reword,
        slots::Frame,
        text::stand_in,
    },
};

impl<P, const N: usize> Canvas<P, N> {
    /// The picture that `flush` would show under `policy` with `font` attached, and what it gives
    /// up. It fails as `flush` would.
    ///
    /// ```
    /// use dotglass::{character::{Policy, fonts::GREEK}, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// canvas.print_with(&GREEK, "Θερμοκρασία\nδωματίου");
    /// let (shown, _) = canvas.shown(Policy::Readable, &GREEK)?;
    /// let line: String = (0..8).filter_map(|column| shown.character(column, 1)).collect();
    /// assert_eq!(line, "ΔΩΜΑΤΙΟΥ");
    /// # Ok::<(), dotglass::Error<core::convert::Infallible>>(())
    /// ```
    pub fn shown(
        &self,
        policy: Policy,
        font: &Font<'_>,
    ) -> Result<(Self, Compromise), Error<Infallible>> {
        let (format, mut frame) = (*self.format(), Frame::new());
        let compromise = fit(policy.fallback(), &self.grid, font, &mut frame)?;
        // The frame has the dots. These have the characters.
        let mut reworded = self.grid.clone();
        if policy == Policy::Readable {
            reword(&mut reworded, font, self.slots_needed());
        }

        let mut shown = Self::with_format(format);
        (shown.font, shown.cursor) = (self.font, self.cursor);
        let candidates = self.grid.cells.iter().zip(&reworded.cells);
        let places = shown.grid.cells.iter_mut().zip(frame.codes);
        for ((cell, code), (written, reworded)) in places.zip(candidates) {
            let dots = frame.dots(code, &format);
            let has_slot = code < format.slots;
            let is_it = |cell: &&Cell| {
                cell.dots(format.rom) == dots && (has_slot || cell.code(&format).is_some())
            };
            *cell = match [written, reworded].into_iter().find(is_it) {
                Some(cell) => *cell,
                None if !has_slot => Cell::Raw(code),
                None => Cell::Drawn(*dots),
            };
        }
        Ok((shown, compromise))
    }

    /// The character that a cell shows: the one written there, or the one of the ROM that stands in
    /// for it or that was drawn there. `None` for any other drawing, and outside the panel.
    pub fn character(&self, column: u8, line: u8) -> Option<char> {
        let (cell, format) = (self.grid.get(column, line)?, self.format());
        let written = cell.letter().filter(|&letter| letter != Letter::SIGN);
        let is_stand_in = |written, code| {
            let is_own = format.code_like(written) == Some(code);
            !is_own && stand_in(written, format) == code
        };
        match (cell, written.map(Letter::get)) {
            (&Cell::Coded(_, code), Some(written)) if is_stand_in(written, code) => {
                format.rom.character(code)
            }
            (_, None) => format.rom.character(cell.code(format)?),
            (_, written) => written,
        }
    }
}
