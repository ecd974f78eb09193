//! Letters can be read, differ from each other, and suit the ROM font.

use dejavu::{sans, sans_mono, serif};
use dotglass::st7032i::rom;

use crate::{
    art,
    dots::{self, Dots, extent},
    draw,
    reader::{ACCENTED, CYRILLIC, GREEK, LATIN, Reader, alike, alphabet},
    try_draw, ttf,
};

const HEBREW: &str = "אבגדהוזחטיכךלמםנןסעפףצץקרשת";
const LATIN_1: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";

pub fn fonts() -> [(&'static str, &'static [u8]); 5] {
    [
        ("sans", sans::regular()),
        ("mono", sans_mono::regular()),
        ("bold", sans::bold()),
        ("oblique", sans::oblique()),
        ("serif", serif::regular()),
    ]
}

#[test]
fn nine_letters_in_ten_are_read_correctly() {
    let reader = Reader::new();
    for (name, font) in fonts() {
        let (score, misread) = reader.score(&draw(font, &alphabet()));
        assert!(score >= 90.0, "{name}: {score}%, misread {misread}");
    }
}

#[test]
fn plain_scaling_fails_the_same_reader() {
    let font = fontdue::Font::from_bytes(sans_mono::regular(), Default::default()).unwrap();
    let scaled = |c| (c, dots::scaled(&font, c, 9.0, 96));
    let glyphs = alphabet().chars().map(scaled).collect();
    assert!(Reader::new().score(&glyphs).0 < 85.0);
    assert!(!alike(&glyphs, &alphabet()).is_empty());
}

#[test]
fn no_two_letters_of_an_alphabet_are_alike() {
    let alphabets = [
        [LATIN, ACCENTED, LATIN_1].concat(),
        [CYRILLIC, "ЁёЄєІіЇїЎўҐґ"].concat(),
        [GREEK, "άέήίόύώς"].concat(),
    ];
    for (name, font) in fonts() {
        for letters in &alphabets {
            assert_eq!(alike(&draw(font, letters), letters), [""; 0], "{name}");
        }
    }
    assert_eq!(alike(&draw(sans::regular(), HEBREW), HEBREW), [""; 0]);
}

#[test]
fn one_design_in_two_scripts_keeps_one_glyph() {
    let glyphs = draw(sans::regular(), &alphabet());
    assert_eq!(art(&glyphs, "ABEHOPTXo"), art(&glyphs, "АВЕНОРТХо"));
    assert_eq!(art(&glyphs, "ABEHOPTXo"), art(&glyphs, "ΑΒΕΗΟΡΤΧο"));
}

#[test]
fn letters_stand_on_the_lines_of_the_rom_font() {
    let groups = [
        ("ABEHKMOSTWZbdhkl0258БЖЯΣΩŚŠ", (0, 6)),
        ("acemnorsuvwxzжияαπω", (2, 6)),
        ("gpqyруμ", (2, 7)),
    ];
    for (name, font) in fonts() {
        for (letters, rows) in groups {
            for (letter, dots) in draw(font, letters) {
                let [_, top, _, bottom] = extent(&dots);
                assert_eq!((top, bottom), rows, "{letter} of {name}");
            }
        }
    }
}

#[test]
fn strokes_are_one_dot_wide_as_in_the_rom_font() {
    let has_clump = |dots: &Dots| {
        let block = |&(x, y): &(i32, i32)| [(x + 1, y), (x, y + 1), (x + 1, y + 1)];
        dots.iter()
            .any(|dot| block(dot).iter().all(|other| dots.contains(other)))
    };
    let in_rom: usize = LATIN
        .chars()
        .map(|c| dots::bitmap(&rom::FONT, c).len())
        .sum();
    for (name, font) in fonts() {
        let glyphs = draw(font, LATIN);
        let clumped: String = LATIN.chars().filter(|c| has_clump(&glyphs[c])).collect();
        assert!(clumped.len() <= 2, "{name}: {}", art(&glyphs, &clumped));
        let ink: usize = glyphs.values().map(Vec::len).sum();
        assert!(
            ink.abs_diff(in_rom) * 10 < in_rom,
            "{name}: {ink} dots against {in_rom}"
        );
    }
}

#[test]
fn plain_capitals_come_out_as_the_rom_has_them() {
    let letters = "BHLMOPTU";
    let in_rom = letters.chars().map(|c| (c, dots::bitmap(&rom::FONT, c)));
    let glyphs = draw(sans::regular(), letters);
    assert_eq!(art(&glyphs, letters), art(&in_rom.collect(), letters));
}

#[test]
fn code_points_play_no_part() {
    let letters: Vec<char> = alphabet().chars().collect();
    let moves: Vec<_> = letters
        .iter()
        .copied()
        .zip(letters.iter().copied().rev())
        .collect();
    let original = draw(sans::regular(), &alphabet());
    let moved = draw(&ttf::remapped(sans::regular(), &moves), &alphabet());
    for (from, to) in moves {
        assert_eq!(original[&from], moved[&to], "{from} at {to}");
    }
}

#[test]
fn larger_cells_are_read_as_well() {
    let reader = Reader::new();
    for cell in [(6, 10), (7, 12), (8, 12), (8, 16), (12, 12), (16, 16)] {
        let glyphs = try_draw(sans::regular(), &alphabet(), cell).unwrap();
        let (score, misread) = reader.score(&glyphs);
        assert!(score >= 85.0, "{cell:?}: {score}%, misread {misread}");
        assert_eq!(
            alike(&glyphs, &[LATIN, ACCENTED].concat()),
            [""; 0],
            "{cell:?}"
        );
    }
}
