//! The picture in RAM.

mod any_panel;
mod cell;
mod draw;
pub(super) mod policy;
mod shown;
mod snapped;
mod style;
mod text;

use core::marker::PhantomData;

pub use any_panel::AnyPanel;
pub use cell::Cell;
use cell::Grid;
pub use snapped::Snapped;
pub use style::CellStyle;

use super::{
    page::{Content, Format, Shape, Source},
    slots::Frame,
};

/// A character display's picture: cells of 5x8 dots with no gaps, 80x16 dots on a 16x2 panel.
///
/// Draw on it with embedded-graphics and write to it with [`print`](Self::print) or `write!`, in
/// any mix. Each driver has one built in. Make another to draw in one task and flush in another.
///
/// `P` is the controller's type of panel, and `N` the cells that it has room for.
///
/// ```
/// use core::fmt::Write;
/// use dotglass::st7032i::{Canvas, Panel};
///
/// let mut canvas = Canvas::new(Panel::WO1602I);
/// write!(canvas, "{}°C\n5 €", 21)?;
/// assert_eq!(canvas.slots_needed(), 1);
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Canvas<P, const N: usize> {
    pub(super) grid: Grid<N>,
    panel: PhantomData<P>,
}

impl<P, const N: usize> Canvas<P, N> {
    /// A blank canvas. Each controller's `Canvas::new` calls it.
    pub(crate) const fn with_format(format: Format) -> Self {
        Self {
            grid: Grid::new(format),
            panel: PhantomData,
        }
    }

    /// How many CGRAM slots the picture needs: its distinct cells that are not in the ROM.
    pub fn slots_needed(&self) -> u8 {
        Frame::<N>::new().copy(&self.grid)
    }

    /// Whether a cell's dots are not in the ROM. False outside the panel.
    pub fn needs_slot(&self, column: u8, line: u8) -> bool {
        let cell = self.grid.get(column, line);
        cell.is_some_and(|cell| cell.code(&self.grid.format).is_none())
    }

    /// Takes what fits this panel of another canvas, and its cursor.
    pub(crate) fn copy_from(&mut self, other: &Self) {
        let (format, font, other) = (self.grid.format, self.grid.font, &other.grid);
        for (cell, (column, line)) in self.grid.cells.iter_mut().zip(format.places()) {
            let theirs = other.get(column, line).unwrap_or(&Cell::BLANK);
            *cell = theirs.moved(&other.format, &format);
            if let Some(character) = theirs.stood_in_for(&other.format)
                && let Some(shape) = Shape::exact(character, &format, font)
                && shape.source == Source::Font
            {
                *cell = shape.cell;
            }
        }
        self.grid.follow(other);
    }
}
