//! The number of a slot, sets of them, and tables by them.

use core::ops::{BitAnd, Index, IndexMut, Sub};

/// One of the eight slots. A glyph of a frame has such a number too, before it is given its slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    S0,
    S1,
    S2,
    S3,
    S4,
    S5,
    S6,
    S7,
}

impl Slot {
    pub const COUNT: usize = 8;

    pub fn new(number: u8) -> Option<Self> {
        Some(match number {
            0 => Self::S0,
            1 => Self::S1,
            2 => Self::S2,
            3 => Self::S3,
            4 => Self::S4,
            5 => Self::S5,
            6 => Self::S6,
            7 => Self::S7,
            _ => return None,
        })
    }

    /// The slot that a character code shows, on a panel with this many `slots`.
    pub fn of_code(code: u8, slots: u8) -> Option<Self> {
        if code < slots { Self::new(code) } else { None }
    }

    pub fn code(self) -> u8 {
        self as u8
    }
}

/// A set of slots. It iterates from the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slots(u8);

impl Slots {
    pub const NONE: Self = Self(0);

    /// The lowest `count`.
    pub fn first(count: u8) -> Self {
        Self(!u8::MAX.unbounded_shl(count.into()))
    }

    pub fn contains(self, slot: Slot) -> bool {
        self.has_code(slot.code())
    }

    /// Whether a character code shows one of them.
    pub fn has_code(self, code: u8) -> bool {
        self.0.unbounded_shr(code.into()) & 1 != 0
    }

    pub fn with(self, slot: Slot) -> Self {
        Self(self.0 | 1 << slot.code())
    }

    pub fn without(self, slot: Slot) -> Self {
        Self(self.0 & !(1 << slot.code()))
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    pub fn iter(self) -> impl Iterator<Item = Slot> {
        let numbers = (0..8).filter(move |number| self.0 >> number & 1 != 0);
        numbers.filter_map(Slot::new)
    }

    /// Every subset, from the whole set down to the empty one.
    pub fn subsets(self) -> impl Iterator<Item = Self> {
        core::iter::successors(Some(self), move |last| {
            Some(Self(last.0.checked_sub(1)?) & self)
        })
    }

    /// A number that no other set has.
    pub fn id(self) -> u8 {
        self.0
    }
}

impl BitAnd for Slots {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Slots {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// A `T` for each slot.
#[derive(Clone, Copy, Debug)]
pub struct BySlot<T>([T; Slot::COUNT]);

impl<T: Copy> BySlot<T> {
    pub const fn all(value: T) -> Self {
        Self([value; Slot::COUNT])
    }
}

impl<T> Index<Slot> for BySlot<T> {
    type Output = T;

    fn index(&self, slot: Slot) -> &T {
        &self.0[slot as usize]
    }
}

impl<T> IndexMut<Slot> for BySlot<T> {
    fn index_mut(&mut self, slot: Slot) -> &mut T {
        &mut self.0[slot as usize]
    }
}
