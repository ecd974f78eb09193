//! The policy `Readable` on the glass.

use dotglass::character::{Compromise, Field, Glyph, Policy, fonts::EUROPEAN};
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};
use fastrand::Rng;

use super::{cell, flush};
use crate::support::{drawing::Drawing, rigs};

const LINES: [&str; 7] = [
    "Температура воды",
    "Съешь ещё этих",
    "мягких булок, Юз",
    "Θερμοκρασία 21°",
    "Zażółć gęślą",
    "Set 18.5 to 23.6",
    "Вход",
];

#[test]
fn a_new_screen_depends_on_the_canvas_alone_and_is_safe_after_every_write() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    lcd.set_policy(Policy::Readable);
    lcd.set_font(&EUROPEAN);
    let (mut random, mut seen) = (Rng::with_seed(1), Vec::new());
    let mut lines = [""; 2];
    for _ in 0..150 {
        lcd.clear(Off).unwrap();
        let fresh = Vec::from_iter(LINES.into_iter().filter(|line| !lines.contains(line)));
        lines = [(); 2].map(|()| *random.choice(&fresh).unwrap());
        for line in lines {
            ufmt::uwriteln!(lcd, "{}", line).unwrap();
        }
        match random.u8(..5) {
            0 => lcd.invert(&Field::left(0, random.u8(..2), 16).area()),
            1 => lcd.bar(Field::left(10, 1, 6), random.u32(..30), 30),
            2 => Drawing::random(lcd.size(), &mut random).replay(&mut lcd),
            _ => {}
        }
        let (expected, compromise) = lcd.canvas().shown(Policy::Readable, &EUROPEAN).unwrap();
        let start = chip.glass();
        let (_, film) = chip.film(|| flush(&mut lcd, &chip));
        let end = chip.glass();
        assert_eq!(lcd.compromise(), compromise);
        seen.push(compromise);

        let points = || lcd.bounding_box().points();
        assert!(points().all(|point| end.pixel(point) == expected.pixel(point)));
        let differing = points().filter(|&point| end.pixel(point) != lcd.pixel(point));
        let mut differing = Vec::from_iter(differing.map(|at| (at.y as u8 / 8, at.x as u8 / 5)));
        differing.sort();
        differing.dedup();
        assert!(
            lcd.approximated()
                .map(|(column, line)| (line, column))
                .eq(differing)
        );

        for at in 0..32 {
            let (old, new) = (cell(&start, at).rows(), cell(&end, at).rows());
            for now in film.iter().map(|glass| cell(glass, at)) {
                let is_mix = (0..8).all(|y| [old[y], new[y]].contains(&now.rows()[y]));
                assert!(is_mix || now == Glyph::default());
            }
        }
    }
    use Compromise::*;
    assert!(
        [None, Decoration, Capitals, NearTwins, Approximation]
            .iter()
            .all(|it| seen.contains(it))
    );
}

#[test]
fn a_new_digit_is_all_that_is_sent() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    lcd.set_policy(Policy::Readable);
    lcd.set_font(&EUROPEAN);
    let costs = [21, 22, 23].map(|degrees| {
        lcd.clear(Off).unwrap();
        ufmt::uwrite!(lcd, "Температура\nводы и льда: {}°", degrees).unwrap();
        flush(&mut lcd, &chip).bus_bytes
    });
    assert_eq!(
        (&costs[1..], lcd.compromise()),
        (&[5, 5][..], Compromise::Capitals)
    );
}
