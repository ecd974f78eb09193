//! Highlights and underlines, and what becomes of them.

use dotglass::{
    character::{Compromise, Field, Policy, fonts::EUROPEAN},
    hd44780::{self, Rom},
    st7032i::rom,
};
use embedded_graphics::{
    mono_font::MonoTextStyleBuilder,
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, Text},
};
use fastrand::Rng;

use super::{Canvas, canvas, dots, glyph_of, inverse, readable, text, written};

const FIRST_LINE: Rectangle = Field::left(0, 0, 16).area();

/// `#` for each cell of the first line that is the inverse of `text`, and `.` for each that is it.
fn highlight(canvas: &Canvas, text: &str) -> String {
    let mark = |(column, character)| match (dots(canvas, column, 0), glyph_of(character)) {
        (shown, plain) if shown == plain => '.',
        (shown, plain) if shown == inverse(plain) => '#',
        _ => panic!("{character:?} in {text:?} is shown as something else"),
    };
    (0..).zip(format!("{text:16}").chars()).map(mark).collect()
}

#[test]
fn invert_flips_every_dot_of_an_area_and_twice_flips_none() {
    let mut random = Rng::with_seed(1);
    let plain = written(8, "Жук 21°C ▃\nガス");
    for _ in 0..200 {
        let corner = Point::new(random.i32(-9..80), random.i32(-9..16));
        let area = Rectangle::new(corner, Size::new(random.u32(..90), random.u32(..30)));
        let mut canvas = plain.clone();
        canvas.invert(&area);
        for point in plain.bounding_box().points() {
            assert_eq!(
                canvas.pixel(point) != plain.pixel(point),
                area.contains(point)
            );
        }
        canvas.invert(&area);
        assert_eq!(
            (text(&canvas), canvas.slots_needed()),
            (text(&plain), plain.slots_needed())
        );
    }
}

#[test]
fn a_highlight_shrinks_before_any_letter_changes() {
    for (slots, line, expected, compromise) in [
        (8, " Set 1", "################", Compromise::None),
        (4, " Set 1", "#.....##########", Compromise::Decoration),
        (
            8,
            "Set 18.5 to 23.6",
            "#...............",
            Compromise::Decoration,
        ),
        (4, " Привет", "#......#########", Compromise::Decoration),
        (3, " Привет", "................", Compromise::Decoration),
    ] {
        let mut canvas = written(slots, line);
        canvas.invert(&FIRST_LINE);
        let (shown, found) = readable(&canvas);
        assert_eq!(
            (highlight(&shown, line).as_str(), found),
            (expected, compromise)
        );
    }
}

#[test]
fn capitals_leave_room_for_the_ends_of_a_highlight() {
    let mut canvas = written(8, " Температура\n воды в бойлере");
    canvas.invert(&FIRST_LINE);
    assert_eq!(
        highlight(&readable(&canvas).0, " ТЕМПЕРАТУРА"),
        "#...........####"
    );
}

#[test]
fn an_underline_goes_and_the_letters_stay() {
    let mut canvas = written(8, "Set18.5to23.6Ж");
    canvas
        .fill_solid(&Rectangle::new(Point::new(0, 7), Size::new(70, 1)), On)
        .unwrap();
    let (shown, compromise) = readable(&canvas);
    assert_eq!(highlight(&shown, "Set18.5to23.6Ж"), ".".repeat(16));
    assert_eq!(compromise, Compromise::Decoration);
}

#[test]
fn an_inverted_rom_character_is_never_another() {
    let style = MonoTextStyleBuilder::new().font(&rom::FONT);
    let style = style.text_color(Off).background_color(On).build();
    let mut random = Rng::with_seed(2);
    let mut any = || rom::character(random.u8(0x10..=0xFF)).unwrap();
    let lines = (0..150).map(|_| String::from_iter([0; 16].map(|_| any())));
    for (line, slots) in ["Set 18.5 to 23.6".into()]
        .into_iter()
        .chain(lines)
        .zip((0..=8).rev().cycle())
    {
        let mut inverted = written(slots, &line);
        inverted.invert(&FIRST_LINE);
        // Over older text, some of whose cells only gain dots.
        let mut drawn = written(slots, &".".repeat(16));
        Text::with_baseline(&line, Point::zero(), style, Baseline::Top)
            .draw(&mut drawn)
            .unwrap();
        for canvas in [inverted, drawn] {
            for policy in [Policy::Approximate, Policy::Readable] {
                highlight(&canvas.shown(policy, &EUROPEAN).unwrap().0, &line);
            }
        }
    }
}

#[test]
fn nor_is_it_on_a_rom_that_sits_low_or_whose_clones_differ() {
    let line = "A7 wig[l] 18.5Ж";
    for rom in [Rom::A00, Rom::A02, Rom::UNKNOWN] {
        let mut plain = hd44780::Canvas::new(hd44780::Panel::cells_16x2(rom));
        plain.set_font(&EUROPEAN);
        let mut drawn = plain.clone();
        plain.print(line);
        Text::new(line, Point::zero(), drawn.text_style().inverted())
            .draw(&mut drawn)
            .unwrap();
        let (shown, _) = drawn.shown(Policy::Readable, &EUROPEAN).unwrap();
        for column in 0..15 {
            let area = Field::left(column, 0, 1).area();
            let differ = area
                .points()
                .filter(|&at| shown.pixel(at) != plain.pixel(at));
            assert!(matches!(differ.count(), 0 | 40), "{rom:?}, column {column}");
        }
    }
}

#[test]
fn centred_text_lands_on_the_cells() {
    use embedded_graphics::text::Alignment::{Center, Left, Right};
    for (alignment, x, expected) in [
        (Center, 40, "      Hot\n      Cold"),
        (Center, 39, "      Hot\n      Cold"),
        (Right, 79, "             Hot\n            Cold"),
        (Left, 7, " Hot\n Cold"),
    ] {
        let mut canvas = canvas(16, 2, 8);
        let style = canvas.text_style();
        Text::with_alignment("Hot\nCold", Point::new(x, 6), style, alignment)
            .draw(&mut canvas)
            .unwrap();
        assert_eq!(text(&canvas), expected);
    }
    let mut canvas = canvas(16, 2, 8);
    let style = canvas.text_style().inverted();
    Text::new("Ж 1", Point::zero(), style)
        .draw(&mut canvas)
        .unwrap();
    assert_eq!(highlight(&canvas, "Ж 1"), "###.............");
}
