//! BDF as an input.

use dotglass_fonts::{Builder, ErrorKind, WarningKind};

use crate::support::{Scratch, art, fails, warnings};

/// A cropped `F` and `g`, as font editors save them.
pub const SAMPLE: &str = "STARTFONT 2.1
FONT -x-Tiny-Medium-R-Normal--8-80-72-72-C-50-ISO10646-1
SIZE 8 72 72
FONTBOUNDINGBOX 5 8 0 -1
CHARS 2
STARTCHAR F
ENCODING 70
BBX 3 3 1 2
BITMAP
E0
80
C0
ENDCHAR
STARTCHAR g
ENCODING 103
BBX 2 2 0 -1
BITMAP
40
C0
ENDCHAR
ENDFONT
";
const F: &str = "..... ..... .###. .#... .##.. ..... ..... .....";

fn from(scratch: &Scratch, bdf: impl AsRef<[u8]>) -> Builder {
    Builder::new().font(scratch.file("tiny.bdf", bdf))
}

#[test]
fn glyphs_keep_their_dots_and_their_place() {
    let scratch = Scratch::new();
    for saved in [
        SAMPLE.into(),
        format!("\u{FEFF}{}", SAMPLE.replace('\n', "\r\n")),
    ] {
        let glyphs = from(&scratch, saved).chars("Fg").build().unwrap();
        assert_eq!(art(&glyphs, 'F', 5), F);
        assert_eq!(
            art(&glyphs, 'g', 5),
            "..... ..... ..... ..... ..... ..... .#... ##..."
        );
    }
}

#[test]
fn a_code_page_font_is_mapped_to_unicode() {
    let scratch = Scratch::new();
    let koi8 = SAMPLE
        .replace("ISO10646-1", "KOI8-R")
        .replace("ENCODING 70", "ENCODING 246");
    assert_eq!(
        art(&from(&scratch, koi8).chars("Ж").build().unwrap(), 'Ж', 5),
        F
    );
}

#[test]
fn a_glyph_larger_than_the_cell_is_refused_not_cropped() {
    let scratch = Scratch::new();
    fails(
        from(&scratch, SAMPLE).chars("F").cell(2, 8),
        ErrorKind::Input,
        "U+0046 F is 3x3 dots",
    );
}

#[test]
fn a_fault_is_reported_with_its_line() {
    let scratch = Scratch::new();
    let cases = [
        ("E0\n", "EZ\n", Some(10), "hex digits"),
        ("BBX 3 3 1 2", "BBX 3 3", Some(8), "4 whole numbers"),
        ("BBX 3 3 1 2", "BBX 3 99999 1 2", Some(8), "out of range"),
        ("ENCODING 70\n", "", Some(6), "no ENCODING"),
        ("SIZE 8 72 72", "SIZE 8 72 72 4", Some(3), "grey"),
        ("ENDCHAR\nENDFONT", "", Some(14), "truncated"),
    ];
    for (good, bad, line, cause) in cases {
        let builder = from(&scratch, SAMPLE.replace(good, bad)).chars("F");
        assert_eq!(
            fails(builder, ErrorKind::Input, cause).line(),
            line,
            "{cause}"
        );
    }
}

#[test]
fn an_override_rescues_a_glyph_that_is_too_large() {
    let scratch = Scratch::new();
    let builder = from(&scratch, SAMPLE).overrides(scratch.file("fixes", "F\n##\n#."));
    let glyphs = builder.chars("Fg").cell(2, 2).build().unwrap();
    assert_eq!(
        [art(&glyphs, 'F', 2), art(&glyphs, 'g', 2)],
        ["## #.", ".# ##"]
    );
}

#[test]
fn asian_character_sets_are_mapped_to_unicode() {
    let scratch = Scratch::new();
    for (set, code, character) in [
        ("JISX0208.1983-0", 0x467C, '日'),
        ("JISX0201.1976-0", 0xB1, 'ｱ'),
        ("GB2312.1980-0", 0x5650, '中'),
        ("KSC5601.1987-0", 0x4751, '한'),
        ("Big5-0", 0xA4A4, '中'),
        ("TIS620.2533-1", 0xA1, 'ก'),
    ] {
        let bdf = SAMPLE
            .replace("ISO10646-1", set)
            .replace("ENCODING 70", &format!("ENCODING {code}"));
        let glyphs = from(&scratch, bdf).chars(&character.to_string()).build();
        assert_eq!(art(&glyphs.unwrap(), character, 5), F, "{set}");
    }
}

#[test]
fn a_missing_end_and_a_quoted_box_are_forgiven() {
    let scratch = Scratch::new();
    for (tidy, sloppy) in [("ENDFONT\n", ""), ("BOX 5 8 0 -1", "BOX \"5 8 0 -1\"")] {
        let glyphs = from(&scratch, SAMPLE.replace(tidy, sloppy))
            .chars("Fg")
            .build();
        assert_eq!(art(&glyphs.unwrap(), 'F', 5), F);
    }
}

#[test]
fn a_file_that_is_cut_off_before_its_last_glyph_ends_is_refused() {
    let scratch = Scratch::new();
    for end in 0..SAMPLE.rfind("R\nENDFONT").unwrap() {
        let error = from(&scratch, &SAMPLE[..end])
            .chars("F")
            .build()
            .unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Input, "{error}");
    }
}

/// As the converter behind u8g2's icon fonts writes them.
#[test]
fn a_font_with_no_count_no_end_and_false_measures_is_read() {
    let scratch = Scratch::new();
    let bare = SAMPLE
        .replace("CHARS 2", "FONT_ASCENT 0")
        .replace("ENDFONT\n", "")
        .replace("5 8 0 -1", "1 1 0 0");
    let glyphs = from(&scratch, &bare).chars("Fg").size(8).build().unwrap();
    assert_eq!(
        [art(&glyphs, 'F', 3), art(&glyphs, 'g', 2)],
        ["### #.. ##.", ".# ##"]
    );
    for cut in ["START", "STARTCHAR h\nENCODING 104\n"] {
        fails(
            from(&scratch, bare.clone() + cut).chars("F"),
            ErrorKind::Input,
            "truncated",
        );
    }
}

#[test]
fn an_unknown_character_set_still_gives_ascii() {
    let scratch = Scratch::new();
    let bdf = SAMPLE
        .replace("ISO10646-1", "MuleThai-0")
        .replace("ING 103", "ING 161");
    let glyphs = from(&scratch, &bdf).chars("FU+F0A1").build().unwrap();
    assert_eq!(art(&glyphs, 'F', 5), F);
    fails(
        from(&scratch, bdf).chars("¡"),
        ErrorKind::MissingGlyph,
        "character set is unknown",
    );
}

#[test]
fn rows_that_do_not_match_their_box_are_kept_with_a_warning() {
    let scratch = Scratch::new();
    for (rows, kept) in [
        ("F0\n80\nC0", ".#### .#... .##.. ....."),
        ("E0\n80", ".###. .#... ..... ....."),
        ("E0\n80\nC0\n20", ".###. .#... .##.. ...#."),
        // That does not fit the cell, so the box counts.
        ("E001\n80\nC0", ".###. .#... .##.. ....."),
    ] {
        let builder = from(&scratch, SAMPLE.replace("E0\n80\nC0", rows)).chars("Fg");
        let drawn = art(&builder.build().unwrap(), 'F', 5);
        assert_eq!(drawn, format!("..... ..... {kept} ..... ....."));
        assert_eq!(warnings(builder), [(WarningKind::Irregular, "F".into())]);
    }
}

#[test]
fn what_a_hand_written_font_leaves_out_is_not_missed() {
    let scratch = Scratch::new();
    for (tidy, sloppy) in [
        ("E0\n80\nC0\n", "E\n8000\nC0 00\n00\n"),
        ("FONTBOUNDINGBOX 5 8 0 -1\n", ""),
        ("ENDCHAR\nSTARTCHAR", "STARTCHAR"),
        ("BBX 2 2 0 -1\nBITMAP\n40\nC0\n", ""),
    ] {
        let builder = from(&scratch, SAMPLE.replace(tidy, sloppy)).chars("F");
        assert_eq!(art(&builder.build().unwrap(), 'F', 5), F, "{sloppy}");
        assert_eq!(warnings(builder), []);
    }
}
