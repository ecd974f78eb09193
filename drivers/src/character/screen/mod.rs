//! What a character driver shows. Each screen is a page and what it takes to get that to the chip,
//! and links more than the one before it.
//!
//! | Screen | A cell holds | Links |
//! |---|---|---|
//! | [`TextScreen`] | A code of the ROM | The table from character to code |
//! | [`GlyphScreen`] | A code or a glyph | The slot allocator |
//! | [`CanvasScreen`] | Dots | The ROM's dots |

mod canvas;
mod glyphs;
mod text;

pub use canvas::CanvasScreen;
pub use glyphs::GlyphScreen;
pub use text::TextScreen;

use super::{
    page::{Content, Page},
    slots::{Reach, Slot, Write},
};
use crate::error::Refusal;

/// How many slices the picture has for a refresh, on a panel of so many lines.
pub(crate) const fn refresh_slices(lines: u8) -> u8 {
    lines + Slot::COUNT as u8
}

/// A screen, as a controller sees it.
///
/// The controller calls [`take`](Self::take), and then sends each
/// [`next_write`](Self::next_write). It may stop after any write, and go on in a later call.
pub trait Screen {
    type Cell: Content;

    fn page(&self) -> &Page<Self::Cell>;

    fn page_mut(&mut self) -> &mut Page<Self::Cell>;

    /// Moves the cursor, which changes no cell.
    fn set_cursor(&mut self, column: u8, line: u8) {
        self.page_mut().set_cursor(column, line);
    }

    /// Makes the page what the chip is to hold. On an error nothing has changed.
    ///
    /// Call it only when `next_write` has run out, or else call `forget` before the next write.
    fn take(&mut self) -> Result<(), Refusal>;

    /// Whether [`take`](Self::take) would succeed.
    fn check(&self) -> Result<(), Refusal>;

    /// Makes `out` the next write toward the picture that was last taken, and books it as sent.
    /// False if none is left.
    fn next_write(&mut self, reach: Reach, out: &mut Write) -> bool;

    /// For a chip that is cleared before the next write, and whose slots may hold anything. The
    /// writes then bring back the whole picture that was last taken.
    fn forget(&mut self);

    /// For a chip that shows an unknown picture, which stays until the next one is taken.
    fn take_over(&mut self);

    /// Has one of the [`refresh_slices`] written again, unseen: a line, or after those a slot.
    fn distrust(&mut self, slice: u8);
}

/// A screen of `N` cells.
pub trait Cells<const N: usize>: Screen {}

impl<const N: usize> Cells<N> for TextScreen<N> {}
impl<const N: usize> Cells<N> for GlyphScreen<N> {}
impl<P, const N: usize> Cells<N> for CanvasScreen<P, N> {}
