//! A ROM of which only the characters are known.

use super::{Table, tables::st7032};
use crate::character::{
    Glyph,
    fonts::{EUROPEAN, built_in},
};

/// For a character of which the driver has no dots at all.
const HOLLOW_BOX: u64 = 0x1F_11_11_11_11_11_1F_00;

impl Table {
    /// See [`rom!`](crate::rom).
    pub const fn of_runs(name: &'static str, mut runs: &[(u8, &str)]) -> Self {
        let (mut codes, mut code) = ([('\0', 0); 256], b' ' as usize);
        while code <= b'z' as usize {
            if code != b'\\' as usize {
                codes[code] = st7032::TABLE.codes[code];
            }
            code += 1;
        }
        while let [(first, characters), later @ ..] = runs {
            let (mut code, mut utf8) = (*first as usize, characters.as_bytes());
            while let Some((character, rest)) = split_first_char(utf8) {
                assert!(
                    code >= 0x10 && code <= 0xFF,
                    "a ROM's codes are 0x10 to 0xFF"
                );
                let is_needed = (code as u8).is_ascii_alphanumeric()
                    || matches!(code as u8, b' ' | b'?' | b'#' | b'.' | b'-' | b'\'');
                assert!(
                    !is_needed || character as usize == code,
                    "a ROM has letters, digits, the space and ? # . - ' at their ASCII codes"
                );
                codes[code] = (character, our_dots(character));
                (code, utf8) = (code + 1, rest);
            }
            runs = later;
        }
        Self {
            name,
            codes,
            sits_low: false,
            unsure: &[0x21..=0xFF, 0x00..=0x1F],
            look_alikes: &[],
        }
    }
}

/// `str::chars` is not `const`.
pub(super) const fn split_first_char(utf8: &[u8]) -> Option<(char, &[u8])> {
    let (code, rest) = match utf8 {
        [] => return None,
        [a @ ..0x80, rest @ ..] => (*a as u32, rest),
        [a @ ..0xE0, b, rest @ ..] => ((*a as u32 & 0x1F) << 6 | *b as u32 & 0x3F, rest),
        [a @ ..0xF0, b, c, rest @ ..] => (
            (*a as u32 & 0x0F) << 12 | (*b as u32 & 0x3F) << 6 | *c as u32 & 0x3F,
            rest,
        ),
        _ => panic!("a ROM's characters have 16 bits"),
    };
    Some((char::from_u32(code).unwrap(), rest))
}

/// A character's rows, from the ST7032's ROM, the driver's own glyphs or the ready-made fonts.
const fn our_dots(character: char) -> u64 {
    const FROM_ROM: &Table = &st7032::TABLE;
    if let Some(code) = FROM_ROM.position(character) {
        return FROM_ROM.codes[code].1;
    }
    let mut glyphs = built_in::GLYPHS;
    while let [(known, glyph), rest @ ..] = glyphs {
        if *known == character {
            return rows_of(glyph);
        }
        glyphs = rest;
    }
    let (mut letters, mut atlas) = (EUROPEAN.chars(), EUROPEAN.atlas());
    while let ([known, later @ ..], Some((rows, rest))) = (letters, atlas.split_first_chunk()) {
        if *known == character {
            return rows_of(&Glyph::from_font_rows(*rows));
        }
        (letters, atlas) = (later, rest);
    }
    HOLLOW_BOX
}

const fn rows_of(glyph: &Glyph) -> u64 {
    u64::from_be_bytes(glyph.font_rows()) >> 3
}
