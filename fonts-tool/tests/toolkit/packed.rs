//! A packed font on a display, drawn from the frozen file of the format's first version.

use dotglass::{PackedFont, PackedTextStyle};
use dotglass_fonts::Format;
use embedded_graphics::{
    mock_display::MockDisplay,
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::Rectangle,
    text::{
        Alignment, Baseline, DecorationColor, Text,
        renderer::{CharacterStyle, TextRenderer},
    },
};
use embedded_text::TextBox;
use proptest::{collection::vec, prelude::*, sample::Index};

use crate::{
    promises::{packed::FONT, version_2},
    properties::seeded,
    support::text,
};

const PLAIN: PackedTextStyle<BinaryColor> = PackedTextStyle::new(&FONT, On);

pub fn drawn(drawable: &impl Drawable<Color = BinaryColor>) -> MockDisplay<BinaryColor> {
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    display.set_allow_out_of_bounds_drawing(true);
    drawable.draw(&mut display).unwrap();
    display
}

/// The bytes in generated Rust.
pub fn bytes(rust: &str) -> Vec<u8> {
    let byte = |(at, _)| u8::from_str_radix(&rust[at + 2..at + 4], 16).unwrap();
    rust.match_indices("0x").map(byte).collect()
}

fn at_top<'a, S>(text: &'a str, style: S) -> Text<'a, S> {
    Text::with_baseline(text, Point::zero(), style, Baseline::Top)
}

#[test]
fn glyphs_keep_their_widths_and_may_reach_over_their_neighbours() {
    drawn(&at_top("ij i\u{303}ż#", PLAIN)).assert_pattern(&[
        "       ## #    ",
        "#  #   #       ",
        "         ##    ",
        "#  #   #  #  ##",
        "#  #   #  ## ##",
        " ##            ",
    ]);
    drawn(&Text::new("🔔", Point::new(0, 1), PLAIN))
        .assert_pattern(&["##                        #", " #                     ### "]);
}

#[test]
fn a_missing_character_is_a_question_mark_or_a_gap() {
    assert!(FONT.contains('ż') && !FONT.contains('k'));
    drawn(&at_top("k\u{A0}\u{10FFFF}\0", PLAIN)).assert_eq(&drawn(&at_top("? ??", PLAIN)));
}

#[test]
fn the_background_fills_the_line_and_erases_no_neighbour() {
    let mut style = PLAIN.with_background(Off);
    drawn(&at_top("ij", style))
        .assert_pattern(&[".....", "#..#.", ".....", "#..#.", "#..#.", ".##.."]);
    style.set_text_color(None);
    style.set_underline_color(DecorationColor::Custom(On));
    style.set_strikethrough_color(DecorationColor::Custom(On));
    drawn(&at_top("i", style)).assert_pattern(&["..", "..", "..", "##", "..", "##"]);
}

#[test]
fn baselines_and_alignments_move_the_text() {
    let expected = drawn(&at_top("żi", PLAIN));
    for (baseline, y) in [
        (Baseline::Middle, 2),
        (Baseline::Alphabetic, 4),
        (Baseline::Bottom, 5),
    ] {
        drawn(&Text::with_baseline(
            "żi",
            Point::new(0, y),
            PLAIN,
            baseline,
        ))
        .assert_eq(&expected);
    }
    for (alignment, x) in [(Alignment::Center, 2), (Alignment::Right, 5)] {
        drawn(&Text::with_alignment(
            "żi",
            Point::new(x, 4),
            PLAIN,
            alignment,
        ))
        .assert_eq(&expected);
    }
}

#[test]
fn measuring_takes_in_an_overhang() {
    let metrics = PLAIN.measure_string("jż", Point::new(10, 10), Baseline::Alphabetic);
    assert_eq!(metrics.next_position, Point::new(17, 10));
    assert_eq!(
        metrics.bounding_box,
        Rectangle::new(Point::new(9, 6), Size::new(8, 6))
    );
}

#[test]
fn embedded_text_wraps_by_the_true_widths() {
    let area = Rectangle::new(Point::zero(), Size::new(11, 20));
    drawn(&TextBox::new("ii ż żi", area, PLAIN)).assert_eq(&drawn(&at_top("ii ż\nżi", PLAIN)));
}

#[test]
fn the_tool_writes_version_1_and_the_driver_refuses_a_later_one() {
    let mut bytes = bytes(&text(&version_2(), Format::Rust));
    assert_eq!(PackedFont::from_bytes(&bytes), Some(FONT));
    bytes[0] = 2;
    assert_eq!(PackedFont::from_bytes(&bytes), None);
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn no_damage_and_no_position_makes_it_panic(
        edits in vec((any::<Index>(), any::<u8>()), 0..4),
        kept in 0..160_usize,
        [x, y] in [(); 2].map(|()| prop_oneof![Just(i32::MIN), -9..9, Just(i32::MAX)]),
    ) {
        let mut bytes = bytes(include_str!("frozen/packed-1.rs"));
        for (at, byte) in edits {
            *at.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(kept);
        if let Some(font) = PackedFont::from_bytes(&bytes) {
            let (style, at) = (PackedTextStyle::new(&font, On).with_background(Off), Point::new(x, y));
            let mut canvas = dotglass::st7920::Canvas::new(dotglass::st7920::Panel::MC144032C);
            let Ok(end) = style.draw_string("#?ijż🔔k ", at, Baseline::Bottom, &mut canvas);
            prop_assert_eq!(end, style.measure_string("#?ijż🔔k ", at, Baseline::Bottom).next_position);
        }
    }
}

#[test]
fn accents_and_invisible_characters_are_treated_as_print_does() {
    for (text, same) in [
        ("i\u{FE0F}j\u{AD}\u{200D}i", "iji"),
        ("z\u{307}", "ż"),
        // The font has neither í nor that accent.
        ("i\u{301}í", "ii"),
        ("j\u{332}", "j"),
    ] {
        let style = PLAIN.with_background(Off);
        drawn(&at_top(text, style)).assert_eq(&drawn(&at_top(same, style)));
    }
}

#[test]
fn a_mono_font_leaves_a_gap_for_them() {
    const FONT: dotglass::Font<1, 2> = dotglass::Font::new(1, &['?', 'e'], &[0x80, 0, 0, 0x80]);
    let font = FONT.mono_font(0);
    let style = embedded_graphics::mono_font::MonoTextStyle::new(&font, On);
    drawn(&at_top("e\u{301}\u{AD}\u{FE0F}éx", style)).assert_pattern(&["     #", "#   # "]);
}

#[test]
fn inverse_text_keeps_the_dots_left_of_the_pen() {
    let style = PackedTextStyle::new(&FONT, Off).with_background(On);
    drawn(&Text::with_baseline(
        "j",
        Point::new(1, 0),
        style,
        Baseline::Top,
    ))
    .assert_pattern(&["####", "##.#", "####", "##.#", "##.#", "..##"]);
}

#[test]
fn decomposed_vietnamese_is_drawn_as_its_letters() {
    use unicode_normalization::UnicodeNormalization;
    let letters = String::from_iter(('Ạ'..='ỹ').chain("ƠơƯưÃẽ".chars()));
    let builder = dotglass_fonts::Builder::new().chars(&String::from_iter(letters.nfd()));
    let bytes = bytes(&text(&builder.size(20).build().unwrap(), Format::Rust));
    let font = PackedFont::from_bytes(&bytes).unwrap();
    let style = PackedTextStyle::new(&font, On);
    for letter in letters.chars() {
        assert!(font.contains(letter));
        let whole = drawn(&at_top(&letter.to_string(), style));
        drawn(&at_top(&String::from_iter(letter.nfd()), style)).assert_eq(&whole);
    }
}
