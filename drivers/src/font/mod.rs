//! The bitmap fonts that `dotglass-fonts` generates.

mod bits;
mod fixed;
mod glyph;
mod packed;
mod style;

pub use fixed::Font;
pub(crate) use fixed::mono_font;
pub use packed::PackedFont;
pub use style::PackedTextStyle;

/// What is drawn for a character that a font lacks, the first choice first.
fn stand_ins(character: char) -> &'static [char] {
    if character.is_whitespace() {
        &[' ']
    } else {
        &[char::REPLACEMENT_CHARACTER, '?']
    }
}
