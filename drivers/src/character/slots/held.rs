//! What the chip holds, or will once the rest of a transfer is out.

use super::slot::{BySlot, Slot};
use crate::character::Glyph;

#[derive(Debug)]
pub struct Held<const N: usize> {
    pub cells: [HeldCell; N],
    /// `None` for a slot that has never been given a glyph.
    pub slots: BySlot<Option<Glyph>>,
}

#[derive(Clone, Copy, Debug)]
pub struct HeldCell {
    pub code: u8,
    pub progress: Progress,
}

/// Whether a cell's code has reached the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Sent,
    Due,
    /// Due, and it still shows this slot, which must not change under it.
    Leaving(Slot),
    /// Due, and it may show any slot.
    Unknown,
}

/// One slot to write.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub slot: Slot,
    /// A column with a dot in each row that is still to be sent.
    pub rows: u8,
    /// Whether the cells that are leaving the slot have left.
    pub is_vacated: bool,
}

/// In the order in which to send them.
pub type Loads = heapless::Vec<Load, { Slot::COUNT }, u8>;

impl<const N: usize> Held<N> {
    /// What a chip holds after Clear.
    pub const fn blank() -> Self {
        let space = HeldCell {
            code: b' ',
            progress: Progress::Sent,
        };
        Self {
            cells: [space; N],
            slots: BySlot::all(None),
        }
    }
}

impl HeldCell {
    /// Whether it must get its code, or a blank, before `slot` changes.
    pub fn is_leaving(&self, slot: Slot) -> bool {
        match self.progress {
            Progress::Leaving(shown) => shown == slot,
            other => matches!(other, Progress::Unknown),
        }
    }

    pub fn is_due(&self) -> bool {
        !matches!(self.progress, Progress::Sent)
    }
}
