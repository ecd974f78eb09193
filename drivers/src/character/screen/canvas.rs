//! The screen of dots.

use super::Screen;
use crate::{
    character::{
        Canvas, Compromise, Policy,
        canvas::{
            Cell,
            policy::{Fallback, Fitted},
        },
        page::{Format, Page},
        slots::{Frame, Reach, Transfer, Write},
    },
    error::Refusal,
};

/// The screen of a driver from `new`: a [`Canvas`], and the [`Policy`] for when its slots run out.
#[derive(Debug)]
pub struct CanvasScreen<P, const N: usize> {
    /// Whether the canvas is still the picture that was last taken.
    is_taken: bool,
    fallback: Option<Fallback<N>>,
    fitted: Fitted,
    transfer: Transfer<N>,
    canvas: Canvas<P, N>,
}

impl<P, const N: usize> CanvasScreen<P, N> {
    pub(crate) const fn new(format: Format) -> Self {
        Self {
            is_taken: false,
            fallback: None,
            fitted: Fitted::EXACTLY,
            transfer: Transfer::new(format.columns),
            canvas: Canvas::with_format(format),
        }
    }

    pub(crate) fn canvas(&self) -> &Canvas<P, N> {
        &self.canvas
    }

    pub(crate) fn canvas_mut(&mut self) -> &mut Canvas<P, N> {
        self.is_taken = false;
        &mut self.canvas
    }

    #[inline(always)] // As for `Policy::fallback`.
    pub(crate) fn set_policy(&mut self, policy: Policy) {
        self.is_taken = false;
        self.fallback = policy.fallback();
    }

    /// The column and line of each cell that was last taken with other dots than the canvas's.
    pub(crate) fn approximated(&self) -> impl Iterator<Item = (u8, u8)> + use<P, N> {
        let (inexact, places) = (self.fitted.inexact, self.page().format.places());
        (0..)
            .zip(places)
            .filter_map(move |(cell, place)| inexact.contains(cell).then_some(place))
    }

    /// What that picture gave up.
    pub(crate) fn compromise(&self) -> Compromise {
        self.fitted.compromise
    }
}

impl<P, const N: usize> Screen for CanvasScreen<P, N> {
    type Cell = Cell;

    fn page(&self) -> &Page<Cell> {
        &self.canvas.grid
    }

    fn page_mut(&mut self) -> &mut Page<Cell> {
        &mut self.canvas_mut().grid
    }

    fn set_cursor(&mut self, column: u8, line: u8) {
        self.canvas.set_cursor(column, line);
    }

    fn take(&mut self) -> Result<(), Refusal> {
        if self.is_taken {
            return Ok(());
        }
        let (grid, mut frame) = (&self.canvas.grid, Frame::new());
        self.fitted
            .fit(self.fallback, grid, grid.font, &mut frame)?;
        self.transfer.begin(&frame, grid);
        self.is_taken = true;
        Ok(())
    }

    fn check(&self) -> Result<(), Refusal> {
        match !self.is_taken && self.fallback.is_none() {
            true => Frame::<N>::new().copy_exactly(self.page()),
            false => Ok(()),
        }
    }

    fn next_write(&mut self, reach: Reach, out: &mut Write) -> bool {
        self.transfer.next_write(reach, out)
    }

    fn forget(&mut self) {
        self.transfer.start_over();
    }

    fn take_over(&mut self) {
        self.is_taken = false;
        self.transfer.take_over();
    }

    fn distrust(&mut self, slice: u8) {
        self.transfer.doubt(slice, self.canvas.grid.format.lines);
    }
}
