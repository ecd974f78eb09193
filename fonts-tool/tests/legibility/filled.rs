//! In a cell with room, icons, bold letters, ideographs and segments keep their ink.

use crate::{
    dots::{Dots, extent},
    reader::LATIN,
    try_draw,
    ttf::{self, Polygon, rectangle},
};

/// A box, counter-clockwise as a hole is.
fn hole(edges: [i16; 4]) -> Polygon {
    rectangle(edges).into_iter().rev().collect()
}

/// How many separate runs of dots a column has.
fn bars(dots: &Dots, column: i32) -> usize {
    let starts = |&&(x, y): &&(i32, i32)| x == column && !dots.contains(&(x, y - 1));
    dots.iter().filter(starts).count()
}

#[test]
fn a_full_battery_stays_full() {
    let case = vec![rectangle([0, 0, 1000, 750]), hole([123, 127, 877, 623])];
    let charge = vec![vec![[187, 190], [190, 560], [813, 563], [810, 187]]];
    let disc = vec![vec![[0, 375], [500, 875], [1000, 375], [500, -125]]];
    let font = ttf::font(&[
        ('\u{E000}', case.clone()),
        ('\u{E001}', [case, charge].concat()),
        ('\u{E002}', disc),
    ]);
    let glyphs = try_draw(&ttf::spaced(&font, 1000), "U+E000-U+E001", (16, 16)).unwrap();
    let (empty, full) = (&glyphs[&'\u{E000}'], &glyphs[&'\u{E001}']);
    assert_eq!(empty.len(), 16 * 12 - 12 * 8);
    assert_eq!(full.len(), empty.len() + 10 * 6);
    assert_eq!(extent(empty), extent(full));
}

#[test]
fn bold_has_more_ink_than_regular() {
    for cell in [(6, 10), (8, 12), (8, 16), (16, 16)] {
        let [regular, bold] = [dejavu::sans::regular(), dejavu::sans::bold()].map(|font| {
            let glyphs = try_draw(font, LATIN, cell).unwrap();
            glyphs.values().map(Vec::len).sum::<usize>()
        });
        assert!(
            bold * 10 > regular * 12,
            "{cell:?}: {bold} dots against {regular}"
        );
    }
}

#[test]
fn a_dense_ideograph_keeps_every_bar() {
    let bar = |index: i16| rectangle([43, index * 131 - 70, 957, index * 131 - 27]);
    let strokes = (0..7)
        .map(bar)
        .chain([vec![[470, -70], [480, 760], [530, 760], [520, -70]]]);
    let font = ttf::spaced(&ttf::font(&[('量', strokes.collect())]), 1000);
    assert_eq!(bars(&try_draw(&font, "量", (16, 16)).unwrap()[&'量'], 3), 7);
}

#[test]
fn a_seven_segment_font_keeps_every_segment() {
    // From the top one clockwise, and then the middle one.
    const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
    for half in [12, 45] {
        let corners = [
            [50, 950],
            [550, 950],
            [550, 500],
            [550, 50],
            [50, 50],
            [50, 500],
        ];
        let segment = |index: usize| -> Polygon {
            let ends = if index < 6 {
                [index, (index + 1) % 6]
            } else {
                [5, 2]
            };
            let [[x, y], [u, v]]: [[i16; 2]; 2] = ends.map(|end| corners[end]);
            let (dx, dy) = ((u - x).signum(), (v - y).signum());
            let from =
                |along: i16, aside: i16| [x + dx * along - dy * aside, y + dy * along + dx * aside];
            let (start, end) = (15, (u - x + v - y).abs() - 15);
            let outline = [
                (start, 0),
                (start + half, half),
                (end - half, half),
                (end, 0),
                (end - half, -half),
                (start + half, -half),
            ];
            outline.map(|(along, aside)| from(along, aside)).into()
        };
        let digit = |bits: u8| {
            (0..7)
                .filter(|bit| bits >> bit & 1 != 0)
                .map(segment)
                .collect()
        };
        let font = ttf::font(&Vec::from_iter(('0'..).zip(DIGITS.map(digit))));
        for cell in [(6, 10), (8, 12), (8, 16), (16, 16)] {
            let glyphs = try_draw(&font, "0123456789", cell).unwrap();
            let [left, top, right, bottom] = extent(&glyphs[&'8']);
            let (centre, quarter) = (left.midpoint(right), (bottom - top) / 4);
            let (upper, lower) = (top + quarter, bottom - quarter);
            let places = [
                (centre, top),
                (right, upper),
                (right, lower),
                (centre, bottom),
                (left, lower),
                (left, upper),
            ];
            for (digit, dots) in glyphs {
                let outer: u8 = (0..)
                    .zip(places)
                    .map(|(bit, at)| u8::from(dots.contains(&at)) << bit)
                    .sum();
                let middle = (upper + 1..lower).any(|y| dots.contains(&(centre, y)));
                let lit = outer | u8::from(middle) << 6;
                assert_eq!(
                    lit,
                    DIGITS[digit as usize - '0' as usize],
                    "{digit} in {cell:?}, {half}"
                );
            }
        }
    }
}
