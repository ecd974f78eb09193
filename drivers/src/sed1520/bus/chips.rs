//! The two controllers, and sets of them.

use core::ops::{BitAnd, BitOr, Sub};

/// One of the two controllers, by its select pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Chip {
    /// The one on CS1, also called E1.
    Cs1 = 0b01,
    /// The one on CS2, also called E2.
    Cs2 = 0b10,
}

impl Chip {
    /// This chip's of a pair, which has CS1's first.
    pub(crate) fn of<T>(self, [first, second]: [T; 2]) -> T {
        match self {
            Self::Cs1 => first,
            Self::Cs2 => second,
        }
    }
}

/// Neither chip, one, or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chips(u8);

impl Chips {
    pub const NONE: Self = Self(0);
    pub const BOTH: Self = Self(Chip::Cs1 as u8 | Chip::Cs2 as u8);

    pub const fn only(chip: Chip) -> Self {
        Self(chip as u8)
    }

    /// Those for which `holds` is true.
    pub fn with(holds: impl Fn(Chip) -> bool) -> Self {
        let one = |chip: Chip| if holds(chip) { chip as u8 } else { 0 };
        Self(one(Chip::Cs1) | one(Chip::Cs2))
    }

    pub fn contains(self, chip: Chip) -> bool {
        self.0 & chip as u8 != 0
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    /// CS1, if it is among them, or else CS2.
    pub fn first(self) -> Chip {
        if self.contains(Chip::Cs1) {
            Chip::Cs1
        } else {
            Chip::Cs2
        }
    }

    pub fn for_each(self, mut visit: impl FnMut(Chip)) {
        for chip in [Chip::Cs1, Chip::Cs2] {
            if self.contains(chip) {
                visit(chip);
            }
        }
    }
}

impl BitAnd for Chips {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Chips {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Chips {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
