//! The driver's own glyphs.

use std::collections::HashSet;

use dotglass::{
    Font,
    st7032i::{Source, resolve, rom},
};
use embedded_graphics::{
    mono_font::MonoTextStyle,
    pixelcolor::BinaryColor::On,
    prelude::*,
    text::{Baseline, Text},
};

use super::{canvas, dots, glyph_of};

const NO_FONT: Font = Font::new(6, &[], &[]);

#[test]
fn the_signs_of_instruments_have_glyphs_of_their_own() {
    let mut seen = HashSet::from([glyph_of('?').rows()]);
    for sign in "℃℉‰ℓ№∞≈¾⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉₊₋▁▂▃▄▅▆▇█▀▏▍▌▊▐░▒▓".chars()
    {
        assert_eq!(resolve(sign, &NO_FONT), Source::BuiltIn, "{sign}");
        assert!(seen.insert(glyph_of(sign).rows()), "{sign}");
    }
    assert_eq!(glyph_of('▃').rows(), [0, 0, 0, 0, 0, 31, 31, 31]);
    assert_eq!(glyph_of('²').rows(), [12, 2, 4, 8, 14, 0, 0, 0]);
    assert_eq!(glyph_of('₂').rows(), [0, 0, 0, 12, 2, 4, 8, 14]);
}

#[test]
fn the_rom_s_font_has_them_all() {
    let is_own = |one: &char| resolve(*one, &NO_FONT) == Source::BuiltIn;
    for sign in ('\0'..='\u{FFFF}').filter(is_own) {
        let (mut canvas, style) = (canvas(16, 2, 8), MonoTextStyle::new(&rom::FONT, On));
        Text::with_baseline(&sign.to_string(), Point::zero(), style, Baseline::Top)
            .draw(&mut canvas)
            .unwrap();
        assert_eq!(dots(&canvas, 0, 0), glyph_of(sign), "{sign}");
    }
}
