//! Text into the characters that it asks for.

use std::{collections::BTreeSet, ops::RangeInclusive};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use crate::{Error, label, rom::takes_a_cell, sizing::Sizing};

/// The characters of a text that need a glyph, and the accents that join no letter.
pub fn in_text(text: &str) -> BTreeSet<char> {
    let mut found = BTreeSet::new();
    found.extend(
        compose(text)
            .chars()
            .filter(|&one| takes_a_cell(one) || is_accent(one)),
    );
    found
}

/// The characters of a range that need a glyph. Unicode's blocks have holes, such as U+03A2.
fn in_range(range: RangeInclusive<char>, sizing: Sizing) -> impl Iterator<Item = char> {
    let is_assigned = |one: &char| one.general_category() != GeneralCategory::Unassigned;
    range
        .filter(is_assigned)
        .filter(move |&one| has_glyph(one, sizing))
}

/// At a size, an accent can lie over the letter before it, as Thai vowels do. In a cell it cannot.
pub fn has_glyph(character: char, sizing: Sizing) -> bool {
    takes_a_cell(character) || matches!(sizing, Sizing::Em(_)) && is_accent(character)
}

pub fn is_accent(character: char) -> bool {
    is_combining_mark(character) && !is_variation_selector(character)
}

/// The characters of literal text in which `U+0416` and `U+0410-U+044F` may occur.
pub fn in_option(mut text: &str, sizing: Sizing) -> Result<BTreeSet<char>, Error> {
    let mut found = BTreeSet::new();
    // The text as it reads, so that an accent joins its letter however either is spelt.
    let mut spelt = String::new();
    let mut after_code = false;
    while let Some((before, first, after)) = next_code(text) {
        // What stands between two codes only separates them. A sequence has spaces alone.
        if !(after_code && before.chars().all(|one| matches!(one, ',' | ';' | ' '))) {
            spelt.push_str(before);
        } else if !before.trim().is_empty() {
            spelt.push('\n');
        }
        let first = from_hex(first)?;
        text = match range_end(after) {
            Some((last, rest)) => {
                found.extend(in_range(ascending(first, from_hex(last)?)?, sizing));
                spelt.push('\n');
                rest
            }
            None => {
                found.extend((!is_accent(first) || has_glyph(first, sizing)).then_some(first));
                spelt.push(first);
                after
            }
        };
        after_code = true;
    }
    found.extend(in_text(&(spelt + text)));
    Ok(found)
}

/// The range from `first` to `last`, unless it runs backwards.
fn ascending(first: char, last: char) -> Result<RangeInclusive<char>, Error> {
    if first <= last {
        return Ok(first..=last);
    }
    let (first, last) = (label::code_point(first), label::code_point(last));
    let cause = format!("the range {first}-{last} runs backwards");
    Err(Error::setting(cause, format!("write {last}-{first}")))
}

/// Splits `U+0416 rest` into its digits and the rest.
pub fn split_code(text: &str) -> Option<(&str, &str)> {
    split_digits(text.strip_prefix(['U', 'u'])?.strip_prefix('+')?)
}

/// The character with that code point.
pub fn from_hex(digits: &str) -> Result<char, Error> {
    let character = u32::from_str_radix(digits, 16)
        .ok()
        .and_then(char::from_u32);
    character.ok_or_else(|| {
        Error::setting(
            format!(
                "{} is not a character",
                label::quote(&format!("U+{digits}"))
            ),
            "use a code point up to U+10FFFF, outside U+D800-U+DFFF",
        )
    })
}

/// Joins letters and their separate accents.
///
/// Plain NFC would also trade the ohm sign for omega, and so on. Those stay, because the firmware
/// will look its glyph up by the character that was typed.
pub fn compose(text: &str) -> String {
    let traded = |one: char| !one.is_ascii() && !is_combining_mark(one) && one.nfc().ne([one]);
    let mut composed = String::with_capacity(text.len());
    for piece in text.split_inclusive(traded) {
        let run = piece.strip_suffix(traded).unwrap_or(piece);
        composed.extend(run.nfc());
        composed.push_str(&piece[run.len()..]);
    }
    composed
}

/// The text before the next code, its digits, and the text after it.
fn next_code(text: &str) -> Option<(&str, &str, &str)> {
    text.match_indices(['U', 'u']).find_map(|(at, _)| {
        let (digits, after) = split_code(&text[at..])?;
        Some((&text[..at], digits, after))
    })
}

/// The digits of a range's second code. CSS leaves out their `U+`.
fn range_end(text: &str) -> Option<(&str, &str)> {
    let dashes = ["-", "–", "..=", ".."];
    let end = dashes
        .iter()
        .find_map(|dash| text.trim_start().strip_prefix(dash))?;
    split_code(end.trim_start()).or_else(|| split_digits(end))
}

fn split_digits(text: &str) -> Option<(&str, &str)> {
    let digits = text.bytes().take_while(u8::is_ascii_hexdigit).count();
    (digits >= 2).then(|| text.split_at(digits))
}

/// Phones put one after ♥ or ✓ to ask for the emoji.
fn is_variation_selector(character: char) -> bool {
    matches!(character, '\u{FE00}'..='\u{FE0F}')
}
