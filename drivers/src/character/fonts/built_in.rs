//! Glyphs for common characters that a ROM may lack: the signs, units and blocks of instruments.

use crate::{character::Glyph, flash, flash::Flash, glyph};

/// Ascending.
#[rustfmt::skip]
pub const GLYPHS: &[(char, Glyph)] = &[
    ('\\', glyph![".....", "#....", ".#...", "..#..", "...#.", "....#", ".....", "....."]),
    ('{', glyph!["...#.", "..#..", "..#..", ".#...", "..#..", "..#..", "...#.", "....."]),
    ('|', Glyph::block(2..3, 0..7)),
    ('}', glyph![".#...", "..#..", "..#..", "...#.", "..#..", "..#..", ".#...", "....."]),
    ('~', glyph![".....", ".....", ".#...", "#.#.#", "...#.", ".....", ".....", "....."]),
    ('°', glyph![".##..", "#..#.", "#..#.", ".##..", ".....", ".....", ".....", "....."]),
    ('±', glyph!["..#..", "..#..", "#####", "..#..", "..#..", ".....", "#####", "....."]),
    ('²', small(2, 0)),
    ('³', small(3, 0)),
    ('µ', glyph![".....", ".....", "#...#", "#...#", "#...#", "#..##", "###.#", "#...."]),
    ('¹', small(1, 0)),
    ('¾', glyph!["##...", ".#...", "##...", ".##.#", "###.#", "..###", "....#", "....."]),
    ('ß', glyph![".##..", "#..#.", "#..#.", "#.##.", "#...#", "#...#", "#.##.", "....."]),
    ('…', glyph![".....", ".....", ".....", ".....", ".....", ".....", "#.#.#", "....."]),
    ('‰', glyph!["#..#.", "..#..", ".#...", "#....", ".....", "##.##", "##.##", "....."]),
    ('⁰', small(0, 0)),
    ('⁴', small(4, 0)),
    ('⁵', small(5, 0)),
    ('⁶', small(6, 0)),
    ('⁷', small(7, 0)),
    ('⁸', small(8, 0)),
    ('⁹', small(9, 0)),
    ('⁺', small(PLUS, 0)),
    ('⁻', small(MINUS, 0)),
    ('ⁿ', glyph![".....", ".##..", ".#.#.", ".#.#.", ".#.#.", ".....", ".....", "....."]),
    ('₀', small(0, 3)),
    ('₁', small(1, 3)),
    ('₂', small(2, 3)),
    ('₃', small(3, 3)),
    ('₄', small(4, 3)),
    ('₅', small(5, 3)),
    ('₆', small(6, 3)),
    ('₇', small(7, 3)),
    ('₈', small(8, 3)),
    ('₉', small(9, 3)),
    ('₊', small(PLUS, 3)),
    ('₋', small(MINUS, 3)),
    ('€', glyph!["..###", ".#...", "####.", ".#...", "####.", ".#...", "..###", "....."]),
    ('℃', glyph!["##...", "##...", "...##", "..#..", "..#..", "..#..", "...##", "....."]),
    ('℉', glyph!["##...", "##...", "..###", "..#..", "..##.", "..#..", "..#..", "....."]),
    ('ℓ', glyph!["..#..", ".#.#.", ".#.#.", ".##..", ".#...", "##...", "..##.", "....."]),
    ('№', glyph!["#..#.", "##.#.", "#.##.", "#..#.", ".....", "...##", "...##", "....."]),
    ('↑', glyph!["..#..", ".###.", "#.#.#", "..#..", "..#..", "..#..", "..#..", "....."]),
    ('↓', glyph!["..#..", "..#..", "..#..", "..#..", "#.#.#", ".###.", "..#..", "....."]),
    ('∞', glyph![".....", ".....", ".#.#.", "#.#.#", "#.#.#", ".#.#.", ".....", "....."]),
    ('≈', glyph![".#...", "#.#.#", "...#.", ".....", ".#...", "#.#.#", "...#.", "....."]),
    ('▀', Glyph::block(0..5, 0..4)),
    ('▁', Glyph::block(0..5, 7..8)),
    ('▂', Glyph::block(0..5, 6..8)),
    ('▃', Glyph::block(0..5, 5..8)),
    ('▄', Glyph::block(0..5, 4..8)),
    ('▅', Glyph::block(0..5, 3..8)),
    ('▆', Glyph::block(0..5, 2..8)),
    ('▇', Glyph::block(0..5, 1..8)),
    ('█', Glyph::SOLID),
    // Eighths of the width, to the nearest of five dots.
    ('▉', Glyph::block(0..4, 0..8)),
    ('▊', Glyph::block(0..4, 0..8)),
    ('▋', Glyph::block(0..3, 0..8)),
    ('▌', Glyph::block(0..3, 0..8)),
    ('▍', Glyph::block(0..2, 0..8)),
    ('▎', Glyph::block(0..1, 0..8)),
    ('▏', Glyph::block(0..1, 0..8)),
    ('▐', Glyph::block(2..5, 0..8)),
    ('░', glyph!["#.#.#", ".....", ".#.#.", ".....", "#.#.#", ".....", ".#.#.", "....."]),
    ('▒', glyph!["#.#.#", ".#.#.", "#.#.#", ".#.#.", "#.#.#", ".#.#.", "#.#.#", ".#.#."]),
    ('▓', glyph![".#.#.", "#####", "#.#.#", "#####", ".#.#.", "#####", "#.#.#", "#####"]),
];

const PLUS: usize = 10;
const MINUS: usize = 11;

/// A digit or sign of 3x5 dots, whose top is in row `top`.
const fn small(which: usize, top: usize) -> Glyph {
    #[rustfmt::skip]
    const ART: [&[u8]; 5] = [
        b"### .#. ##. ##. #.# ### .## ### ### ### ... ...",
        b"#.# ##. ..# ..# #.# #.. #.. ..# #.# #.# .#. ...",
        b"#.# .#. .#. .#. ### ##. ### .#. ### ### ### ###",
        b"#.# .#. #.. ..# ..# ..# #.# .#. #.# ..# .#. ...",
        b"### ### ### ##. ..# ##. ### .#. ### ##. ... ...",
    ];
    let (mut glyph, mut dot) = (Glyph::BLANK, 0);
    while dot < 15 {
        let (x, y) = (dot / 5, dot % 5);
        glyph.columns[1 + x] |= ((ART[y][4 * which + x] == b'#') as u8) << (top + y);
        dot += 1;
    }
    glyph
}

/// Block elements are drawings: they fill the cell, wherever the ROM's letters stand.
pub const fn is_block(character: char) -> bool {
    matches!(character, '▀'..='▟')
}

/// [`GLYPHS`] with each character in two bytes, the high one first.
const PACKED: Flash<([u8; 2], Glyph)> = flash!(([u8; 2], Glyph), &{
    let (mut packed, mut at) = ([([0; 2], Glyph::BLANK); GLYPHS.len()], 0);
    while at < GLYPHS.len() {
        packed[at] = ((GLYPHS[at].0 as u16).to_be_bytes(), GLYPHS[at].1);
        at += 1;
    }
    packed
});

/// The place of a character in [`GLYPHS`], and its glyph.
pub fn find(character: char) -> Option<(usize, Glyph)> {
    let character = match character {
        'μ' => 'µ',
        '＼' => '\\',
        '～' => '~',
        other => other,
    };
    let wanted = u16::try_from(character).ok()?;
    let (at, (found, glyph)) = PACKED.first_from(|&(key, _)| u16::from_be_bytes(key) < wanted)?;
    (u16::from_be_bytes(found) == wanted).then_some((at, glyph))
}

#[test]
fn the_glyphs_ascend() {
    assert!(GLYPHS.is_sorted_by(|a, b| a.0 < b.0));
}
