//! PCF, PSF and Apple's bitmap fonts.

use std::{fs, io::Read, path::PathBuf};

use dotglass_fonts::{Builder, ErrorKind, Format};

use crate::support::{FLAG, Scratch, art, assert_readable, fails, text};

fn fixture(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(format!("tests/toolkit/fixtures/{name}"))
}

/// The glyphs with their measures, without the lines about the font.
fn dump(font: PathBuf) -> String {
    let glyphs = Builder::new()
        .font(font)
        .chars("FЖ")
        .size(8)
        .build()
        .unwrap();
    assert_eq!(glyphs.warnings(), []);
    let text = text(&glyphs, Format::Text);
    text[text.find("U+0046").unwrap()..].into()
}

#[test]
fn what_other_tools_made_of_a_bdf_font_has_its_glyphs() {
    let expected = dump(fixture("tiny.bdf"));
    for name in [
        "tiny.pcf.gz",
        "tiny-swapped.pcf.gz",
        "tiny-little.pcf.gz",
        "tiny-apple.ttf",
    ] {
        assert_eq!(dump(fixture(name)), expected, "{name}");
    }
}

/// [`FLAG`].
const ROWS: [u8; 8] = [0xF0, 0x88, 0xF0, 0x80, 0x80, 0x80, 0xC0, 0];

/// 256 glyphs, of which `H` and 0xC6 are flags. The latter is Ж in the table, if there is one.
fn psf(version: u8, has_table: bool) -> Vec<u8> {
    let flag = u8::from(has_table);
    let mut file = match version {
        1 => vec![0x36, 0x04, 2 * flag, 8],
        _ => [0x864A_B572, 0, 32, flag.into(), 256, 8, 8, 5]
            .map(u32::to_le_bytes)
            .concat(),
    };
    for code in 0..=255 {
        let rows = if [b'H', 0xC6].contains(&code) {
            ROWS
        } else {
            [0; 8]
        };
        // Version 2 has five dots to a row, and the rest is padding.
        file.extend(rows.map(|row| row | (version - 1)));
    }
    for code in (0..=255).filter(|_| has_table) {
        let (alone, sequence) = match code {
            b'H' => ("H", ""),
            0xC6 => ("ЖҖ", "z\u{307}"),
            _ => ("", ""),
        };
        let units = alone
            .encode_utf16()
            .chain([0xFFFE])
            .chain(sequence.encode_utf16());
        match version {
            1 => file.extend(units.chain([0xFFFF]).flat_map(u16::to_le_bytes)),
            _ => file.extend([alone.as_bytes(), &[0xFE], sequence.as_bytes(), &[0xFF]].concat()),
        }
    }
    file
}

#[test]
fn a_console_font_is_mapped_by_its_table_and_stands_on_its_baseline() {
    let scratch = Scratch::new();
    for version in [1, 2] {
        let font = |has_table| Builder::new().font(scratch.file("psf", psf(version, has_table)));
        let glyphs = font(true).chars("HЖҖ").build().unwrap();
        assert_eq!(['H', 'Ж', 'Җ'].map(|one| art(&glyphs, one, 5)), [FLAG; 3]);
        let sized = font(true).chars("H").size(8).build().unwrap();
        assert!(text(&sized, Format::Text).contains("ascent 7 descent 1"));
        fails(font(true).chars("z"), ErrorKind::MissingGlyph, "U+007A");

        let glyphs = font(false).chars("HU+F0C6").build().unwrap();
        assert_eq!(['H', '\u{F0C6}'].map(|one| art(&glyphs, one, 5)), [FLAG; 2]);
    }
}

#[test]
fn a_damaged_font_is_an_error_and_no_decoder_panics() {
    let (scratch, mut pcf) = (Scratch::new(), Vec::new());
    let packed = fs::read(fixture("tiny.pcf.gz")).unwrap();
    flate2::read::GzDecoder::new(&packed[..])
        .read_to_end(&mut pcf)
        .unwrap();
    for file in [pcf, psf(1, true), psf(2, true), packed] {
        let build = |bytes: &[u8]| {
            Builder::new()
                .font(scratch.file("font", bytes))
                .chars("Ж")
                .size(8)
                .build()
        };
        assert_eq!(
            build(&file[..file.len() / 2]).unwrap_err().kind(),
            ErrorKind::Input
        );
        for at in 0..file.len().min(600) {
            let mut damaged = file.clone();
            damaged[at] ^= 0xFF;
            if let Err(error) = build(&damaged) {
                assert_readable(&error);
                assert!(
                    !error.to_string().contains("cannot be decoded"),
                    "{at}: {error}"
                );
            }
        }
    }
}
