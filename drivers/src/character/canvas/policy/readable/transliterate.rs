//! Frees a slot by writing a letter in Latin letters, or a voiced kana as the ROM's two.

use core::iter::once;

use super::{
    alphabet::{capital, is_small},
    draft::{Draft, wanted_letter},
    stand_ins::is_twin_of_capital,
};
use crate::character::{
    Compromise,
    canvas::cell::{Cell, Letter},
    page::{Content, Shape, bases},
};

/// Each capital and its spelling, padded with spaces. They give up their slots in this order:
/// first those whose one Latin letter reads well among the others, then those whose Latin letter
/// looks like another of their script, as B does, and last those that need room.
#[rustfmt::skip]
const SPELLINGS: &[(char, [u8; 3])] = &[
    ('К', *b"K  "), ('М', *b"M  "), ('Т', *b"T  "), ('Д', *b"D  "), ('Л', *b"L  "), ('З', *b"Z  "),
    ('И', *b"I  "), ('Ф', *b"F  "), ('Г', *b"G  "), ('Ґ', *b"G  "), ('Й', *b"J  "), ('Э', *b"E  "),
    ('У', *b"U  "), ('Ь', *b"'  "), ('Ъ', *b"'  "), ('В', *b"V  "), ('Н', *b"N  "), ('Е', *b"E  "),
    ('І', *b"I  "), ('Ғ', *b"G  "), ('Қ', *b"Q  "), ('Ң', *b"N  "), ('Ү', *b"U  "), ('Ұ', *b"U  "),
    ('Ә', *b"A  "), ('Ө', *b"O  "), ('Ҳ', *b"H  "), ('Ə', *b"E  "), ('ʻ', *b"'  "),
    ('Α', *b"A  "), ('Ε', *b"E  "), ('Ι', *b"I  "), ('Κ', *b"K  "), ('Μ', *b"M  "), ('Ο', *b"O  "),
    ('Τ', *b"T  "), ('Ζ', *b"Z  "), ('Δ', *b"D  "), ('Λ', *b"L  "), ('Σ', *b"S  "), ('Φ', *b"F  "),
    ('Γ', *b"G  "), ('Ω', *b"O  "), ('Η', *b"I  "), ('Υ', *b"Y  "), ('Β', *b"V  "), ('Ρ', *b"R  "),
    ('Ы', *b"Y  "), ('Б', *b"B  "), ('П', *b"P  "), ('Ћ', *b"C  "), ('Һ', *b"H  "), ('Π', *b"P  "),
    ('ß', *b"SS "), ('Æ', *b"AE "), ('Œ', *b"OE "), ('Ĳ', *b"IJ "), ('Þ', *b"TH "), ('Ξ', *b"KS "),
    ('Θ', *b"TH "), ('Χ', *b"CH "), ('Ψ', *b"PS "), ('Є', *b"YE "), ('Љ', *b"LJ "), ('Њ', *b"NJ "),
    ('Ђ', *b"DJ "), ('Џ', *b"DZ "), ('Ц', *b"TS "), ('Ю', *b"YU "), ('Ж', *b"ZH "), ('Ч', *b"CH "),
    ('Ш', *b"SH "), ('Я', *b"YA "), ('Щ', *b"SCH"),
];

pub fn transliterate<const N: usize>(draft: &mut Draft<'_, N>) {
    if draft.is_done() {
        return;
    }
    let mut ranked = heapless::Vec::<_, N>::new();
    for wanted in draft.wanted() {
        if let Some(rank) = rank(wanted.letter) {
            _ = ranked.push((rank, wanted));
        }
    }
    while let Some(&(_, wanted)) = ranked.iter().min_by_key(|(rank, _)| *rank) {
        ranked.retain(|(_, other)| other.letter != wanted.letter);
        if draft.must_give(&wanted) {
            spell(draft, wanted.letter);
        }
    }
    for wanted in &draft.wanted() {
        if draft.must_give(wanted) {
            add_voice_mark(draft, wanted.letter);
        }
    }
}

/// Shows が as カ and a mark, where the line has room. Without its mark it would be another sound.
fn add_voice_mark<const N: usize>(draft: &mut Draft<'_, N>, letter: char) {
    let shape = bases(letter).find_map(|base| draft.shape_of(base));
    let Some(Shape {
        cell: kana @ Cell::Coded(..),
        mark: Some(mark),
        ..
    }) = shape
    else {
        return;
    };
    for (column, line) in draft.grid.format.places() {
        if let Some([cell, after @ ..]) = draft.grid.line_mut(line).get_mut(column.into()..)
            && wanted_letter(cell) == Some(letter)
            && spare_blanks(after).next().is_some()
        {
            *cell = kana;
            insert(after, mark);
            draft.give_up(Compromise::Transliteration);
        }
    }
    draft.recount();
}

/// The place in [`SPELLINGS`] of a letter in either case, or else of its base letter.
fn rank(letter: char) -> Option<usize> {
    let raised = capital(letter).unwrap_or(letter);
    once(raised)
        .chain(bases(raised))
        .find_map(|letter| SPELLINGS.iter().position(|(known, _)| *known == letter))
}

pub fn spell<const N: usize>(draft: &mut Draft<'_, N>, letter: char) {
    let spelling = rank(letter)
        .and_then(|rank| SPELLINGS.get(rank))
        .filter(|_| draft.wants(letter));
    let spelling = spelling.map_or(&[][..], |(_, spelling)| spelling.trim_ascii_end());
    let cased = |latin: u8, small: bool| match small {
        true => Cell::ascii(latin.to_ascii_lowercase()),
        false => Cell::ascii(latin),
    };
    let Some((&first, more)) = spelling.split_first() else {
        return;
    };
    for (column, line) in draft.grid.format.places().filter(|_| !more.is_empty()) {
        let from_here = draft.grid.line_mut(line).get_mut(column.into()..);
        if let Some([cell, after @ ..]) = from_here
            && wanted_letter(cell) == Some(letter)
            && spare_blanks(after).count() >= more.len()
        {
            let small = is_small(letter) || goes_on_small(after);
            *cell = cased(first, is_small(letter));
            for &latin in more.iter().rev() {
                insert(after, cased(latin, small));
            }
        }
    }
    // With no room, one letter has to do, as in ISO 9 without its accents.
    let short = match spelling {
        [b'Y', vowel] => *vowel,
        b"TS" => b'C',
        _ => first,
    };
    let short = cased(short, is_small(letter));
    draft.replace(letter, short, Compromise::Transliteration);
    if !more.is_empty() {
        draft.recount();
    }
}

/// Whether the rest of a word is in small letters. The b that stands for Ь does not tell.
fn goes_on_small(rest: &[Cell]) -> bool {
    let mut letters = rest.iter().map_while(Cell::character);
    let telling = letters.find(|&letter| !is_twin_of_capital(letter));
    telling.is_some_and(is_small)
}

/// The blanks that the text before them may move into. Words keep a space between them, and
/// nothing moves a drawing.
fn spare_blanks(cells: &[Cell]) -> impl Iterator<Item = usize> {
    let may_move =
        |cell: &Cell| cell.is_blank() || cell.letter().is_some_and(|it| it != Letter::SIGN);
    let movable = cells.iter().take_while(move |cell| may_move(cell));
    movable.enumerate().filter_map(|(at, cell)| {
        (cell.is_blank() && cells.get(at + 1).is_none_or(Cell::is_blank)).then_some(at)
    })
}

/// Puts `new` first, and moves the cells up to the first spare blank along.
fn insert(cells: &mut [Cell], new: Cell) {
    let moved = spare_blanks(cells).next().map_or(0, |blank| blank + 1);
    cells
        .iter_mut()
        .take(moved)
        .fold(new, |carried, cell| core::mem::replace(cell, carried));
}
