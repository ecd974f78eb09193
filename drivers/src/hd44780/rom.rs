//! Each ROM as a `MonoFont` with no spacing, for embedded-graphics' `Text`.
//!
//! On a panel with that ROM, text that starts on a cell takes the slots that `print` would.
//! Look-alikes are mapped, and the driver's own glyphs are there too. Any other character is `?`.

use embedded_graphics::mono_font::MonoFont;

use crate::character::{
    Rom,
    rom::{
        rom_font,
        tables::{RUSSIAN, ST7066_0B, a00, a02},
    },
};

/// For [`Rom::A00`] and [`Rom::UNKNOWN`].
pub const FONT_A00: MonoFont<'static> = rom_font!(Rom::A00, a00::TABLE);

/// For [`Rom::A02`].
pub const FONT_A02: MonoFont<'static> = rom_font!(Rom::A02, a02::TABLE);

/// For [`Rom::RUSSIAN`].
pub const FONT_RUSSIAN: MonoFont<'static> = rom_font!(Rom::RUSSIAN, RUSSIAN);

/// For [`Rom::ST7066_0B`].
pub const FONT_ST7066_0B: MonoFont<'static> = rom_font!(Rom::ST7066_0B, ST7066_0B);
