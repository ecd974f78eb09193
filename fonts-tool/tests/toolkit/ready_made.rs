//! The driver's ready-made fonts, against their source.

use std::path::Path;

use dotglass::{Font, character::fonts};
use dotglass_fonts::{Builder, CharSet};

const FONTS: [(Font, &[&str]); 4] = [
    (fonts::CYRILLIC, &["cyrillic"]),
    (fonts::GREEK, &["greek"]),
    (fonts::LATIN, &["latin"]),
    (fonts::EUROPEAN, &["latin", "greek", "cyrillic"]),
];

#[test]
fn they_are_current_and_no_two_letters_look_alike() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../assets/fonts");
    for (font, sources) in FONTS {
        let paths = sources
            .iter()
            .map(|name| folder.join(format!("{name}.txt")));
        let glyphs = paths
            .fold(Builder::new(), Builder::overrides)
            .build()
            .unwrap();
        let shipped = font
            .chars()
            .iter()
            .map(|&one| (one, font.rows(one).map(Vec::from)));
        assert!(
            shipped.eq(glyphs.chars().map(|one| (one, glyphs.rows(one)))),
            "{sources:?} has changed: run assets/fonts/generate.sh"
        );
        assert_eq!(glyphs.warnings(), []);
    }
}

#[test]
fn they_have_every_letter_of_their_sets() {
    let sets = [
        CharSet::Cyrillic,
        CharSet::Greek,
        CharSet::LatinExtendedA,
        CharSet::Latin1,
    ];
    let fonts = [fonts::CYRILLIC, fonts::GREEK, fonts::LATIN, fonts::LATIN];
    for (set, font) in sets.into_iter().zip(fonts) {
        for letter in set.chars().filter(|&one| one >= 'À' && one.is_alphabetic()) {
            assert!(font.rows(letter).is_some(), "{letter}");
        }
    }
}

#[test]
fn a_builder_can_take_its_letters_from_them() {
    let glyphs = Builder::new().chars("Țб").ready_made().build().unwrap();
    for letter in ['Ț', 'б'] {
        assert_eq!(glyphs.rows(letter).as_deref(), fonts::EUROPEAN.rows(letter));
    }
}
