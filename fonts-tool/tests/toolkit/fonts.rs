//! Outline fonts in every container, and files that are not quite fonts.

use std::fs::File;

use dotglass_fonts::{Builder, ErrorKind, Format};

use crate::{
    containers::{retagged, ttc, woff, woff2},
    support::{FLAG, Scratch, art, chars, fails, text},
};

fn dump(builder: Builder) -> String {
    text(&builder.chars("Жg♥").build().unwrap(), Format::Text)
}

#[test]
fn every_container_gives_the_glyphs_of_the_font_inside() {
    let (scratch, sans) = (Scratch::new(), dejavu::sans::regular());
    let expected = dump(Builder::new());
    for packed in [sans.to_vec(), ttc(&[sans]), woff(sans), woff2(sans, 0)] {
        assert_eq!(
            dump(Builder::new().font(scratch.file("font", packed))),
            expected
        );
    }
}

#[test]
fn the_index_picks_the_face() {
    let (scratch, serif) = (Scratch::new(), dejavu::serif::bold());
    let pair = scratch.file("pair.ttc", ttc(&[dejavu::sans::regular(), serif]));
    let alone = scratch.file("alone.ttf", serif);
    assert_eq!(
        dump(Builder::new().font_face(&pair, 1)),
        dump(Builder::new().font(&alone))
    );

    let builder = Builder::new().chars("A");
    fails(
        builder.clone().font_face(&pair, 2),
        ErrorKind::Setting,
        "from 0 to 1",
    );
    fails(
        builder.fallback_face(&alone, 1),
        ErrorKind::Setting,
        "has 1 face;",
    );
}

#[test]
fn a_fallback_gives_only_what_the_fonts_before_it_lack() {
    let scratch = Scratch::new();
    let bdf = scratch
        .drawing("A日", FLAG)
        .build()
        .unwrap()
        .render(Format::Bdf);
    let builder = Builder::new()
        .chars("A日")
        .fallback(scratch.file("flags.bdf", bdf));
    let mut steps = Vec::new();
    let glyphs = builder
        .build_with_progress(|done, total| steps.push((done, total)))
        .unwrap();
    assert_eq!(art(&glyphs, '日', 5), FLAG);
    assert_ne!(art(&glyphs, 'A', 5), FLAG);
    assert_eq!(steps, [(1, 2), (2, 2), (3, 3)]);
}

#[test]
fn a_character_that_no_font_has_is_named() {
    let builder = Builder::new().chars("A日本");
    fails(
        builder.clone(),
        ErrorKind::MissingGlyph,
        "U+65E5 日, U+672C 本 in the built-in DejaVu",
    );
    assert_eq!(chars(builder.skip_missing()), "A");
}

#[test]
fn what_is_no_usable_font_is_named_for_what_it_is() {
    let (scratch, sans) = (Scratch::new(), dejavu::sans::regular());
    let half = |file: Vec<u8>| file[..file.len() / 2].to_vec();
    let cases = [
        (Vec::new(), "empty"),
        (sans[..10].to_vec(), "truncated"),
        (half(sans.to_vec()), "truncated"),
        (half(ttc(&[sans])), "truncated"),
        (half(woff(sans)), "truncated"),
        (half(woff2(sans, 0)), "truncated"),
        (woff2(sans, 1), "does not unpack"),
        (retagged(sans, b"glyf", b"EBDT"), "only bitmaps"),
        (retagged(sans, b"glyf", b"zzzz"), "outlines cannot be read"),
        (retagged(sans, b"cmap", b"zzzz"), "no character map"),
        (b"\x01fcp".to_vec(), "truncated"),
        (b"\x1F\x8B\x08".to_vec(), "gzip"),
        (b"PK\x03\x04".to_vec(), "ZIP"),
        (b"\n<!DOCTYPE html>".to_vec(), "web page"),
        (b"version https://git-lfs".to_vec(), "git lfs pull"),
        (b"Hello".to_vec(), "not a font"),
    ];
    for (bytes, cause) in cases {
        let path = scratch.file("bad.ttf", bytes);
        let error = fails(
            Builder::new().font(&path).chars("A"),
            ErrorKind::Input,
            cause,
        );
        assert_eq!(error.path(), Some(&*path));
    }
    fails(
        Builder::new().font(scratch.path("lost")).chars("A"),
        ErrorKind::Io,
        "no such file",
    );
}

#[test]
fn a_font_past_the_limit_is_refused_packed_or_not() {
    const PAST: usize = (64 << 20) + 1;
    let (scratch, sans) = (Scratch::new(), dejavu::sans::regular());
    let refuse = |path| {
        fails(
            Builder::new().font(path).chars("A"),
            ErrorKind::Limit,
            "64 MB",
        )
    };

    File::create(scratch.path("huge"))
        .unwrap()
        .set_len(PAST as u64)
        .unwrap();
    refuse(scratch.path("huge"));
    // The size in the header, then that of the first table under an innocent header.
    for field in [16, 44 + 12] {
        let mut packed = woff(sans);
        packed[field..field + 4].copy_from_slice(&(PAST as u32).to_be_bytes());
        refuse(scratch.file("bomb", packed));
    }
    refuse(scratch.file("bomb", woff2(sans, PAST)));
}

#[test]
fn a_cell_is_from_1x1_to_16x16() {
    let sized = |width, height| Builder::new().chars("Жg.").cell(width, height);
    for (width, height) in [(1, 1), (1, 16), (16, 1), (3, 5), (9, 15), (16, 16)] {
        let rows = sized(width, height).build().unwrap().rows('Ж').unwrap();
        assert_eq!(rows.len(), width.div_ceil(8) * height);
    }
    for (width, height) in [(0, 8), (5, 0), (17, 8), (5, usize::MAX)] {
        fails(sized(width, height), ErrorKind::Limit, "1x1 to 16x16");
    }
    fails(sized(6, 8).skip_rom(), ErrorKind::Setting, "5x8");
}
