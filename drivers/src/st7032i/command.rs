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

    pub fn function(double_height: bool, extended: bool) -> Self {
        // Double height with two lines is forbidden.
        let lines = if double_height { 0x04 } else { 0x08 };
        Self(0x30 | lines | u8::from(extended))
    }

    pub fn cell_address(column: u8, line: u8) -> Self {
        Self(0x80 | line << 6 | column)
    }

    // These two need the normal instruction set.

    pub fn shift(right: bool) -> Self {
        Self(0x18 | u8::from(right) << 2)
    }

    pub fn glyph_address(slot: u8, row: u8) -> Self {
        Self(0x40 | slot << 3 | row)
    }

    // The rest need the extended one, and reuse the same bytes.

    pub fn oscillator(bias: Bias, frequency: u8) -> Self {
        Self(0x10 | (bias as u8) << 3 | frequency)
    }

    pub fn icon_address(address: u8) -> Self {
        Self(0x40 | address)
    }

    pub fn power(icons: bool, booster: bool, contrast: u8) -> Self {
        Self(0x50 | u8::from(icons) << 3 | u8::from(booster) << 2 | contrast >> 4)
    }

    pub fn follower(on: bool, ratio: u8) -> Self {
        Self(0x60 | u8::from(on) << 3 | ratio)
    }

    pub fn contrast(contrast: u8) -> Self {
        Self(0x70 | contrast & 0x0F)
    }
}
