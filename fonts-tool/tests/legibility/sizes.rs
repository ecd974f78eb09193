//! At a size, glyphs keep the font's shapes and widths.

use std::collections::{BTreeMap, BTreeSet};

use dotglass_fonts::{Builder, CharSet, Format};

use crate::{build, letters::fonts};

/// The advance, and the dots from the pen and the baseline.
type Placed = (i32, BTreeSet<(i32, i32)>);

pub fn placed(font: &[u8], builder: Builder) -> BTreeMap<char, Placed> {
    let glyphs = build(font, builder).unwrap();
    let dump = String::from_utf8(glyphs.render(Format::Text)).unwrap();
    let glyph = |block: &str| {
        let mut lines = block.lines().skip(1);
        let numbers = lines.next().unwrap().split(' ').flat_map(str::parse::<i32>);
        let [advance, left, top] = Vec::from_iter(numbers)[..] else {
            panic!("{block}");
        };
        let dots = (-top..).zip(lines).flat_map(|(y, row)| {
            row.match_indices('#')
                .map(move |(x, _)| (left + x as i32, y))
        });
        (advance, dots.collect())
    };
    glyphs
        .chars()
        .zip(dump.split("\n\n").skip(2).map(glyph))
        .collect()
}

#[test]
fn glyphs_lie_where_plain_scaling_puts_them() {
    for (name, font) in fonts() {
        let scaler = fontdue::Font::from_bytes(font, Default::default()).unwrap();
        let (mut shared, mut all) = (0, 0);
        for (character, (advance, dots)) in
            placed(font, Builder::new().set(CharSet::Ascii).size(48))
        {
            let (metrics, coverage) = scaler.rasterize(character, 48.0);
            assert!(
                (advance as f32 - metrics.advance_width).abs() < 2.0,
                "{character} of {name}"
            );
            let (width, top) = (metrics.width as i32, metrics.ymin + metrics.height as i32);
            let on = (0..).zip(coverage).filter(|&(_, share)| share >= 128);
            let scaled = BTreeSet::from_iter(
                on.map(|(at, _)| (metrics.xmin + at % width, at / width - top)),
            );
            shared += dots.intersection(&scaled).count();
            all += dots.union(&scaled).count();
        }
        // Hints move edges by up to a dot, so the two are never the same.
        assert!(shared * 10 > all * 7, "{name}: {shared} of {all}");
    }
}

#[test]
fn hints_make_stems_even() {
    let glyphs = build(dejavu::sans::regular(), Builder::new().chars("Hm").size(12)).unwrap();
    assert_eq!(
        glyphs.rows('H').unwrap(),
        [0x82, 0x82, 0x82, 0x82, 0xFE, 0x82, 0x82, 0x82, 0x82]
    );
    assert_eq!(glyphs.rows('m').unwrap()[4..], [0x88, 0x80].repeat(5));
}

#[test]
fn digits_share_a_baseline_and_a_height_at_every_size() {
    for (name, font) in fonts() {
        for size in (6..=64).step_by(3) {
            let glyphs = placed(font, Builder::new().chars("0123456789").size(size));
            let rows = glyphs.values().map(|(_, dots)| {
                let rows = dots.iter().map(|dot| dot.1);
                (rows.clone().min(), rows.max())
            });
            let rows = Vec::from_iter(BTreeSet::from_iter(rows));
            assert!(
                matches!(rows[..], [(_, Some(-1))]),
                "{name} at {size}: {rows:?}"
            );
        }
    }
}
