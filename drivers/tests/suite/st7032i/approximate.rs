//! The policy `Approximate`. Run with `--nocapture` for its distance from the best.

use dotglass::{
    Font,
    st7032i::{Glyph, Policy, rom},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use embedded_graphics_simulator::SimulatorDisplay;
use fastrand::Rng;

use super::{cell, flush, put_cells, random_glyph, show};
use crate::support::{drawing::Drawing, rigs};

const CELLS: usize = 7;

/// The columns from the left, with the top dot in bit 0.
fn columns(glyph: &Glyph) -> [u8; 5] {
    let rows = glyph.rows();
    [4, 3, 2, 1, 0].map(|bit| (0..8).map(|y| (rows[y] >> bit & 1) << y).sum())
}

/// The manual's weights: 1 for a wrong dot, 2 if it is two or three rows from the drawing and 14
/// if farther, and 12 more for a column that has lost all its dots.
fn column_cost(drawn: u8, shown: u8) -> u32 {
    let widened = |rows: u8| rows | rows << 1 | rows >> 1;
    let (near, around) = (widened(drawn), widened(widened(widened(drawn))));
    let strays = (shown & !near).count_ones() + 12 * (shown & !around).count_ones();
    (drawn ^ shown).count_ones() + strays + 12 * u32::from(drawn != 0 && shown == 0)
}

fn cost(drawn: [u8; 5], shown: [u8; 5]) -> u32 {
    (0..5).map(|x| column_cost(drawn[x], shown[x])).sum()
}

fn dots(glyph: &Glyph) -> u64 {
    u64::from_le_bytes(glyph.rows())
}

/// Tries every way to put each cell on the ROM or in one of the slots' groups.
fn least_cost(cells: &[Glyph], slots: usize) -> u32 {
    let cells = Vec::from_iter(cells.iter().map(columns));
    let members = |set: usize| (0..CELLS).filter(move |cell| set >> cell & 1 != 0);
    let in_rom = Vec::from_iter((0x10..=0xFF).map(|code| columns(&rom::glyph(code))));
    let nearest = Vec::from_iter(
        cells
            .iter()
            .map(|&cell| in_rom.iter().map(|&glyph| cost(cell, glyph)).min().unwrap()),
    );
    let nearest = |cell: usize| nearest[cell];
    let shared = |set: usize| {
        let total = |x: usize, shown| {
            members(set)
                .map(|cell| column_cost(cells[cell][x], shown))
                .sum::<u32>()
        };
        (0..5)
            .map(|x| (0..=255).map(|shown| total(x, shown)).min().unwrap())
            .sum::<u32>()
    };
    let sets = || 0..1_usize << CELLS;
    let shared: Vec<u32> = sets().map(shared).collect();
    let mut best: Vec<u32> = sets().map(|set| members(set).map(nearest).sum()).collect();
    for _ in 0..slots {
        let split = |set: usize| {
            sets()
                .filter(|part| part & !set == 0)
                .map(|part| shared[part] + best[set ^ part])
                .min()
        };
        best = sets().map(|set| split(set).unwrap()).collect();
    }
    best[(1 << CELLS) - 1]
}

fn noise(random: &mut Rng) -> Vec<Glyph> {
    (0..CELLS).map(|_| random_glyph(random)).collect()
}

/// Three glyphs, each with a few dots flipped.
fn variants(random: &mut Rng) -> Vec<Glyph> {
    let bases = noise(random);
    let vary = |_| {
        let flips = random.u64(..) & random.u64(..) & random.u64(..);
        Glyph::from_rows((dots(&bases[random.usize(..3)]) ^ flips).to_le_bytes())
    };
    (0..CELLS).map(vary).collect()
}

/// A line chart or a bar chart.
fn chart(random: &mut Rng) -> Vec<Glyph> {
    let mut display = SimulatorDisplay::new(Size::new(80, 8));
    let (mut y, filled) = (random.i32(0..8), random.bool());
    for x in 0..CELLS as i32 * 5 {
        y = (y + random.i32(-1..=1)).clamp(0, 7);
        let column = Rectangle::new(Point::new(x, y), Size::new(1, if filled { 8 } else { 1 }));
        display.fill_solid(&column, BinaryColor::On).unwrap();
    }
    (0..CELLS)
        .map(|index| cell(&(&display).into(), index))
        .collect()
}

#[test]
fn it_is_within_five_percent_of_the_least_cost() {
    let kinds: [fn(&mut Rng) -> Vec<Glyph>; 3] = [noise, variants, chart];
    for (name, kind) in ["noise", "variants", "charts"].into_iter().zip(kinds) {
        let (mut random, mut ours, mut fewest) = (Rng::with_seed(1), 0, 0);
        for slots in 1..=4 {
            let (mut lcd, chip) = rigs::st7032i(16, slots, 400_000);
            lcd.set_policy(Policy::Approximate);
            for _ in 0..25 {
                let cells = kind(&mut random);
                put_cells(&mut lcd, &cells);
                flush(&mut lcd, &chip);
                let glass = chip.glass();
                ours += (0..CELLS)
                    .map(|at| cost(columns(&cells[at]), columns(&cell(&glass, at))))
                    .sum::<u32>();
                fewest += least_cost(&cells, slots.into());
            }
        }
        let excess = f64::from(ours - fewest) / f64::from(fewest) * 100.0;
        println!("{name}: a cost of {ours} against {fewest}, {excess:.1}% more");
        assert!(excess <= 5.0);
    }
}

#[test]
fn it_reports_its_cells_and_does_not_flicker() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    lcd.set_policy(Policy::Approximate);
    let mut random = Rng::with_seed(2);
    for _ in 0..100 {
        let drawing = Drawing::random(lcd.size(), &mut random);
        let costs = [(); 2].map(|()| {
            lcd.clear(BinaryColor::Off).unwrap();
            drawing.replay(&mut lcd);
            flush(&mut lcd, &chip).bus_bytes
        });
        assert_eq!(costs[1], 0);
        let (glass, wanted) = (chip.glass(), (&drawing.rendered()).into());
        let wrong = (0..32).filter(|&at| cell(&glass, at.into()) != cell(&wanted, at.into()));
        assert!(
            lcd.approximated()
                .eq(wrong.map(|at: u8| (at % 16, at / 16)))
        );
    }
}

#[test]
fn a_letter_falls_back_to_its_base_or_the_mark_and_never_to_another() {
    // Each is one dot from the digit 8.
    static ROWS: [u8; 24] = [
        0x70, 0x88, 0x88, 0x70, 0x88, 0x88, 0x70, 0x08, 0x70, 0x88, 0x88, 0x70, 0x88, 0x88, 0x70,
        0x10, 0x70, 0x88, 0x88, 0x70, 0x88, 0x88, 0x70, 0x20,
    ];
    static FONT: Font = Font::new(6, &['ś', 'ż', 'Ж'], &ROWS);
    let (mut lcd, chip) = rigs::st7032i(16, 1, 100_000);
    lcd.set_policy(Policy::Approximate);
    lcd.set_font(&FONT);
    show(&mut lcd, &chip, "śśśżЖ8");
    assert_eq!(chip.codes()[0][..6], *b"\0\0\0z?8");
    assert!(lcd.approximated().eq([(3, 0), (4, 0)]));
}
