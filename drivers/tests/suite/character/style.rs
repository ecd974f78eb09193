//! embedded-graphics' `Text` in the ROM's own glyphs.

use dotglass::{
    character::AnyPanel,
    hd44780::{self, Rom, rom},
};
use embedded_graphics::{
    mono_font::MonoTextStyle,
    pixelcolor::BinaryColor::On,
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, Text},
};
use embedded_text::{TextBox, alignment::HorizontalAlignment};

use super::{canvas, text};

#[test]
fn it_takes_the_slots_of_print_on_every_rom() {
    let english =
        "Jackdaws love my big\nsphinx of quartz, 7A\nWALTZ [bad] nymph: 5\n\\ ~ 0123456789 {ok}?";
    for (rom, font) in [
        (Rom::A00, rom::FONT_A00),
        (Rom::A02, rom::FONT_A02),
        (Rom::UNKNOWN, rom::FONT_A00),
        (Rom::RUSSIAN, rom::FONT_RUSSIAN),
        (Rom::ST7066_0B, rom::FONT_ST7066_0B),
    ] {
        let blank = AnyPanel::from(hd44780::Panel::cells_20x4(rom)).canvas();
        let [mut printed, mut styled, mut in_font] = [(); 3].map(|()| blank.clone());
        printed.print(english);
        Text::new(english, Point::zero(), blank.text_style())
            .draw(&mut styled)
            .unwrap();
        let style = MonoTextStyle::new(&font, On);
        Text::with_baseline(english, Point::zero(), style, Baseline::Top)
            .draw(&mut in_font)
            .unwrap();
        let slots = [styled, in_font].map(|canvas| canvas.slots_needed());
        assert_eq!(slots, [printed.slots_needed(); 2], "{rom:?}");
    }
}

#[test]
fn it_honours_the_baseline() {
    use Baseline::*;
    for (baseline, y, shown) in [
        (Top, 0, "a"),
        (Top, 7, "\na"),
        (Middle, 7, "a"),
        (Middle, 11, "\na"),
        (Alphabetic, 6, "a"),
        (Alphabetic, 14, "\na"),
        (Bottom, 8, "a"),
        (Bottom, 16, "\na"),
    ] {
        let mut canvas = canvas(16, 2, 8);
        Text::with_baseline("a", Point::new(0, y), canvas.text_style(), baseline)
            .draw(&mut canvas)
            .unwrap();
        assert_eq!(text(&canvas), shown, "{baseline:?} at {y}");
    }
}

#[test]
fn it_stays_on_the_cells_when_translated_or_clipped() {
    let [mut moved, mut clipped] = [(); 2].map(|()| canvas(16, 2, 8));
    let label = Text::with_baseline("Ready", Point::new(4, 0), moved.text_style(), Baseline::Top);
    label.draw(&mut moved.translated(Point::new(7, 9))).unwrap();
    assert_eq!(
        (text(&moved).as_str(), moved.slots_needed()),
        ("\n  Ready", 0)
    );
    let window = Rectangle::new(Point::new(5, 0), Size::new(13, 11));
    label.draw(&mut clipped.clipped(&window)).unwrap();
    assert_eq!(text(&clipped), " ea▒");
}

#[test]
fn embedded_text_takes_it() {
    let mut canvas = canvas(16, 2, 8);
    let (area, style) = (canvas.bounding_box(), canvas.text_style());
    TextBox::with_alignment(
        "The filter is due for a change",
        area,
        style,
        HorizontalAlignment::Right,
    )
    .draw(&mut canvas)
    .unwrap();
    assert_eq!(text(&canvas), "   The filter is\ndue for a change");
}
