//! The scenes of the graphic panels.

use dotglass::{PackedTextStyle, graphic::TestPattern, st7032i::rom};
use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyle, ascii::FONT_9X15_BOLD},
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::*,
    text::{Alignment, Baseline, Text},
};

use super::signal::signal;
use crate::{Preview, command::Result};

// `generate.sh` beside them writes these.
include!("fonts/cities.rs");
include!("fonts/label.rs");
include!("fonts/reading.rs");

const GENERATED: MonoFont = CITIES.mono_font(1);
const STROKE: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_stroke(On, 1);

fn write(lcd: &mut Preview, text: &str, font: &MonoFont, x: i32, y: i32) -> Result {
    Text::with_baseline(
        text,
        Point::new(x, y),
        MonoTextStyle::new(font, On),
        Baseline::Top,
    )
    .draw(lcd)?;
    Ok(())
}

pub fn title(lcd: &mut Preview, tick: u32) -> Result {
    lcd.clear(Off)?;
    RoundedRectangle::with_equal_corners(lcd.bounding_box(), Size::new(4, 4))
        .into_styled(STROKE)
        .draw(lcd)?;
    let (centre, angle) = (
        Point::new(16, 15),
        (tick % 60) as f32 * std::f32::consts::TAU / 60.0 + 0.9,
    );
    let hand = Point::new(
        (10.0 * angle.sin()).round() as i32,
        (-10.0 * angle.cos()).round() as i32,
    );
    Circle::with_center(centre, 25)
        .into_styled(STROKE)
        .draw(lcd)?;
    Circle::with_center(centre, 5)
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(lcd)?;
    Line::new(centre, centre + hand)
        .into_styled(STROKE)
        .draw(lcd)?;
    Triangle::new(Point::new(120, 15), Point::new(137, 15), Point::new(137, 4))
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(lcd)?;
    write(lcd, "dotglass", &FONT_9X15_BOLD, 35, 3)?;
    write(lcd, "Łódź Αθήνα Москва", &GENERATED, 35, 20)
}

pub fn dashboard(lcd: &mut Preview, tick: u32) -> Result {
    lcd.clear(Off)?;
    let [large, small] = [&READING, &LABEL].map(|font| PackedTextStyle::new(font, On));
    let reading = format!("{:.1}", 21.0 + 3.0 * signal(tick + 42));
    Text::new("🌡", Point::new(0, 27), large).draw(lcd)?;
    Text::with_alignment(&reading, Point::new(68, 24), large, Alignment::Right).draw(lcd)?;
    Text::new("°C Room", Point::new(71, 14), small).draw(lcd)?;
    let point = |x: u32| Point::new(76 + x as i32, (24.0 - 5.0 * signal(tick + x)) as i32);
    Polyline::new(&Vec::from_iter((0..43).map(point)))
        .into_styled(STROKE)
        .draw(lcd)?;
    Ok(())
}

/// Scrolls in hardware, so that only the new line is sent.
pub fn log(lcd: &mut Preview, tick: u32) -> Result {
    if tick == 0 {
        lcd.clear(Off)?;
    }
    if tick.is_multiple_of(5) {
        lcd.scroll(8);
        let line = format!("{:05} load {:3.0} %", tick / 5, 50.0 + 50.0 * signal(tick));
        write(lcd, &line, &rom::FONT_SPACED, 0, 24)?;
    }
    Ok(())
}

pub fn test_pattern(lcd: &mut Preview, _tick: u32) -> Result {
    Ok(TestPattern.draw(lcd)?)
}
