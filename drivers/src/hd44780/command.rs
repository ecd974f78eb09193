//! The HD44780's instructions, and their times at the slowest oscillator, 190 kHz.

use crate::CursorStyle;

/// The sheet says "more than 40 ms".
pub(super) const POWER_ON_US: u32 = 41_000;
/// After the first and the second function set of the sheet's set-up: "more than" 4.1 ms and 100 µs.
pub(super) const WAKING_US: [u32; 2] = [4200, 110];
/// Home takes 2.16 ms. Clear has no time in the sheet, and was measured at up to 2.4 ms.
pub(super) const CLEAR_US: u32 = 2500;
/// Any other write, until the address counter has moved.
pub(super) const WRITE_NS: u32 = 61_000;

/// An instruction, as its byte.
#[derive(Clone, Copy)]
pub(super) struct Command(pub u8);

impl Command {
    pub const CLEAR: Self = Self(0x01);
    pub const HOME: Self = Self(0x02);
    /// Entry mode: the address counts up, and the display stays.
    pub const LEFT_TO_RIGHT: Self = Self(0x06);

    pub fn display(on: bool, cursor: CursorStyle) -> Self {
        Self(0x08 | u8::from(on) << 2 | cursor as u8)
    }

    pub fn shift(right: bool) -> Self {
        Self(0x18 | u8::from(right) << 2)
    }

    pub const fn function(eight_bit: bool, two_lines: bool) -> Self {
        Self(0x20 | (eight_bit as u8) << 4 | (two_lines as u8) << 3)
    }

    /// Eight times the slot, plus the row.
    pub fn glyph_address(address: u8) -> Self {
        Self(0x40 | address)
    }

    pub fn cell_address(address: u8) -> Self {
        Self(0x80 | address)
    }
}
