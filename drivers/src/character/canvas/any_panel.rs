//! A panel of any controller, for programs that choose one as they run.

use super::{Canvas, Cell};
use crate::{
    Font,
    character::{
        Source,
        page::{Format, MAX_CELLS, MAX_COLUMNS, Shape},
        slots::Slot,
    },
};

/// What a picture depends on in any controller's panel: its size, its slots and its ROM.
///
/// It is for tools and tests that try screens without a driver.
///
/// ```
/// use dotglass::{character::AnyPanel, st7032i::Panel};
///
/// let panel = AnyPanel::from(Panel::WO1602I).with_size(20, 4).unwrap();
/// assert_eq!(panel.canvas().print("1\n2\n3\nTwenty cells a line.").clipped(), 0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyPanel(pub(crate) Format);

impl AnyPanel {
    /// With 1 to 40 `columns` and 1 to 4 `lines`, of 80 cells at most. `None` for other values.
    pub fn with_size(mut self, columns: u8, lines: u8) -> Option<Self> {
        (self.0.columns, self.0.lines) = (columns, lines);
        let fits = usize::from(columns) <= MAX_COLUMNS && lines <= 4;
        (fits && (1..=MAX_CELLS).contains(&self.0.cells())).then_some(self)
    }

    /// With 0 to 8 CGRAM `slots`. `None` for more.
    pub fn with_slots(mut self, slots: u8) -> Option<Self> {
        self.0.slots = slots;
        (usize::from(slots) <= Slot::COUNT).then_some(self)
    }

    /// Cells in a line.
    pub fn columns(&self) -> u8 {
        self.0.columns
    }

    /// Lines of cells.
    pub fn lines(&self) -> u8 {
        self.0.lines
    }

    /// CGRAM slots.
    pub fn slots(&self) -> u8 {
        self.0.slots
    }

    /// Where the dots of `character` come from when `font` is attached.
    pub fn resolve(&self, character: char, font: &Font<'_>) -> Source {
        match Shape::<Cell>::of(character, &self.0, font).source {
            Source::Rom if self.0.codes.code(character).is_none() => Source::LookAlike,
            source => source,
        }
    }

    /// A blank canvas.
    pub fn canvas(&self) -> Canvas<Self, MAX_CELLS> {
        Canvas::with_format(self.0)
    }
}
