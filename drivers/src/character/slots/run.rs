//! A run of cells that go out in one write.

use super::slot::{Slot, Slots};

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
    /// Due, and it may show any slot.
    Unknown,
    /// Due, and it still shows this slot, which must not change under it.
    Leaving(Slot),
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

/// Which cells a write is for.
#[derive(Clone, Copy)]
pub enum Run {
    /// Those that are due, and whose code is none of these slots, which are still to be loaded.
    Ready(Slots),
    /// Those that are leaving this slot. They get a space for now.
    Blank(Slot),
}

impl Run {
    pub fn wants(self, cell: &HeldCell) -> bool {
        match self {
            Self::Ready(_) => cell.is_due() && self.may_cross(cell),
            Self::Blank(slot) => cell.is_leaving(slot),
        }
    }

    pub fn may_cross(self, cell: &HeldCell) -> bool {
        match self {
            Self::Ready(waiting) => !waiting.has_code(cell.code),
            Self::Blank(_) => false,
        }
    }

    /// How many of `cells` it takes, with gaps of up to `bridged` cells.
    pub fn len(self, cells: &[HeldCell], bridged: usize) -> usize {
        let mut len = 0;
        for (at, cell) in cells.iter().enumerate() {
            if self.wants(cell) {
                len = at + 1;
            } else if at - len >= bridged || !self.may_cross(cell) {
                break;
            }
        }
        len
    }

    /// Books a cell as written, and returns the code to send.
    pub fn book(self, cell: &mut HeldCell) -> u8 {
        let code;
        (code, cell.progress) = match self {
            Self::Ready(_) => (cell.code, Progress::Sent),
            Self::Blank(_) => (b' ', Progress::Due),
        };
        code
    }
}
