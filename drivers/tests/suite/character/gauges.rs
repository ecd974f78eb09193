//! Bars and big digits.

use std::{collections::HashSet, fmt::Write};

use dotglass::character::{Compromise, Field};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::Rectangle};

use super::{Canvas, canvas, dots, readable, text, written};

fn art(canvas: &Canvas, y: i32) -> String {
    let dot = |x| {
        if canvas.pixel(Point::new(x, y)) == Some(On) {
            '#'
        } else {
            '.'
        }
    };
    (0..canvas.size().width as i32).map(dot).collect()
}

#[test]
fn a_bar_grows_and_shrinks_dot_by_dot_in_two_slots() {
    let mut canvas = canvas(16, 2, 8);
    for value in (0..=60).chain((0..50).rev()) {
        canvas.bar(Field::left(2, 1, 10), value, 50);
        let expected = format!(
            "{:.<80}",
            ".".repeat(10) + &"#".repeat(value.min(50) as usize)
        );
        assert!((8..16).all(|y| art(&canvas, y) == expected), "{value}");
        assert!(canvas.slots_needed() <= 2);
    }
    for (value, full, dots) in [
        (u32::MAX - 1, u32::MAX, 79),
        (u32::MAX, u32::MAX, 80),
        (5, 0, 0),
    ] {
        canvas.bar(Field::left(0, 0, 16), value, full);
        assert_eq!(art(&canvas, 0).matches('#').count(), dots);
    }
}

#[test]
fn big_digits_differ_and_take_four_slots() {
    let (mut all, mut seen) = (canvas(40, 2, 8), HashSet::new());
    all.big_digits(Field::left(0, 0, 40)).print("0123456789");
    assert_eq!(all.slots_needed(), 4);
    for digit in 0..10 {
        let cell = |at: u8| dots(&all, 4 * digit + at % 3, at / 3).rows();
        assert!(seen.insert([0, 1, 2, 3, 4, 5].map(cell)));
    }
}

#[test]
fn big_digits_are_aligned_and_leave_no_tail() {
    let mut canvas = canvas(16, 2, 8);
    canvas.big_digits(Field::right(0, 0, 16)).print("88:88");
    write!(canvas.big_digits(Field::right(0, 0, 16)), "{:.1}°C", -7.5).unwrap();
    assert_eq!(text(&canvas), "     ▒ ▒▒▒ ▒▒▒°\n         ▒.▒▒▒ C");
    canvas.big_digits(Field::left(0, 0, 16)).print("12345");
    assert_eq!(text(&canvas), format!("{0}\n{0}", "#".repeat(15)));
}

#[test]
fn drawings_get_their_slots_before_letters() {
    for columns in 1..=12 {
        let mut canvas = written(8, "Уровень жидкости");
        for column in 0..columns {
            let size = Size::new(5 - column as u32 / 8, 1 + column as u32 % 8);
            let corner = Point::new(5 * column, 16 - size.height as i32);
            canvas
                .fill_solid(&Rectangle::new(corner, size), On)
                .unwrap();
        }
        let (shown, compromise) = readable(&canvas);
        let is_exact = (8..16).all(|y| art(&shown, y) == art(&canvas, y));
        assert_eq!(
            (is_exact, compromise < Compromise::Replacement),
            (columns <= 8, columns <= 8)
        );
        assert!(!text(&shown).lines().next().unwrap().contains(['?', '▒']));
    }
}
