//! Ready-made 5x8 fonts for [`set_font`](super::Canvas::set_font). Only those that a program names
//! are linked, at 12 bytes a letter.
//!
//! | Font | Letters |
//! |---|---|
//! | [`CYRILLIC`] | U+0400 to U+045F, Ґ and ґ, and what Kazakh, Kyrgyz, Mongolian and Uzbek add |
//! | [`GREEK`] | Modern Greek, with tonos and dialytika |
//! | [`LATIN`] | Latin Extended-A, the letters of Latin-1, Romanian Ș ș Ț ț, Azerbaijani Ə ə and Uzbek ʻ |
//! | [`EUROPEAN`] | All three |
//!
//! ```
//! use dotglass::{character::fonts, st7032i::{Canvas, Panel}};
//!
//! let mut canvas = Canvas::new(Panel::WO1602I);
//! canvas.set_font(&fonts::CYRILLIC);
//! assert_eq!(canvas.print("Привет").fallbacks(), []);
//! ```
//!
//! They have no ASCII, which comes from the ROM. `dotglass-fonts` drew them from DejaVu Sans, whose
//! licence is in `LICENSE-DejaVu`, and some were touched up by the eye of a model. Their source is
//! in `assets/fonts`, where `generate.sh` writes the files beside this one.

pub(crate) mod built_in;

// Generated code calls this crate by its name.
use crate as dotglass;

include!("cyrillic.rs");
include!("greek.rs");
include!("latin.rs");

/// [`LATIN`], [`GREEK`] and [`CYRILLIC`] in one.
pub const EUROPEAN: dotglass::Font<'static, 5, 8> = {
    const LEN: usize = LATIN.chars().len() + GREEK.chars().len() + CYRILLIC.chars().len();
    const CHARS: [char; LEN] = joined('\0', [LATIN.chars(), GREEK.chars(), CYRILLIC.chars()]);
    const ROWS: [u8; 8 * LEN] = joined(0, [LATIN.atlas(), GREEK.atlas(), CYRILLIC.atlas()]);
    dotglass::Font::new(6, &CHARS, &ROWS)
};

const fn joined<T: Copy, const N: usize>(filler: T, [first, second, third]: [&[T]; 3]) -> [T; N] {
    let mut all = [filler; N];
    let (start, rest) = all.split_at_mut(first.len());
    let (middle, end) = rest.split_at_mut(second.len());
    start.copy_from_slice(first);
    middle.copy_from_slice(second);
    end.copy_from_slice(third);
    all
}

#[test]
fn the_joined_letters_ascend() {
    assert!(EUROPEAN.chars().is_sorted_by(|a, b| a < b));
}
