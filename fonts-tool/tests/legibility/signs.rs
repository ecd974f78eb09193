//! Signs in 5x8 can be read, and come in pairs where they should.

use crate::{
    art, draw,
    letters::fonts,
    reader::{Reader, SIGNS},
};

#[test]
fn at_most_one_sign_is_misread() {
    for (name, font) in fonts() {
        let (_, misread) = Reader::of_signs().score(&draw(font, SIGNS));
        assert!(misread.len() <= 1, "{name}: {misread}");
    }
}

#[test]
fn a_closing_bracket_mirrors_its_opening_one_even_when_built_alone() {
    for (name, font) in fonts() {
        for [open, close] in [["(", ")"], ["[", "]"], ["{", "}"], ["<", ">"], ["«", "»"]] {
            let [open, close] = [open, close].map(|one| art(&draw(font, one), one));
            let mirrored = close
                .lines()
                .map(|row| String::from_iter(row.chars().rev()));
            assert!(mirrored.eq(open.lines()), "{name}: {open}\n{close}");
        }
    }
}

#[test]
fn letters_and_other_signs_are_not_taken_for_the_simplified_ones() {
    let simplified = draw(dejavu::sans::regular(), "%*+<^~(");
    for (name, font) in fonts() {
        for other in ["$", "æ", "8", "÷", "t", "ж", "v", "Λ", "C", "¬", "-", "‹"] {
            let dots = draw(font, other).into_values().next().unwrap();
            assert!(
                simplified.values().all(|one| *one != dots),
                "{other} of {name}"
            );
        }
    }
}

#[test]
fn a_capital_under_a_circumflex_is_taller_than_its_small_letter_even_when_built_alone() {
    for (name, font) in fonts() {
        let [capital, small] = ["Ô", "ô"].map(|one| art(&draw(font, one), one));
        let body = |art: &str| art.lines().skip(3).filter(|row| row.contains('#')).count();
        assert!(body(&capital) > body(&small), "{name}: {capital}\n{small}");
    }
}

#[test]
fn no_plain_sign_is_taken_for_a_pictogram() {
    let pictograms = draw(dejavu::sans::regular(), "☀☂☑☒⚠☎▶◀↔↕♣♠⚙↖↗↘↙");
    for (name, font) in fonts() {
        for (letter, dots) in draw(font, "†‡+<>#¤×÷@©") {
            assert!(
                pictograms.values().all(|one| *one != dots),
                "{letter} of {name}"
            );
        }
    }
}
