//! A pixel font that fits the cell comes out dot for dot.

use std::collections::BTreeMap;

use dotglass::st7032i::rom;
use dotglass_fonts::{Builder, WarningKind};
use embedded_graphics::mono_font::{MonoFont, ascii};

use crate::{
    art,
    dots::{self, Dots},
    draw,
    reader::{LATIN, alike},
    try_draw,
    ttf::{self, Polygon},
};

fn printable() -> String {
    ('!'..='}').collect()
}

fn bitmaps(font: &MonoFont, chars: &str) -> BTreeMap<char, Dots> {
    chars.chars().map(|c| (c, dots::bitmap(font, c))).collect()
}

/// The bitmap font as outlines: a square for each dot, `inset` units inside its place on the grid.
fn outlined(font: &MonoFont, chars: &str, pitch: f32, inset: i16) -> Vec<u8> {
    let square = |&(x, y): &(i32, i32)| -> Polygon {
        let units = |dots: i32| (dots as f32 * pitch).round() as i16;
        let y = font.baseline as i32 - y;
        let (left, right) = (units(x) + inset, units(x + 1) - inset);
        let (bottom, top) = (units(y) + inset, units(y + 1) - inset);
        ttf::rectangle([left, bottom, right, top])
    };
    traced(font, chars, |dots| dots.iter().map(square).collect())
}

fn traced(font: &MonoFont, chars: &str, trace: impl Fn(&Dots) -> Vec<Polygon>) -> Vec<u8> {
    let glyphs = bitmaps(font, chars).into_iter();
    let glyphs = glyphs.map(|(c, dots)| (c, trace(&dots)));
    ttf::font(&glyphs.collect::<Vec<_>>())
}

#[test]
fn square_dots_are_copied_whatever_their_size() {
    for pitch in [125.0, 1000.0 / 12.0, 62.5] {
        let font = outlined(&rom::FONT, &printable(), pitch, 0);
        assert_eq!(
            draw(&font, &printable()),
            bitmaps(&rom::FONT, &printable()),
            "{pitch}"
        );
    }
}

#[test]
fn dots_with_gaps_between_them_are_copied() {
    let font = outlined(&rom::FONT, &printable(), 125.0, 20);
    assert_eq!(draw(&font, &printable()), bitmaps(&rom::FONT, &printable()));
}

#[test]
fn a_font_of_one_glyph_is_copied() {
    for chars in ["g", "&", "L", "H"] {
        let font = outlined(&rom::FONT, chars, 125.0, 0);
        assert_eq!(
            art(&draw(&font, chars), chars),
            art(&bitmaps(&rom::FONT, chars), chars)
        );
    }
}

#[test]
fn a_font_with_another_baseline_moves_as_one() {
    let font = outlined(&ascii::FONT_6X12, &printable(), 1000.0 / 12.0, 0);
    let glyphs = try_draw(&font, &printable(), (6, 12)).unwrap();
    assert_eq!(glyphs, bitmaps(&ascii::FONT_6X12, &printable()));

    // This one has two rows below the baseline, where the cell has one.
    let font = outlined(
        &MonoFont {
            baseline: 5,
            ..ascii::FONT_5X8
        },
        &printable(),
        125.0,
        0,
    );
    assert_eq!(
        draw(&font, &printable()),
        bitmaps(&ascii::FONT_5X8, &printable())
    );
}

#[test]
fn a_pixel_font_that_is_too_large_is_redrawn() {
    let glyphs = draw(&outlined(&ascii::FONT_9X15, &printable(), 64.0, 0), LATIN);
    assert_eq!(alike(&glyphs, LATIN), [""; 0]);
    assert_eq!(art(&glyphs, "HLT"), art(&bitmaps(&rom::FONT, "HLT"), "HLT"));
}

/// A box for each run of dots in a row, with a point that bulges out in the middle of each end.
fn runs(dots: &Dots, column: impl Fn(i32, i32) -> i16, pitch: i16, bulge: i16) -> Vec<Polygon> {
    let run = |run: &[(i32, i32)]| {
        let (left, right) = (
            column(run[0].0, run[0].1),
            column(run[run.len() - 1].0 + 1, run[0].1),
        );
        let bottom = (6 - run[0].1 as i16) * pitch;
        let mut polygon = ttf::rectangle([left, bottom, right, bottom + pitch]);
        polygon.insert(3, [right + bulge, bottom + pitch / 2]);
        polygon.insert(1, [left - bulge, bottom + pitch / 2]);
        polygon
    };
    dots.chunk_by(|a, b| (a.0 + 1, a.1) == *b)
        .map(run)
        .collect()
}

#[test]
fn points_along_a_side_do_not_hide_the_grid() {
    let (chars, column) = (printable(), |x, _| x as i16 * 125);
    for bulge in [0, 4] {
        let font = traced(&rom::FONT, &chars, |dots| runs(dots, column, 125, bulge));
        assert_eq!(
            art(&draw(&font, &chars), &chars),
            art(&bitmaps(&rom::FONT, &chars), &chars)
        );
    }
}

#[test]
fn a_font_of_scan_lines_keeps_its_rows() {
    // Each row lies a little further right, so the columns are on no grid.
    let (chars, column) = (printable(), |x, y| (x * 60 + y * 7 - 21) as i16);
    let font = traced(&rom::FONT, &chars, |dots| runs(dots, column, 120, 4));
    assert_eq!(
        art(&draw(&font, &chars), &chars),
        art(&bitmaps(&rom::FONT, &chars), &chars)
    );
}

#[test]
fn at_a_multiple_of_its_size_each_dot_becomes_a_block() {
    let font = outlined(&rom::FONT, &printable(), 125.0, 20);
    let glyphs = crate::build(&font, Builder::new().chars("L").size(16)).unwrap();
    let stem = [[0xC0, 0x00]; 12].concat();
    assert_eq!(
        glyphs.rows('L').unwrap(),
        [stem, [0xFF, 0xC0].repeat(2)].concat()
    );
}

#[test]
fn off_its_own_size_a_warning_names_that() {
    let font = outlined(&ascii::FONT_8X13, &printable(), 62.5, 0);
    let warnings = |builder: Builder| {
        let glyphs = crate::build(&font, builder.chars("Settings")).unwrap();
        let off_grid = glyphs
            .warnings()
            .iter()
            .filter(|one| one.kind() == WarningKind::OffGrid);
        String::from_iter(off_grid.map(ToString::to_string))
    };
    for size in [12, 14, 20] {
        assert!(
            warnings(Builder::new().size(size)).contains("use --size 16 "),
            "{size}"
        );
    }
    assert_eq!(warnings(Builder::new().size(16)), "");
    assert_eq!(warnings(Builder::new().size(32)), "");
    assert_eq!(warnings(Builder::new().cell(8, 16)), "");
}
