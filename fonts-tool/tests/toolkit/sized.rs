//! Fonts at a size, through every format.

use std::{collections::BTreeMap, fmt::Write};

use dotglass::{PackedFont, PackedTextStyle};
use dotglass_fonts::{Builder, CharSet, ErrorKind, Format, WarningKind};
use embedded_graphics::{
    mock_display::MockDisplay,
    pixelcolor::BinaryColor::On,
    prelude::*,
    text::{Baseline, Text, renderer::TextRenderer},
};
use proptest::{
    collection::{btree_map, vec},
    prelude::*,
};

use crate::{
    bdf,
    packed::{bytes, drawn},
    promises::{VERSION_2, version_2},
    properties::{assert_survives, damaged, seeded},
    support::{FLAG, Scratch, art, chars, fails, glyph, text},
};

pub const DIGITS: &str = "dotglass-glyphs 2
1
advance 2 left 0 top 1
#
2
advance 5 left 0 top 1
####
";

/// The advance, the left and the top edge, and the rows.
type Drawing = (i32, i32, i32, Vec<Vec<bool>>);

fn fonts() -> impl Strategy<Value = BTreeMap<char, Drawing>> {
    let rows = (1..40_usize).prop_flat_map(|width| vec(vec(any::<bool>(), width), 0..20));
    let characters = prop_oneof![prop::char::range('a', 'h'), any::<char>()];
    btree_map(characters, (0..50, -10..10, -10..30, rows), 1..8)
}

fn as_art(font: &BTreeMap<char, Drawing>) -> String {
    let mut art = String::from("dotglass-glyphs 2\n");
    for (&character, (advance, left, top, rows)) in font {
        let code = u32::from(character);
        writeln!(art, "U+{code:04X}\nadvance {advance} left {left} top {top}").unwrap();
        for row in rows {
            art.extend(
                row.iter()
                    .map(|&on| if on { '#' } else { '.' })
                    .chain(['\n']),
            );
        }
    }
    art
}

/// What a file of that format says after its credit.
fn body(text: &str) -> &str {
    &text[text.find("\n\n").unwrap()..]
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn the_driver_draws_the_dots_that_the_tool_was_given(font in fonts()) {
        let scratch = Scratch::new();
        let glyphs = Builder::new().overrides(scratch.file("art", as_art(&font))).size(12).build()?;
        let bytes = bytes(&text(&glyphs, Format::Rust));
        let packed = PackedFont::from_bytes(&bytes).unwrap();
        let (style, pen) = (PackedTextStyle::new(&packed, On), Point::new(10, 30));
        for (character, (advance, left, top, rows)) in font {
            let (mut expected, mut display) = (MockDisplay::new(), MockDisplay::new());
            for (y, row) in (1 - top..).zip(rows) {
                let dots = (left..).zip(row).filter(|(_, on)| *on);
                dots.for_each(|(x, _)| expected.set_pixel(pen + Point::new(x, y), Some(On)));
            }
            let end = style.draw_string(&character.to_string(), pen, Baseline::Alphabetic, &mut display)?;
            prop_assert_eq!((display, end), (expected, pen + Point::new(advance, 0)));
        }
    }

    #[test]
    fn damaged_glyph_files_fail_cleanly(file in damaged(VERSION_2)) {
        let scratch = Scratch::new();
        assert_survives(Builder::new().overrides(scratch.file("art", file)).size(12));
    }

    #[test]
    fn damaged_bdf_files_fail_cleanly(file in damaged(bdf::SAMPLE)) {
        let scratch = Scratch::new();
        assert_survives(Builder::new().font(scratch.file("font", file)).chars("Fg").size(8));
    }
}

#[test]
fn bdf_and_text_are_read_back_dot_for_dot() {
    let (scratch, builder) = (Scratch::new(), Builder::new().set(CharSet::Latin1).size(64));
    let original = builder.build().unwrap();
    let dump = text(&original, Format::Text);
    for again in [
        builder.font(scratch.file("font.bdf", original.render(Format::Bdf))),
        Builder::new()
            .overrides(scratch.file("font.txt", &dump))
            .size(64),
    ] {
        assert_eq!(
            body(&text(&again.build().unwrap(), Format::Text)),
            body(&dump)
        );
    }
}

#[test]
fn a_font_of_over_64_kb_finds_its_last_glyph() {
    let picture = |builder: Builder| {
        let bytes = bytes(&text(&builder.size(64).build().unwrap(), Format::Rust));
        let font = PackedFont::from_bytes(&bytes).unwrap();
        let style = PackedTextStyle::new(&font, On);
        (
            bytes.len(),
            drawn(&Text::new("ȗ", Point::new(0, 60), style)),
        )
    };
    let (size, last) = picture(Builder::new().chars("U+0021-U+0217"));
    assert!(size > 1 << 16 && !last.affected_area().is_zero_sized());
    last.assert_eq(&picture(Builder::new().chars("ȗ")).1);
}

#[test]
fn a_bdf_font_is_never_scaled() {
    let scratch = Scratch::new();
    let large = bdf::SAMPLE.replace("SIZE 8", "SIZE 90");
    let builder = Builder::new()
        .font(scratch.file("font.bdf", large))
        .chars("F");
    for (size, warnings) in [(90, &[][..]), (12, &[WarningKind::Unscaled])] {
        let glyphs = builder.clone().size(size).build().unwrap();
        assert_eq!(art(&glyphs, 'F', 3), "### #.. ##.");
        assert_eq!(
            Vec::from_iter(glyphs.warnings().iter().map(|one| one.kind())),
            warnings
        );
    }
    fails(
        builder.size(91),
        ErrorKind::Limit,
        "6 to 64, or the bitmap font's 90",
    );
}

#[test]
fn tabular_digits_are_centred_in_the_widest() {
    let scratch = Scratch::new();
    let builder = Builder::new()
        .overrides(scratch.file("art", DIGITS))
        .size(8);
    let dump = text(&builder.tabular().build().unwrap(), Format::Text);
    assert!(
        dump.contains("1\nadvance 5 left 1") && dump.contains("2\nadvance 5 left 0"),
        "{dump}"
    );
}

#[test]
fn lone_accents_have_glyphs() {
    assert_eq!(
        chars(Builder::new().chars("q\u{303}U+0300-U+0301").size(12)),
        "q\u{300}\u{301}\u{303}"
    );
}

#[test]
fn the_specimen_and_the_preview_show_every_dot() {
    let glyphs = version_2();
    let rows = VERSION_2.lines().filter(|line| !line.contains("//"));
    let dots = rows.collect::<String>().matches('#').count();
    let picture = image::load_from_memory(&glyphs.render(Format::Png)).unwrap();
    let lit = picture
        .into_luma8()
        .iter()
        .filter(|&&light| light < 60)
        .count();
    assert_eq!(lit, 9 * dots);
    let blocks = |kinds: &[char]| glyphs.preview().matches(kinds).count();
    assert_eq!(2 * blocks(&['█']) + blocks(&['▀', '▄']), dots);
}

#[test]
fn what_does_not_go_with_a_size_is_explained() {
    let (scratch, builder) = (Scratch::new(), Builder::new().chars("A"));
    for size in [0, 5, 65, usize::MAX] {
        fails(builder.clone().size(size), ErrorKind::Limit, "6 to 64");
    }
    fails(
        builder.clone().size(12).skip_rom(),
        ErrorKind::Setting,
        "5x8",
    );
    let with = |art: &str| builder.clone().overrides(scratch.file("art", art));
    fails(
        with(&glyph('A', FLAG)).size(12),
        ErrorKind::Input,
        "for a cell",
    );
    fails(with(DIGITS), ErrorKind::Input, "their own sizes");
    for (good, bad, line, cause) in [
        (
            "left 0 top 1\n#\n",
            "left 0\n#\n",
            3,
            "advance N left N top N",
        ),
        ("advance 5", "advance 256", 6, "up to 255"),
        ("####", "####\n#", 8, "differ in length"),
        ("\n2\n", "\n1\n", 5, "also drawn on line 2"),
    ] {
        let error = fails(
            with(&DIGITS.replace(good, bad)).size(12),
            ErrorKind::Input,
            cause,
        );
        assert_eq!(error.line(), Some(line), "{error}");
    }
    fails(
        with(&DIGITS.replace("5 left 0", "5 left 254")).size(12),
        ErrorKind::Limit,
        "255 dots",
    );
}
