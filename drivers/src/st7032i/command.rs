//! The ST7032's instructions and their times.

use crate::CursorStyle;

/// The sheet says "over 40 ms".
pub(super) const POWER_ON_US: u32 = 41_000;
/// The sheet says "over 200 ms".
pub(super) const FOLLOWER_US: u32 = 201_000;
/// Clear and home, at the slowest oscillator.
pub(super) const CLEAR_US: u32 = 1200;

/// The LCD's bias.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/5, as in the sheet's sequences.
    Fifth = 0,
    /// 1/4.
    Quarter = 1,
}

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
    Function {
        double_height: bool,
        extended: bool,
    },
    CellAddress {
        column: u8,
        line: u8,
    },
    // These two need the normal instruction set.
    Shift {
        right: bool,
    },
    GlyphAddress {
        slot: u8,
        row: u8,
    },
    // The rest need the extended one, and reuse the same bytes.
    Oscillator {
        bias: Bias,
        frequency: u8,
    },
    IconAddress(u8),
    Power {
        icons: bool,
        booster: bool,
        contrast: u8,
    },
    Follower {
        on: bool,
        ratio: u8,
    },
    Contrast(u8),
}

impl Command {
    pub const fn encode(self) -> u8 {
        match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::LeftToRight => 0x06,
            Self::Display { on, cursor } => 0x08 | (on as u8) << 2 | cursor as u8,
            Self::Function {
                double_height,
                extended,
            } => {
                // Double height with two lines is forbidden.
                let lines = if double_height { 0x04 } else { 0x08 };
                0x30 | lines | extended as u8
            }
            Self::CellAddress { column, line } => 0x80 | line << 6 | column,
            Self::Shift { right } => 0x18 | (right as u8) << 2,
            Self::GlyphAddress { slot, row } => 0x40 | slot << 3 | row,
            Self::Oscillator { bias, frequency } => 0x10 | (bias as u8) << 3 | frequency,
            Self::IconAddress(address) => 0x40 | address,
            Self::Power {
                icons,
                booster,
                contrast,
            } => 0x50 | (icons as u8) << 3 | (booster as u8) << 2 | contrast >> 4,
            Self::Follower { on, ratio } => 0x60 | (on as u8) << 3 | ratio,
            Self::Contrast(contrast) => 0x70 | contrast & 0x0F,
        }
    }
}
