//! What the driver makes of a character when no font is attached.

use dotglass::{
    Font,
    character::{AnyPanel, Glyph, Source},
    embedded_graphics::{pixelcolor::BinaryColor, prelude::Point},
    st7032i::{Panel, rom},
};
use unicode_normalization::UnicodeNormalization;

use crate::bitmap::Bitmap;

/// The panel whose ROM counts where none is named.
pub fn usual_panel() -> AnyPanel {
    Panel::MCCOG21605D6W.into()
}

/// Where the driver finds the character's dots.
pub fn source(panel: &AnyPanel, character: char) -> Source {
    panel.resolve(character, &Font::new(0, &[], &[]))
}

/// Whether the ROM has the character or its look-alike. The driver then never asks a font.
pub fn shows(panel: &AnyPanel, character: char) -> bool {
    matches!(source(panel, character), Source::Rom | Source::LookAlike)
}

/// False for control codes, joiners, direction marks and combining accents.
pub fn takes_a_cell(character: char) -> bool {
    !character.is_control() && source(&usual_panel(), character) != Source::ZeroWidth
}

/// The one letter that stands for `letter` in a word in capitals. In Greek it has no tonos.
pub fn capital(letter: char) -> Option<char> {
    let is_tonos = |part: char| part == '\u{301}' && matches!(letter, 'Ά'..='ώ');
    let parts = letter.to_uppercase().nfd().filter(|&part| !is_tonos(part));
    String::from_iter(parts.nfc()).parse().ok()
}

/// The usual panel's ROM character with exactly the dots of a 5x8 glyph.
pub fn character_with(bitmap: &Bitmap) -> Option<char> {
    let rows = std::array::from_fn(|y| (bitmap.rows[y] >> 11) as u8);
    rom::character(rom::code_of(&Glyph::from_rows(rows))?)
}

/// Equal for characters that are meant to look the same, as Latin Ë and Cyrillic Ё are.
pub fn appearance(character: char) -> String {
    character
        .nfd()
        .map(|part| twin(part).unwrap_or(part))
        .collect()
}

/// The ROM character that the driver shows for this one, or its double outside the ROM.
fn twin(character: char) -> Option<char> {
    match character {
        '\u{B5}' => return Some('μ'),
        'Ð' | 'Ɖ' => return Some('Đ'),
        'ĸ' | 'κ' => return Some('к'),
        _ if !shows(&usual_panel(), character) => return None,
        _ => {}
    }
    let mut canvas = usual_panel().canvas();
    canvas.print(character.encode_utf8(&mut [0; 4]));
    let mut bitmap = Bitmap::default();
    for (x, y) in (0..40).map(|dot| (dot % 5, dot / 5)) {
        let dot = canvas.pixel(Point::new(x as i32, y as i32));
        bitmap.set(x, y, dot == Some(BinaryColor::On));
    }
    character_with(&bitmap)
}
