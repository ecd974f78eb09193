//! The scenes of the ST7032i.

use std::fmt::Write;

use dotglass::{
    CursorStyle, St7032i,
    character::{Field, Glyph, Policy, fonts},
    glyph,
};
use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::Rectangle,
};

use super::signal::signal;
use crate::{I2c, Preview, command::Result};

const BATTERY: Glyph = glyph![
    ".###.", "#...#", "#...#", "#####", "#####", "#####", "#####", "....."
];

const SCREENS: [&str; 7] = [
    "Grüße aus Köln\n12 µm, 5 €",
    "Dzień dobry!\nŁódź, Gdańsk",
    "Добрый день\nМосква",
    "Καλημέρα\nΑθήνα",
    "Температура воды\nслишком высокая",
    "Θερμοκρασία\nδωματίου: 21°C",
    "コンニチハ\nガス オン ¥500",
];

fn cleared(
    preview: &mut Preview,
    tick: u32,
    cursor: CursorStyle,
    policy: Policy,
) -> Result<&mut St7032i<I2c>> {
    let (lcd, chip) = preview.st7032i().ok_or("this scene needs an ST7032i")?;
    if tick == 0 {
        lcd.set_cursor_style(cursor, &mut chip.delay())?;
        lcd.set_policy(policy);
        lcd.set_font(&fonts::EUROPEAN);
    }
    lcd.clear(Off)?;
    Ok(lcd)
}

pub fn greeting(preview: &mut Preview, tick: u32) -> Result {
    let lcd = cleared(preview, tick, CursorStyle::Hidden, Policy::Readable)?;
    let percent = (50.0 + 49.0 * signal(tick)) as u32;
    writeln!(lcd, "Привет, 21°C €")?;
    lcd.put_glyph(BATTERY);
    write!(lcd, " {percent:2}%")?;
    lcd.bar(Field::left(6, 1, 10), percent, 100);
    Ok(())
}

pub fn languages(preview: &mut Preview, tick: u32) -> Result {
    let lcd = cleared(
        preview,
        tick,
        CursorStyle::UnderlineAndBlink,
        Policy::Readable,
    )?;
    Ok(lcd.write_str(SCREENS[tick as usize / 25 % SCREENS.len()])?)
}

/// More distinct cells than there are slots.
pub fn wave(preview: &mut Preview, tick: u32) -> Result {
    let lcd = cleared(preview, tick, CursorStyle::Hidden, Policy::Approximate)?;
    for x in 0..80 {
        let top = 8.0 - 7.0 * ((x as f32 + (tick % 1000) as f32) / 8.0).sin();
        lcd.fill_solid(
            &Rectangle::new(Point::new(x, top as i32), Size::new(1, 16)),
            On,
        )?;
    }
    Ok(())
}
