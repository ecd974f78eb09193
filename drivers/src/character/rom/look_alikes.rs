//! Characters that the ROM shows under another name.

use super::kana::half_width;

/// Each character, and one that looks the same. A ROM takes the pairs whose second it has.
#[rustfmt::skip]
pub(super) const PAIRS: &[(char, char)] = &[
    // Cyrillic
    ('А', 'A'), ('В', 'B'), ('Г', 'Γ'), ('Е', 'E'), ('К', 'K'), ('М', 'M'), ('Н', 'H'), ('О', 'O'),
    ('П', 'Π'), ('Р', 'P'), ('С', 'C'), ('Т', 'T'), ('Ф', 'Φ'), ('Х', 'X'), ('Ѕ', 'S'), ('І', 'I'),
    ('Ј', 'J'), ('а', 'a'), ('е', 'e'), ('о', 'o'), ('р', 'p'), ('с', 'c'), ('у', 'y'), ('х', 'x'),
    ('ѐ', 'è'), ('ё', 'ë'), ('ѕ', 's'), ('і', 'i'), ('ї', 'ï'), ('ј', 'j'),
    // Greek
    ('Α', 'A'), ('Β', 'B'), ('Ε', 'E'), ('Ζ', 'Z'), ('Η', 'H'), ('Ι', 'I'), ('Κ', 'K'), ('Μ', 'M'),
    ('Ν', 'N'), ('Ο', 'O'), ('Ρ', 'P'), ('Τ', 'T'), ('Υ', 'Y'), ('Χ', 'X'), ('ν', 'v'), ('ο', 'o'),
    ('ό', 'ó'), ('\u{37E}', ';'), ('\u{387}', '·'), ('\u{384}', '´'),
    // Quotes and dashes
    ('‘', '\''), ('’', '\''), ('‚', ','), ('′', '\''), ('ʼ', '\''), ('“', '"'), ('”', '"'),
    ('„', '"'), ('″', '"'), ('‹', '<'), ('›', '>'), ('‐', '-'), ('‑', '-'), ('‒', '-'), ('–', '-'),
    ('—', '-'), ('―', '-'), ('−', '-'),
    // Signs
    ('\u{2126}', 'Ω'), ('\u{212A}', 'K'), ('\u{212B}', 'Å'), ('∆', 'Δ'), ('∑', 'Σ'), ('•', '·'),
    ('▪', '·'), ('⋅', '·'), ('˚', '°'), ('￥', '¥'), ('₨', '₧'), ('≦', '≤'), ('≧', '≥'),
    ('≪', '«'), ('≫', '»'), ('‾', '¯'), ('⭠', '←'),
    // Spaces
    ('\t', ' '), ('\u{A0}', ' '), ('\u{202F}', ' '), ('\u{205F}', ' '), ('\u{3000}', ' '),
    // The punctuation and marks of full-width katakana
    ('。', '｡'), ('「', '｢'), ('」', '｣'), ('、', '､'), ('・', '･'), ('ー', 'ｰ'),
    ('゛', '\u{FF9E}'), ('゜', '\u{FF9F}'), ('\u{3099}', '\u{FF9E}'), ('\u{309A}', '\u{FF9F}'),
];

/// The same, for the characters that come in ranges: full-width ones, and spaces of many widths.
pub(super) fn by_rule(character: char) -> Option<char> {
    match character {
        '！'..='～' => Some(((character as u32 - '！' as u32) as u8 + b'!').into()),
        '\u{2000}'..='\u{200A}' => Some(' '),
        _ => match half_width(character)? {
            (letter, None) => Some(letter),
            (_, Some(_)) => None,
        },
    }
}
