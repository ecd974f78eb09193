//! Fonts with more than outlines: axes, strikes, colours and a symbol map.

use dotglass_fonts::{Builder, ErrorKind};

use crate::{
    build, draw,
    sizes::placed,
    ttf::{self, words},
};

/// An I of 100 by 700 units, with these tables.
fn bar(tables: &[([u8; 4], Vec<u8>)]) -> Vec<u8> {
    let font = ttf::font(&[('I', vec![ttf::rectangle([0, 0, 100, 700])])]);
    ttf::with_tables(&ttf::spaced(&font, 600), tables)
}

/// The bar with an axis from 100 to 500, at whose end its right side has moved by 400 units.
///
/// As in a font of many axes, that is the sum of many variations: 40 of 10 units each.
fn variable(tag: &[u8; 4]) -> Vec<u8> {
    let range = words(&[100, 0, 100, 0, 500, 0, 0, 256]);
    let fvar = [words(&[1, 0, 16, 2, 1, 20, 0, 8]), tag.to_vec(), range].concat();
    let deltas = [
        vec![0, 0x47],
        words(&[0, 0, 10, 10, 0, 0, 0, 0]),
        vec![0x87],
    ]
    .concat();
    let tuples = words(&[19, 0xA000_u16 as i16, 0x4000]).repeat(40);
    let glyph = [
        words(&[40, 4 + tuples.len() as i16]),
        tuples,
        deltas.repeat(40),
    ]
    .concat();
    let header = words(&[1, 0, 1, 0, 0, 26, 2, 0, 0, 26, 0, 0, glyph.len() as i16 / 2]);
    bar(&[(*b"fvar", fvar), (*b"gvar", [header, glyph].concat())])
}

fn i(size: usize) -> Builder {
    Builder::new().chars("I").size(size)
}

#[test]
fn an_axis_of_a_variable_font_is_set() {
    type Setter = fn(Builder, f64) -> Builder;
    let setters: [(_, Setter); 2] = [(b"wght", Builder::weight), (b"wdth", Builder::width)];
    for (tag, set) in setters {
        let font = variable(tag);
        for (value, columns) in [(100.0, 2), (300.0, 6), (500.0, 10)] {
            let (_, dots) = &placed(&font, set(i(20), value))[&'I'];
            assert_eq!(dots.len(), columns * 14, "{value}");
        }
        for value in [99.0, f64::NAN] {
            let error = build(&font, set(i(20), value)).unwrap_err();
            assert!(error.to_string().ends_with("use 100 to 500"), "{error}");
        }
    }
}

#[test]
fn a_glyph_with_many_variations_is_drawn_in_a_cell() {
    assert_eq!(draw(&variable(b"wght"), "I"), draw(&bar(&[]), "I"));
}

#[test]
fn a_strike_of_the_size_wins_over_the_outline() {
    // One strike of 12 px with glyph 1 alone: 2 rows of 3 dots, 1 right of the pen and 4 up.
    let size = [
        words(&[0, 56, 0, 24, 0, 1, 0, 0]),
        vec![0; 24],
        words(&[1, 1]),
        vec![12, 12, 1, 1],
    ];
    let index = words(&[1, 1, 0, 8, 1, 1, 0, 4, 0, 0, 0, 7]);
    let eblc = [words(&[2, 0, 0, 1]), size.concat(), index].concat();
    let ebdt = [
        words(&[2, 0]),
        vec![2, 3, 1, 4, 9, 0b1010_0000, 0b0100_0000],
    ]
    .concat();
    let font = bar(&[(*b"EBDT", ebdt), (*b"EBLC", eblc)]);
    assert_eq!(
        placed(&font, i(12))[&'I'],
        (9, [(1, -4), (3, -4), (2, -3)].into())
    );
    assert_eq!(placed(&font, i(20))[&'I'].1.len(), 2 * 14);
}

#[test]
fn a_symbol_font_answers_to_the_plain_character_too() {
    // Platform 3, encoding 0, and a table of format 6 with U+F049 alone.
    let cmap = words(&[0, 1, 3, 0, 0, 12, 6, 12, 0, 0xF049_u16 as i16, 1, 1]);
    let glyphs = draw(&bar(&[(*b"cmap", cmap)]), "I\u{F049}");
    let expected = &draw(&bar(&[]), "I")[&'I'];
    assert_eq!([&glyphs[&'I'], &glyphs[&'\u{F049}']], [expected; 2]);
}

#[test]
fn a_glyph_that_is_only_in_colour_is_refused_by_its_cause() {
    let layer = vec![ttf::rectangle([0, 0, 700, 700])];
    let font = ttf::font(&[('😀', vec![]), ('\u{E000}', layer)]);
    let colr = words(&[0, 1, 0, 14, 0, 20, 1, 1, 0, 1, 2, 0]);
    let cpal = words(&[0, 1, 1, 1, 0, 14, 0, 0, 255]);
    let font = ttf::with_tables(&font, &[(*b"COLR", colr), (*b"CPAL", cpal)]);
    for builder in [Builder::new(), Builder::new().size(16)] {
        let error = build(&font, builder.chars("😀")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Input);
        assert!(
            error
                .to_string()
                .contains("only colour pictures for U+1F600"),
            "{error}"
        );
    }
}
