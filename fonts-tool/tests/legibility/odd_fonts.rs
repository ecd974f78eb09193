//! No outline and no cell makes the rasteriser panic.

use dotglass_fonts::Builder;
use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed},
};

use crate::{draw, try_draw, ttf};

#[test]
fn every_cell_size_gets_dots_for_every_kind_of_glyph() {
    let chars = "AgÅőçЩ.→♥┌";
    let moves: Vec<_> = chars.chars().map(|c| (c, c)).collect();
    let font = ttf::remapped(dejavu::sans::regular(), &moves);
    let sides = [1, 2, 3, 4, 5, 8, 11, 16];
    for cell in sides
        .iter()
        .flat_map(|&width| sides.map(|height| (width, height)))
    {
        for (character, dots) in try_draw(&font, chars, cell).unwrap() {
            assert!(
                !dots.is_empty() || character == '┌',
                "{character} in {cell:?}"
            );
        }
    }
}

#[test]
fn outlines_with_no_area_are_blank() {
    let font = ttf::font(&[
        ('a', vec![]),
        ('b', vec![vec![[5, 5], [5, 5], [5, 5], [5, 5]]]),
        ('c', vec![vec![[0, 0], [0, 300], [0, 700], [0, 300]]]),
        ('d', vec![vec![[0, 0], [300, 0], [700, 0], [300, 0]]]),
    ]);
    assert!(draw(&font, "abcd").values().all(Vec::is_empty));
}

#[test]
fn an_outline_with_too_many_points_is_refused_by_name() {
    let comb = (0..31_000)
        .map(|index| [index / 32, index % 2 * 700])
        .collect();
    let error = try_draw(&ttf::font(&[('a', vec![comb])]), "a", (5, 8)).unwrap_err();
    assert!(
        error.to_string().contains("U+0061 has too many points"),
        "{error}"
    );
}

proptest! {
    #![proptest_config(Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn scribbles_are_drawn_and_drawn_the_same_again(
        scribbles in vec(vec(vec([-300..900_i16, -400..1000_i16], 3..12), 1..4), 3),
        scale in prop_oneof![Just(1), 1..30_i16],
        cell in (1..=16_usize, 1..=16_usize),
    ) {
        let mut glyphs: Vec<_> = ('a'..).zip(scribbles).collect();
        glyphs[0].1.iter_mut().flatten().flatten().for_each(|units| *units *= scale);
        let font = ttf::font(&glyphs);
        prop_assert!(crate::build(&font, Builder::new().chars("abc").size(6 + cell.0 / 8)).is_ok());
        prop_assert_eq!(try_draw(&font, "abc", cell)?, try_draw(&font, "abc", cell)?);
    }
}

#[test]
fn a_kanji_with_more_strokes_than_the_cell_holds_gets_a_warning() {
    let bars = |count: i16| {
        let bottoms = (0..count).map(|bar| bar * 700 / (count - 1));
        Vec::from_iter(bottoms.map(|bottom| ttf::rectangle([50, bottom, 950, bottom + 60])))
    };
    let font = ttf::font(&[('三', bars(3)), ('量', bars(7))]);
    let blots = |width, height| {
        let builder = dotglass_fonts::Builder::new()
            .chars("三量")
            .cell(width, height);
        let glyphs = crate::build(&font, builder).unwrap();
        let blots = glyphs
            .warnings()
            .iter()
            .filter(|one| one.kind() == dotglass_fonts::WarningKind::Blot);
        String::from_iter(blots.flat_map(|one| one.chars()))
    };
    assert_eq!([blots(5, 8), blots(16, 16)], ["量", ""]);
}
