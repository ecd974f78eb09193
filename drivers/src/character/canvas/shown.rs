//! What a picture becomes on the glass, without a driver.

use core::convert::Infallible;

use super::{
    Canvas,
    cell::{Cell, Letter},
    policy::{Fitted, dots_of, reword},
};
use crate::{
    Error, Font,
    character::{Compromise, Policy, slots::Frame},
};

impl<P, const N: usize> Canvas<P, N> {
    /// The picture that `flush` would show under `policy` with `font` attached, and what it gives
    /// up, if it were the first. It fails as `flush` would.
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
        let (format, mut frame) = (self.grid.format, Frame::new());
        let mut fitted = Fitted::EXACTLY;
        fitted.fit(policy.fallback(), &self.grid, font, &mut frame)?;
        // The frame has the dots. These have the characters.
        let mut reworded = self.grid.clone();
        if policy == Policy::Readable {
            reword(
                &mut reworded,
                font,
                self.slots_needed(),
                &mut Default::default(),
            );
        }

        let mut shown = Self::with_format(format);
        (shown.grid.font, shown.grid.cursor) = (self.grid.font, self.grid.cursor);
        let candidates = self.grid.cells.iter().zip(&reworded.cells);
        let places = shown.grid.cells.iter_mut().zip(frame.codes);
        for ((cell, code), (written, reworded)) in places.zip(candidates) {
            let dots = dots_of(&frame, code, &format);
            let has_slot = code < format.slots;
            let is_it = |cell: &&Cell| {
                cell.dots(&format) == dots && (has_slot || cell.code(&format).is_some())
            };
            *cell = match [written, reworded].into_iter().find(is_it) {
                Some(cell) => *cell,
                None if !has_slot => Cell::Raw(code),
                None => Cell::Drawn(dots),
            };
        }
        Ok((shown, fitted.compromise))
    }

    /// The character that a cell shows: the one written there, or the one of the ROM that stands in
    /// for it or that was drawn there. `None` for any other drawing, and outside the panel.
    pub fn character(&self, column: u8, line: u8) -> Option<char> {
        let (cell, format) = (self.grid.get(column, line)?, &self.grid.format);
        match cell.letter().filter(|&letter| letter != Letter::SIGN) {
            Some(written) if cell.stood_in_for(format).is_none() => Some(written.get()),
            _ => format.codes.character(cell.code(format)?),
        }
    }
}
