//! What the driver makes of a character when no font is attached.

use dotglass::{
    Font,
    character::{AnyPanel, Glyph, Source},
    embedded_graphics::{pixelcolor::BinaryColor, prelude::Point},
    hd44780,
    st7032i::{Panel, rom},
};
use unicode_normalization::UnicodeNormalization;

use crate::bitmap::{Bitmap, Cell};

pub const NO_FONT: Font = Font::new(0, &[], &[]);

/// The panel whose ROM counts where none is named.
pub fn usual_panel() -> AnyPanel {
    Panel::MCCOG21605D6W.into()
}

/// A panel for each ROM that the drivers know, with the ROM's name.
pub fn all() -> [(&'static str, AnyPanel); 6] {
    let hd44780 = |rom| hd44780::Panel::cells_20x4(rom).into();
    [
        ("ST7032i", usual_panel()),
        ("HD44780, ROM A00", hd44780(hd44780::Rom::A00)),
        ("HD44780, ROM A02", hd44780(hd44780::Rom::A02)),
        ("HD44780, unknown ROM", hd44780(hd44780::Rom::UNKNOWN)),
        (
            "HD44780, English-Russian ROM",
            hd44780(hd44780::Rom::RUSSIAN),
        ),
        ("ST7066, ROM 0B", hd44780(hd44780::Rom::ST7066_0B)),
    ]
}

/// The character of a panel's ROM that a font's 5x8 glyph cannot be told from on the glass.
pub fn confused_with(panel: &AnyPanel, bitmap: &Bitmap) -> Option<char> {
    let (shown, needs_slot) = on_glass(panel, bitmap);
    // The search is slow in a build script, and only dots that need no slot can be the ROM's.
    if needs_slot {
        return None;
    }
    let mut own = ('!'..='\u{FFFF}').filter(|&one| source(panel, one) == Source::Rom);
    own.find(|&one| printed(panel, one, &NO_FONT) == [shown])
}

/// A font's 5x8 glyph as the driver shows it, and whether it needs a slot. Beside a ROM whose
/// letters sit low, it is a row lower.
pub fn on_glass(panel: &AnyPanel, bitmap: &Bitmap) -> (Bitmap, bool) {
    let (chars, rows) = (['\u{F8FF}'], Vec::from_iter(bitmap.bytes(Cell::CGRAM)));
    let font = Font::new(Cell::CGRAM.baseline() as u8, &chars, &rows);
    let mut canvas = panel.canvas();
    canvas.print_with(&font, &chars[0].to_string());
    let shown = printed(panel, chars[0], &font).pop().unwrap_or_default();
    (shown, canvas.needs_slot(0, 0))
}

/// The cells that the driver fills for a character.
pub fn printed(panel: &AnyPanel, character: char, font: &Font) -> Vec<Bitmap> {
    let mut canvas = panel.canvas();
    canvas.print_with(font, character.encode_utf8(&mut [0; 4]));
    let cell = |column: u8| {
        let mut bitmap = Bitmap::default();
        for (x, y) in (0..40).map(|dot| (dot % 5, dot / 5)) {
            let dot = canvas.pixel(Point::new(5 * i32::from(column) + x as i32, y as i32));
            bitmap.set(x, y, dot == Some(BinaryColor::On));
        }
        bitmap
    };
    (0..canvas.cursor().0).map(cell).collect()
}

/// Where the driver finds the character's dots.
pub fn source(panel: &AnyPanel, character: char) -> Source {
    panel.resolve(character, &NO_FONT)
}

/// Whether the ROM has the character or its look-alike. The driver then never asks a font.
pub fn shows(panel: &AnyPanel, character: char) -> bool {
    matches!(source(panel, character), Source::Rom | Source::LookAlike)
}

/// Whether the driver needs a font to show the character as it is.
pub fn lacks(panel: &AnyPanel, character: char) -> bool {
    matches!(
        source(panel, character),
        Source::BaseLetter | Source::Replacement
    )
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
fn character_with(bitmap: &Bitmap) -> Option<char> {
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
        'Ә' => return Some('Ə'),
        'ә' => return Some('ə'),
        'Ө' => return Some('Θ'),
        'Ү' => return Some('Y'),
        'һ' => return Some('h'),
        'ĸ' | 'κ' => return Some('к'),
        _ if !shows(&usual_panel(), character) => return None,
        _ => {}
    }
    character_with(printed(&usual_panel(), character, &NO_FONT).first()?)
}
