//! The picture in RAM.

mod bar;
mod big_digits;
mod draw;
mod field;
mod marquee;
mod shown;
mod style;
mod wrap;
mod write;

use core::marker::PhantomData;

pub use field::{Field, FieldWriter};
pub use style::CellStyle;
pub use wrap::Console;

use super::{format::Format, grid::Grid, slots::Frame, text::NO_FONT};
use crate::Font;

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
    pub(super) font: &'static Font<'static>,
    /// Column and line.
    cursor: (u8, u8),
    /// The character before the cursor, for a combining accent to join.
    previous: Option<char>,
    panel: PhantomData<P>,
}

impl<P, const N: usize> Canvas<P, N> {
    /// A blank canvas. Each controller's `Canvas::new` calls it.
    pub(crate) const fn with_format(format: Format) -> Self {
        Self {
            grid: Grid::new(format),
            font: &NO_FONT,
            cursor: (0, 0),
            previous: None,
            panel: PhantomData,
        }
    }

    pub(crate) fn format(&self) -> &Format {
        &self.grid.format
    }

    /// How many CGRAM slots the picture needs: its distinct cells that are not in the ROM.
    pub fn slots_needed(&self) -> u8 {
        Frame::new().copy(&self.grid)
    }

    /// Whether a cell's dots are not in the ROM. False outside the panel.
    pub fn needs_slot(&self, column: u8, line: u8) -> bool {
        let cell = self.grid.get(column, line);
        cell.is_some_and(|cell| cell.code(self.format()).is_none())
    }

    /// Takes what fits this panel of another canvas, and its cursor.
    pub(crate) fn copy_from(&mut self, other: &Self) {
        self.grid.copy_from(&other.grid);
        (self.cursor, self.previous) = (other.cursor, other.previous);
    }
}
