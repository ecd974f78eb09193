//! The ST7032-0D character ROM: code to dots, character to code, and dots to code.
//!
//! ```
//! use dotglass::st7032i::rom;
//!
//! assert_eq!(rom::code('¥'), Some(0x5C));
//! assert_eq!(rom::code('\\'), None);
//! assert_eq!(rom::code_of(&rom::glyph(b'A')), Some(b'A'));
//! ```

use embedded_graphics::mono_font::MonoFont;

use crate::character::{
    Glyph, Rom,
    rom::{rom_font, tables::st7032},
};

/// The ROM as a font with no spacing. On the ST7032i, text that starts on a cell stays on the
/// cells and takes no CGRAM slot. Look-alikes are mapped. The driver's own glyphs, such as ß and €,
/// are there too, and take a slot each. Any other character is `?`.
pub const FONT: MonoFont<'static> = rom_font!(Rom::ST7032, st7032::TABLE);

/// [`FONT`] with a dot between characters, for the graphic panels.
pub const FONT_SPACED: MonoFont<'static> = MonoFont {
    character_spacing: 1,
    ..FONT
};

/// The dots of a code.
pub fn glyph(code: u8) -> Glyph {
    Rom::ST7032.glyph(code)
}

/// The character that a code shows. Codes 0x00 to 0x07 have none.
pub const fn character(code: u8) -> Option<char> {
    st7032::TABLE.character(code)
}

/// The code that shows a character. Of codes with the same dots, it is the lowest from 0x10 up.
pub fn code(character: char) -> Option<u8> {
    Rom::ST7032.codes.code(character)
}

/// The code with exactly these dots. Of several, it is the lowest from 0x10 up.
pub fn code_of(dots: &Glyph) -> Option<u8> {
    Rom::ST7032.code_of(dots)
}
