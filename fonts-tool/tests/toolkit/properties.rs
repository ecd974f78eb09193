//! Seeded properties of the parsers: what is written is read back, and no damage makes them panic.

use std::collections::BTreeMap;

use dotglass_fonts::{Builder, ErrorKind, Format, Panel};
use proptest::{
    collection::{btree_map, vec},
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};

use crate::{
    bdf,
    containers::{ttc, woff, woff2},
    support::{Scratch, art, assert_readable, glyph, text},
};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(0x5D07),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// A cell, and glyphs that fill it.
fn fonts() -> impl Strategy<Value = (usize, usize, BTreeMap<char, String>)> {
    (1..=16_usize, 1..=16_usize).prop_flat_map(|(width, height)| {
        let row = vec(select(&['#', '.']), width).prop_map(String::from_iter);
        let rows = vec(row, height).prop_map(|rows| rows.join(" "));
        (
            Just(width),
            Just(height),
            btree_map(any::<char>(), rows, 1..6),
        )
    })
}

/// The sample with a few stretches replaced by random bytes or by tokens of our formats.
pub fn damaged(sample: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let tokens = [
        "", "\n", "\r", " ", "-", "0", "9", "32767", "-32768", "#", "//", "U+", "\u{301}", "ガ",
    ];
    let patch =
        prop_oneof![4 => select(tokens.to_vec()).prop_map(Vec::from), 1 => vec(any::<u8>(), 1..3)];
    vec((any::<Index>(), 0..4_usize, patch), 1..4).prop_map(move |edits| {
        let mut bytes = Vec::from(sample);
        for (at, length, patch) in edits {
            let start = at.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + length), patch);
        }
        bytes
    })
}

/// The library catches a panic while it opens a font, and reports it in these words.
const CAUGHT: &str = "cannot be decoded";

pub fn assert_survives(builder: Builder) {
    match builder.skip_missing().build() {
        Err(error) if error.kind() != ErrorKind::DoesNotFit => {
            assert_readable(&error);
            assert!(!error.to_string().contains(CAUGHT), "{error}");
        }
        _ => {}
    }
}

/// Draws from a tiny BDF, which costs next to nothing.
fn quick(scratch: &Scratch) -> Builder {
    Builder::new()
        .font(scratch.file("tiny.bdf", bdf::SAMPLE))
        .skip_missing()
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn a_dump_and_a_bdf_read_back_as_they_were_written((width, height, drawn) in fonts()) {
        let (scratch, builder) = (Scratch::new(), Builder::new().cell(width, height));
        let file: String = drawn.iter().map(|(&one, rows)| glyph(one, rows)).collect();
        let glyphs = builder.clone().overrides(scratch.file("drawn", file)).build()?;
        let dumped = builder.clone().overrides(scratch.file("dump", text(&glyphs, Format::Text))).build()?;
        let codes: String = drawn.keys().map(|&one| format!("U+{:04X} ", u32::from(one))).collect();
        let copied = builder.font(scratch.file("bdf", glyphs.render(Format::Bdf))).chars(codes.trim_end()).build()?;

        for (&character, rows) in &drawn {
            prop_assert_eq!(&art(&dumped, character, width), rows);
            let left_out = copied.warnings().iter().any(|one| {
                one.kind() == dotglass_fonts::WarningKind::ZeroWidth && one.chars().contains(&character)
            });
            if !left_out {
                prop_assert_eq!(&art(&copied, character, width), rows);
            }
        }
    }

    #[test]
    fn utf_16_asks_for_what_utf_8_does(letters in vec(prop::char::range(' ', '\u{2FFFF}'), 0..12)) {
        let (scratch, text) = (Scratch::new(), format!("\u{FEFF}F{}", String::from_iter(letters)));
        let utf_16: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let [one, other] = [text.into_bytes(), utf_16].map(|bytes| {
            let glyphs = quick(&scratch).chars_in(scratch.file("text", bytes)).build().unwrap();
            (glyphs.preview(), glyphs.warnings().to_vec())
        });
        prop_assert_eq!(one, other);
    }

    #[test]
    fn damaged_overrides(bytes in damaged("dotglass-glyphs 1\nU+0416 Ж\n#.\n.#\n\nż // z\n##\n..\n")) {
        let scratch = Scratch::new();
        assert_survives(quick(&scratch).cell(2, 2).overrides(scratch.file("file", bytes)));
    }

    #[test]
    fn damaged_bdf(bytes in damaged(bdf::SAMPLE), width in 1..8_usize, height in 1..10_usize) {
        let scratch = Scratch::new();
        assert_survives(Builder::new().font(scratch.file("file", bytes)).chars("Fg").cell(width, height));
    }

    #[test]
    fn damaged_screens(bytes in damaged("// Menu\nЖук ガ\nи\u{306}F €\n\nEnd\n")) {
        let scratch = Scratch::new();
        assert_survives(quick(&scratch).check_screens(scratch.file("file", bytes), Panel::AQM0802A));
    }

    #[test]
    fn damaged_ranges(bytes in damaged("Жu+41 U+0410-U+041F,U+30..39")) {
        assert_survives(quick(&Scratch::new()).chars(&String::from_utf8_lossy(&bytes)));
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    /// The decoders behind the headers are not ours, so a caught panic is allowed here.
    #[test]
    fn damaged_font_headers(container in 0..4, edits in vec((4..400_usize, any::<u8>()), 1..4)) {
        let (scratch, font) = (Scratch::new(), dejavu::sans_mono::regular());
        let mut bytes = match container {
            0 => font.to_vec(),
            1 => ttc(&[font]),
            2 => woff(font),
            _ => woff2(font, 0),
        };
        edits.into_iter().for_each(|(at, byte)| bytes[at] = byte);
        if let Err(error) = Builder::new().font(scratch.file("font", bytes)).chars("é").build() {
            assert_readable(&error);
        }
    }
}
