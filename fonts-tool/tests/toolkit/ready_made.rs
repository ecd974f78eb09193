//! The driver's ready-made fonts, against their source.

use std::{collections::HashMap, path::Path};

use dotglass::{
    Font,
    character::{Source, fonts},
};
use dotglass_fonts::{AnyPanel, Builder, CharSet, Panel, hd44780};
use embedded_graphics::prelude::Point;
use unicode_normalization::UnicodeNormalization;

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
    for letter in "ҒғҚқҢңҮүҰұҲҳҺһӘәӨөƏəʻ".chars() {
        assert!(fonts::EUROPEAN.rows(letter).is_some(), "{letter}");
    }
}

#[test]
fn a_builder_can_take_its_letters_from_them() {
    let glyphs = Builder::new().chars("Țб").ready_made().build().unwrap();
    for letter in ['Ț', 'б'] {
        assert_eq!(glyphs.rows(letter).as_deref(), fonts::EUROPEAN.rows(letter));
    }
}

/// Letters that print alike too.
const TWINS: &str = "AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥҮ ZΖ ГΓ ПΠ ФΦ ĐÐ ΘӨ ƏӘ \
    aа cс eе hһ iі jј oоο pр sѕ vν xх yу кĸκ μµ əә";

#[test]
fn on_no_rom_has_a_letter_the_dots_of_another_character() {
    use hd44780::Rom;
    let st7032i = Panel::WO1602I;
    let st7032i = [st7032i, st7032i.with_low_rom(), st7032i.with_other_rom()].map(AnyPanel::from);
    let hd44780 = [
        Rom::A00,
        Rom::A02,
        Rom::UNKNOWN,
        Rom::RUSSIAN,
        Rom::ST7066_0B,
    ]
    .map(|rom| hd44780::Panel::cells_16x2(rom).into());
    let twin = |part: char| {
        TWINS
            .split(' ')
            .find(|all| all.contains(part))
            .map_or(part.to_string(), String::from)
    };
    let look = |one: char| String::from_iter(one.nfd().map(twin));

    let mut clashes = Vec::new();
    for (index, panel) in st7032i.iter().chain(&hd44780).enumerate() {
        let mut by_dots = HashMap::<_, Vec<_>>::new();
        for character in '!'..='\u{FFFF}' {
            let source = panel.resolve(character, &fonts::EUROPEAN);
            if matches!(source, Source::Rom | Source::BuiltIn | Source::Font) {
                let mut canvas = panel.canvas();
                canvas.print_with(&fonts::EUROPEAN, &character.to_string());
                let dots =
                    Vec::from_iter((0..40).map(|dot| canvas.pixel(Point::new(dot % 5, dot / 5))));
                by_dots.entry(dots).or_default().push((character, source));
            }
        }
        for group in by_dots.values() {
            for &(letter, _) in group.iter().filter(|(_, source)| *source == Source::Font) {
                let others = group
                    .iter()
                    .filter(|(other, _)| look(*other) != look(letter));
                clashes.extend(
                    others.map(|(other, _)| format!("{letter} and {other} on ROM {index}")),
                );
            }
        }
    }
    assert_eq!(clashes, [""; 0]);
}
