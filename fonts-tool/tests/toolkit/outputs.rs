//! Each format against its golden file, and against hostile names and characters.

use dotglass_fonts::{Builder, CharSet, ErrorKind, Format};

use crate::{
    bdf,
    promises::{version_1, version_2},
    support::{FLAG, Scratch, fails, text},
};

// As a module, it comes under the project's rustfmt and clippy.
#[path = "golden/font.rs"]
mod golden;

#[test]
fn text_formats_match_their_golden_files() {
    let glyphs = version_1();
    assert_eq!(text(&glyphs, Format::Rust), include_str!("golden/font.rs"));
    assert_eq!(text(&glyphs, Format::C), include_str!("golden/font.h"));
    assert_eq!(text(&glyphs, Format::Bdf), include_str!("golden/font.bdf"));
    assert_eq!(text(&glyphs, Format::Text), include_str!("golden/font.txt"));
    assert_eq!(glyphs.preview(), include_str!("golden/preview.txt"));
    assert_eq!(golden::FONT.chars(), Vec::from_iter(glyphs.chars()));
}

#[test]
fn the_same_characters_give_the_same_bytes_in_any_order() {
    let [one, other] = ["ŚŠSбв", "вбSŠŚб"].map(|text| Builder::new().chars(text).build().unwrap());
    for format in [
        Format::Rust,
        Format::C,
        Format::Bdf,
        Format::Text,
        Format::Png,
    ] {
        assert_eq!(one.render(format), other.render(format), "{format:?}");
    }
}

#[test]
fn the_specimen_shows_each_dot() {
    let glyphs = Scratch::new().drawing("A", FLAG).build().unwrap();
    let picture = image::load_from_memory(&glyphs.render(Format::Png))
        .unwrap()
        .into_luma8();
    let dot = |x: u32, y: u32| {
        if picture[(10 + 6 * x, 10 + 6 * y)].0[0] < 128 {
            '#'
        } else {
            '.'
        }
    };
    let rows: Vec<String> = (0..8)
        .map(|y| (0..5).map(|x| dot(x, y)).collect())
        .collect();
    assert_eq!(rows.join(" "), FLAG);

    let empty = Builder::new().chars("A").skip_rom().build().unwrap();
    assert!(image::load_from_memory(&empty.render(Format::Png)).is_ok());
}

#[test]
fn the_preview_fits_80_columns() {
    let (scratch, letters) = (Scratch::new(), String::from_iter(CharSet::Greek.chars()));
    for width in [1, 5, 8, 9, 16] {
        let glyphs = scratch
            .drawing(&letters, &"#".repeat(width))
            .cell(width, 1)
            .build()
            .unwrap();
        let widest = glyphs
            .preview()
            .lines()
            .map(|line| line.chars().count())
            .max();
        assert!(matches!(widest, Some(60..=80)), "{width}: {widest:?}");
    }
}

#[test]
fn a_name_that_is_no_constant_is_refused() {
    for name in ["", "fn", "Self", "9X", "A B", "A*/", "A\nB", "Ж", "_"] {
        fails(
            Builder::new().chars("A").name(name),
            ErrorKind::Setting,
            "cannot name a constant",
        );
    }
}

/// A font whose name and characters try to break out of comments and literals.
fn hostile(scratch: &Scratch) -> Builder {
    let font = bdf::SAMPLE.replace(
        "CHARS",
        "FAMILY_NAME \"*/ #error \u{202E}\" ??/ \\\"\nCHARS",
    );
    let builder = scratch.drawing("*/\\\"'\0\n\r\u{202E}\u{2066}\u{2028}\u{10FFFF}", FLAG);
    builder.font(scratch.file("font.bdf", font)).chars("F")
}

#[test]
fn nothing_from_the_input_can_steer_the_text_around_it() {
    let glyphs = hostile(&Scratch::new()).build().unwrap();
    for format in [Format::Rust, Format::C, Format::Bdf, Format::Text] {
        let text = text(&glyphs, format);
        assert!(
            text.chars().all(|one| matches!(one, '\n' | ' '..='~')),
            "{text}"
        );
        assert!(
            text.contains("error") && !text.contains("#error") && !text.contains("\\\n"),
            "{text}"
        );
    }
}

/// On Unix, Rust links through `cc`, so it is there.
#[cfg(unix)]
#[test]
fn the_header_compiles_and_holds_rows_for_create_char() {
    const SKETCH: &str = r#"
        #include <stdio.h>
        #include "font.h"
        #include "font.h"
        #include "wide.h"
        static void createChar(uint8_t rows[]) {
            for (int y = 0; y < FONT_HEIGHT; y++) printf("%02X ", rows[y]);
        }
        int main(void) {
            createChar(FONT_U005C);
            printf("%d %d %X", FONT_glyph(0x10FFFF) == FONT_U10FFFF, !FONT_glyph('x'), WIDE_U0041[0]);
        }"#;
    let scratch = Scratch::new();
    let save = |builder: Builder, name| {
        builder
            .build()
            .unwrap()
            .save(scratch.path(name), Format::C)
            .unwrap()
    };
    save(hostile(&scratch), "font.h");
    save(
        scratch.drawing("A", "#.......##").cell(10, 1).name("WIDE"),
        "wide.h",
    );

    assert_eq!(
        compile_and_run(&scratch, SKETCH),
        "1E 11 1E 10 10 10 18 00 1 1 203"
    );
}

#[cfg(unix)]
#[test]
fn the_header_of_a_size_compiles_and_holds_each_box() {
    const SKETCH: &str = r#"
        #include <stdio.h>
        #include "font.h"
        int main(void) {
            const dotglass_glyph_t *j = FONT_glyph('j');
            printf("%d %d %d %d %d %d %X", FONT_ASCENT, j->advance, j->left, j->top, j->width, j->height, j->rows[4]);
        }"#;
    let scratch = Scratch::new();
    version_2().save(scratch.path("font.h"), Format::C).unwrap();
    assert_eq!(compile_and_run(&scratch, SKETCH), "5 3 -1 4 3 5 C0");
}

#[cfg(unix)]
fn compile_and_run(scratch: &Scratch, sketch: &str) -> String {
    use std::process::Command;

    let (source, program) = (scratch.file("sketch.c", sketch), scratch.path("sketch"));
    let strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-o"];
    assert!(
        Command::new("cc")
            .args(strict)
            .arg(&program)
            .arg(source)
            .status()
            .unwrap()
            .success()
    );
    let printed = Command::new(program).output().unwrap().stdout;
    String::from_utf8(printed).unwrap()
}
