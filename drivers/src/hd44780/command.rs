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

#[derive(Clone, Copy)]
pub(super) enum Command {
    Clear,
    Home,
    /// Entry mode: the address counts up, and the display stays.
    LeftToRight,
    Display {
        on: bool,
        cursor: CursorStyle,
    },
    Shift {
        right: bool,
    },
    Function {
        eight_bit: bool,
        two_lines: bool,
    },
    /// Eight times the slot, plus the row.
    GlyphAddress(u8),
    CellAddress(u8),
}

impl Command {
    pub const fn encode(self) -> u8 {
        match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::LeftToRight => 0x06,
            Self::Display { on, cursor } => 0x08 | (on as u8) << 2 | cursor as u8,
            Self::Shift { right } => 0x18 | (right as u8) << 2,
            Self::Function {
                eight_bit,
                two_lines,
            } => 0x20 | (eight_bit as u8) << 4 | (two_lines as u8) << 3,
            Self::GlyphAddress(address) => 0x40 | address,
            Self::CellAddress(address) => 0x80 | address,
        }
    }
}
