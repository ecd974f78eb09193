//! Line charts under `Approximate`. Run with `--nocapture` for the share of bad columns.

use dotglass::character::{Policy, fonts::EUROPEAN};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::*};
use fastrand::Rng;

use super::{Canvas, canvas};

/// Two waves over the whole 80x16, of 25 to 160 dots each.
fn smooth_curve(random: &mut Rng) -> Canvas {
    let share = random.f64();
    let waves =
        [share, 1.0 - share].map(|height| (height, 25.0 + 135.0 * random.f64(), random.f64()));
    let points = Vec::from_iter((0..80).map(|x| {
        let angle = |length, phase| (f64::from(x) / length + phase) * std::f64::consts::TAU;
        let y: f64 = waves
            .iter()
            .map(|&(height, length, phase)| height * f64::sin(angle(length, phase)))
            .sum();
        Point::new(x, (7.5 + 7.5 * y).round() as i32)
    }));
    let mut canvas = canvas(16, 2, 8);
    let style = PrimitiveStyle::with_stroke(On, 1);
    Polyline::new(&points)
        .into_styled(style)
        .draw(&mut canvas)
        .unwrap();
    canvas
}

#[test]
fn a_line_has_no_holes_and_no_false_peaks() {
    let (mut random, mut bad) = (Rng::with_seed(1), 0);
    for _ in 0..100 {
        let drawn = smooth_curve(&mut random);
        let (shown, _) = drawn.shown(Policy::Approximate, &EUROPEAN).unwrap();
        for x in 0..80 {
            let lit = |canvas: &Canvas| {
                Vec::from_iter((0..16).filter(|&y| canvas.pixel(Point::new(x, y)) == Some(On)))
            };
            let (line, dots) = (lit(&drawn), lit(&shown));
            let is_astray = |dot: &i32| line.iter().all(|y| y.abs_diff(*dot) > 3);
            bad += u32::from(dots.is_empty() || dots.iter().any(is_astray));
        }
    }
    println!("{bad} of 8000 columns are empty or have a dot more than 3 rows off");
    assert!(bad <= 80);
}
