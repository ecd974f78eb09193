//! Programs for a pixel display, through `snapped`.

use dotglass::{
    character::AnyPanel,
    hd44780::{self, Rom},
    st7032i,
};
use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyle, MonoTextStyleBuilder, ascii::*, iso_8859_5},
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::{Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};
use embedded_layout::{layout::linear::LinearLayout, prelude::*};
use embedded_text::{TextBox, alignment::HorizontalAlignment};

use super::{Canvas, canvas, dots, glyph_of, inverse, text};

const STYLE: MonoTextStyle<'_, embedded_graphics::pixelcolor::BinaryColor> =
    MonoTextStyle::new(&FONT_6X10, On);

fn both_chips() -> [Canvas; 2] {
    let panels: [AnyPanel; 2] = [
        st7032i::Panel::WO1602I.into(),
        hd44780::Panel::cells_16x2(Rom::A00).into(),
    ];
    panels.map(|panel| panel.canvas())
}

/// It also holds embedded-graphics to drawing each glyph in one call, which it does not promise.
#[test]
fn every_character_of_a_font_is_read_with_and_without_a_background() {
    let ascii = String::from_iter('!'..='~');
    let fonts: [(&MonoFont, &str); 6] = [
        (&FONT_5X8, &ascii),
        (&FONT_6X10, &ascii),
        (&FONT_7X13_BOLD, &ascii),
        (&FONT_10X20, &ascii),
        (&st7032i::rom::FONT_SPACED, "Spaced, 21°C"),
        (&iso_8859_5::FONT_6X10, "Жди дым"),
    ];
    for (font, all) in fonts {
        for line in Vec::from_iter(all.chars()).chunks(30) {
            let (line, plain) = (
                format!("H{}", String::from_iter(line)),
                MonoTextStyle::new(font, On),
            );
            for style in [
                plain,
                MonoTextStyleBuilder::from(&plain)
                    .background_color(Off)
                    .build(),
            ] {
                let mut canvas = canvas(40, 2, 8);
                Text::with_baseline(&line, Point::new(1, 2), style, Baseline::Top)
                    .draw(&mut canvas.snapped(font))
                    .unwrap();
                assert_eq!(text(&canvas), line, "{:?}", font.character_size);
            }
        }
    }
}

#[test]
fn hello_world_lands_in_the_nearest_cell_from_any_position() {
    for point in Rectangle::new(Point::new(4, 13), Size::new(6, 7)).points() {
        for mut canvas in both_chips() {
            Text::new("Hello Rust!", point, STYLE)
                .draw(&mut canvas.snapped(&FONT_6X10))
                .unwrap();
            assert_eq!(
                (text(&canvas).as_str(), canvas.slots_needed()),
                ("\n Hello Rust!", 0),
                "{point}"
            );
        }
    }
}

#[test]
fn light_text_inverts_or_erases() {
    let (mut canvas, light) = (canvas(16, 2, 8), MonoTextStyle::new(&FONT_6X10, Off));
    let mut target = canvas.snapped(&FONT_6X10);
    let at = |text, x, style| Text::with_baseline(text, Point::new(x, 0), style, Baseline::Top);
    at(
        "a",
        0,
        MonoTextStyleBuilder::from(&light)
            .background_color(On)
            .build(),
    )
    .draw(&mut target)
    .unwrap();
    target
        .fill_solid(&Rectangle::new(Point::new(6, 0), Size::new(6, 10)), On)
        .unwrap();
    at("b", 6, light).draw(&mut target).unwrap();
    at("cde", 12, STYLE).draw(&mut target).unwrap();
    at("c", 12, light).draw(&mut target).unwrap();
    target
        .fill_solid(&at("e", 24, STYLE).bounding_box(), Off)
        .unwrap();
    assert_eq!(text(&canvas), "ab d");
    assert_eq!(
        [0, 1].map(|at| dots(&canvas, at, 0)),
        ['a', 'b'].map(|it| inverse(glyph_of(it)))
    );
}

#[test]
fn a_drawing_is_scaled_and_gives_way_to_text() {
    let mut canvas = canvas(16, 2, 8);
    let mut target = canvas.snapped(&FONT_6X10);
    assert_eq!(target.size(), Size::new(96, 20));
    let rule = Line::new(Point::new(0, 15), Point::new(47, 15))
        .into_styled(PrimitiveStyle::with_stroke(On, 1));
    Text::new("ab", Point::new(12, 17), STYLE)
        .draw(&mut target)
        .unwrap();
    rule.draw(&mut target).unwrap();
    let far = Rectangle::new(Point::new(i32::MAX, i32::MIN), Size::new(u32::MAX, 9));
    target.fill_solid(&far, On).unwrap();
    target
        .draw_iter([Pixel(far.top_left, On), Pixel(Point::new(95, 5), On)])
        .unwrap();
    let lit = |x| canvas.pixel(Point::new(x, 12)) == Some(On);
    assert!((0..10).chain(20..40).all(lit) && !lit(40));
    assert_eq!(
        [2, 3].map(|at| dots(&canvas, at, 1)),
        ['a', 'b'].map(glyph_of)
    );
    assert_eq!(canvas.pixel(Point::new(79, 4)), Some(On));
}

#[test]
fn embedded_text_wraps_and_aligns() {
    for (alignment, shown) in [
        (HorizontalAlignment::Left, "The filter is\ndue, -3 days"),
        (
            HorizontalAlignment::Center,
            " The filter is\n  due, -3 days",
        ),
        (
            HorizontalAlignment::Right,
            "   The filter is\n    due, -3 days",
        ),
    ] {
        for mut canvas in both_chips() {
            let mut target = canvas.snapped(&FONT_6X10);
            TextBox::with_alignment(
                "The filter is due, -3 days",
                target.bounding_box(),
                STYLE,
                alignment,
            )
            .draw(&mut target)
            .unwrap();
            assert_eq!((text(&canvas).as_str(), canvas.slots_needed()), (shown, 0));
        }
    }
}

#[test]
fn embedded_layout_arranges() {
    for mut canvas in both_chips() {
        let mut target = canvas.snapped(&FONT_6X10);
        let [title, value] = ["Boiler", "21.5 C"].map(|it| Text::new(it, Point::zero(), STYLE));
        LinearLayout::vertical(Chain::new(title).append(value))
            .arrange()
            .align_to(&target.bounding_box(), horizontal::Center, vertical::Center)
            .draw(&mut target)
            .unwrap();
        assert_eq!(text(&canvas), "     Boiler\n     21.5 C");
    }
}
