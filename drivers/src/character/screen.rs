//! The core's face to a controller.

use super::{
    Canvas, Compromise, Policy,
    format::Format,
    policy::{Fallback, fit},
    slots::{CellSet, Frame, Reach, Slot, Transfer, Write},
};
use crate::{Error, error::Refusal};

/// How many slices [`Screen::distrust`] has on a panel of so many lines.
pub(crate) const fn refresh_slices(lines: u8) -> u8 {
    lines + Slot::COUNT as u8
}

/// A canvas, its policy, what the chip holds, and the writes that lie between the two.
///
/// A controller calls [`take_canvas`](Self::take_canvas), and then sends each
/// [`next_write`](Self::next_write). It may stop after any write, and go on in a later call.
#[derive(Debug)]
pub(crate) struct Screen<P, const N: usize> {
    /// Whether the canvas may differ from the picture that was last taken.
    drawn: bool,
    fallback: Option<Fallback<N>>,
    /// The cells of that picture that do not show the dots of the canvas.
    inexact: CellSet,
    compromise: Compromise,
    transfer: Transfer<N>,
    canvas: Canvas<P, N>,
}

impl<P, const N: usize> Screen<P, N> {
    /// A blank canvas, and a chip that has just been cleared.
    pub const fn new(format: Format) -> Self {
        Self {
            drawn: false,
            fallback: None,
            inexact: CellSet::EMPTY,
            compromise: Compromise::None,
            transfer: Transfer::new(),
            canvas: Canvas::with_format(format),
        }
    }

    pub fn canvas(&self) -> &Canvas<P, N> {
        &self.canvas
    }

    pub fn canvas_mut(&mut self) -> &mut Canvas<P, N> {
        self.drawn = true;
        &mut self.canvas
    }

    /// Moves the cursor, which changes no cell.
    pub fn set_cursor(&mut self, column: u8, line: u8) {
        self.canvas.set_cursor(column, line);
    }

    #[inline(always)] // As for `Policy::fallback`.
    pub fn set_policy(&mut self, policy: Policy) {
        self.drawn = true;
        self.fallback = policy.fallback();
    }

    /// The column and line of each cell that was last taken with other dots than the canvas's.
    pub fn approximated(&self) -> impl Iterator<Item = (u8, u8)> + use<P, N> {
        let (inexact, places) = (self.inexact, self.canvas.format().places());
        (0..)
            .zip(places)
            .filter_map(move |(cell, place)| inexact.contains(cell).then_some(place))
    }

    /// What that picture gave up.
    pub fn compromise(&self) -> Compromise {
        self.compromise
    }

    /// Makes the canvas what the chip is to hold. On an error nothing has changed.
    ///
    /// Call it only when `next_write` has run out, or else call `forget` before the next write.
    pub fn take_canvas(&mut self) -> Result<(), Refusal> {
        if !self.drawn {
            return Ok(());
        }
        let (grid, mut frame) = (&self.canvas.grid, Frame::new());
        self.compromise = fit(self.fallback, grid, self.canvas.font, &mut frame)?;
        self.transfer.begin(&frame, grid);
        (self.inexact, self.drawn) = (frame.inexact, false);
        Ok(())
    }

    /// Whether [`take_canvas`](Self::take_canvas) would succeed.
    pub fn check_canvas(&self) -> Result<(), Refusal> {
        if !self.drawn || self.fallback.is_some() {
            return Ok(());
        }
        // A second call of `fit` would add 1.4 KB of flash on a Cortex-M0.
        let (needed, available) = (self.canvas.slots_needed(), self.canvas.format().slots);
        match needed > available {
            true => Err(Error::TooManyGlyphs { needed, available }),
            false => Ok(()),
        }
    }

    /// The next write toward the picture that was last taken. It is booked as sent.
    pub fn next_write(&mut self, reach: Reach) -> Option<Write> {
        self.transfer.next_write(self.canvas.format(), reach)
    }

    /// For a chip that is cleared before the next write, and whose slots may hold anything. The
    /// writes then bring back the whole picture that was last taken.
    pub fn forget(&mut self) {
        self.transfer.start_over(self.canvas.format());
    }

    /// For a chip that shows an unknown picture, which stays until the next one is taken.
    pub fn take_over(&mut self) {
        self.drawn = true;
        self.transfer.take_over();
    }

    /// Has one of the [`refresh_slices`] written again, unseen: a line, or after those a slot.
    pub fn distrust(&mut self, slice: u8) {
        let format = self.canvas.format();
        match slice.checked_sub(format.lines).map(Slot::new) {
            None => self.transfer.doubt_line(format, slice),
            Some(Some(slot)) => self.transfer.doubt_slot(slot),
            Some(None) => {}
        }
    }
}
