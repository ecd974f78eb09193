//! Digits of one height. Where the hints leave the overshoot of 0 or 8, a reading looks uneven.

use std::collections::BTreeMap;

use super::resize;
use crate::sprite::Sprite;

/// The digits that `draw` gives, on the top and bottom rows that most of them have.
///
/// Old-style figures, which rise and descend on purpose, stay as they are.
pub fn digits(draw: impl Fn(char) -> Option<Sprite>) -> BTreeMap<char, Sprite> {
    let drawn = ('0'..='9').filter_map(|digit| Some((digit, draw(digit)?)));
    let mut digits: BTreeMap<_, _> = drawn.filter(|(_, glyph)| glyph.height() > 3).collect();
    let median = |edge: fn(&Sprite) -> i32| {
        let mut edges: Vec<i32> = digits.values().map(edge).collect();
        edges.sort_unstable();
        edges.get(edges.len() / 2).copied().unwrap_or(0)
    };
    // Round digits are the majority and may all dip, but the flat ones show the baseline.
    let stands = digits.values().any(|glyph| glyph.bottom() == 0);
    let top = median(|glyph| glyph.top);
    let bottom = if stands { 0 } else { median(Sprite::bottom) };

    let slack = ((bottom - top) / 8).max(1);
    let is_near = |glyph: &Sprite| {
        (glyph.top - top).abs() <= slack && (glyph.bottom() - bottom).abs() <= slack
    };
    if digits.values().all(is_near) {
        let glyphs = digits.values_mut();
        glyphs.for_each(|glyph| resize::level(glyph, top, bottom));
    }
    digits
}
