//! Glyphs that deserve a look.

use dotglass_fonts::{Builder, Panel, WarningKind, hd44780};

use crate::support::{FLAG, Scratch, chars, warnings};

const BLANK: &str = "..... ..... ..... ..... ..... ..... ..... .....";

#[test]
fn a_blank_glyph_unless_it_is_a_space() {
    let scratch = Scratch::new();
    assert_eq!(
        warnings(scratch.drawing(" \u{A0}Жб", BLANK)),
        [(WarningKind::Blank, "Жб".into())]
    );
}

#[test]
fn equal_glyphs_unless_they_are_look_alikes() {
    let scratch = Scratch::new();
    assert_eq!(
        warnings(scratch.drawing("ŠSŚ", FLAG)),
        [(WarningKind::Alike, "SŚŠ".into())]
    );
    assert_eq!(
        warnings(scratch.drawing("ŠSŚ", FLAG).allow(WarningKind::Alike)),
        []
    );
    assert_eq!(warnings(scratch.drawing("AАΑ", FLAG)), []);
    assert_eq!(warnings(scratch.drawing("ËЁ", FLAG)), []);
    assert_eq!(warnings(scratch.drawing("ÐĐ", FLAG)), []);
}

#[test]
fn beside_the_rom_its_glyphs_count_too() {
    let scratch = Scratch::new();
    let row = |row: u8| format!("{row:05b}").replace('0', ".").replace('1', "#");
    let six = dotglass::st7032i::rom::glyph(b'6')
        .rows()
        .map(row)
        .join(" ");
    assert_eq!(warnings(scratch.drawing("б", &six)), []);
    assert_eq!(
        warnings(scratch.drawing("б", &six).skip_rom()),
        [(WarningKind::Alike, "6б".into())]
    );
    assert_eq!(
        warnings(scratch.drawing("A", FLAG).skip_rom()),
        [(WarningKind::ShownByRom, "A".into())]
    );
}

#[test]
fn an_accent_that_joins_no_letter() {
    assert_eq!(
        warnings(Builder::new().chars("ж\u{301}")),
        [(WarningKind::ZeroWidth, "\u{301}".into())]
    );
}

#[test]
fn a_script_that_needs_reordering_or_joining() {
    use WarningKind::{RightToLeft, Unjoined};
    let scratch = Scratch::new();
    for (letter, kinds) in [
        ("ש", &[RightToLeft][..]),
        ("س", &[RightToLeft, Unjoined]),
        ("ﺳ", &[RightToLeft]),
        ("क", &[Unjoined]),
        ("ก", &[]),
        ("٣", &[]),
    ] {
        let expected = Vec::from_iter(kinds.iter().map(|&kind| (kind, letter.to_owned())));
        assert_eq!(warnings(scratch.drawing(letter, FLAG)), expected);
    }
}

#[test]
fn a_rom_that_was_not_named_and_that_matters() {
    let (word, a00) = (
        Builder::new().chars("Пуск"),
        hd44780::Panel::cells_16x2(hd44780::Rom::A00),
    );
    assert_eq!(
        warnings(word.clone().skip_rom()),
        [(WarningKind::RomAssumed, "П".into())]
    );
    assert_eq!(warnings(Builder::new().chars("Сок").skip_rom()), []);

    let named = word.skip_rom_of(Panel::WO1602I);
    assert_eq!(warnings(named.clone()), []);
    assert!(!chars(named.clone()).contains('П'));
    assert!(chars(named.skip_rom_of(a00)).contains('П'));
}

#[test]
fn the_rom_that_counts_is_that_of_the_panel() {
    let (scratch, rom) = (Scratch::new(), hd44780::Rom::A00);
    let row = |row: u8| format!("{row:05b}").replace('0', ".").replace('1', "#");
    let builder = scratch.drawing("Ø", &rom.glyph(0xFA).rows().map(row).join(" "));
    let found = warnings(builder.skip_rom_of(hd44780::Panel::cells_16x2(rom)));
    assert_eq!(found, [(WarningKind::Alike, "Ø千".into())]);
}
