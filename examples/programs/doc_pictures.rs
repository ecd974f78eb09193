//! Paints the manual's pictures into a folder: `cargo run --example doc_pictures -- assets`.

#[path = "../../drivers/sim/src/command/demo/picture.rs"]
mod picture;

use std::path::PathBuf;

use dotglass::{
    CursorStyle,
    character::{Field, Policy, fonts},
    graphic::TestPattern,
    st7032i::{Panel, rom},
};
use dotglass_sim::{Module, Preview, save_png};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_9X15},
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::Rectangle,
    text::Text,
};
use picture::{Picture, draw_glyph, paste};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const UNLIT: Rgb888 = Rgb888::new(232, 232, 232);
const INK: MonoTextStyle<Rgb888> = MonoTextStyle::new(&FONT_9X15, Rgb888::BLACK);

/// The high digit of a code picks the row, and the low one the column.
fn rom_chart() -> Result<Picture> {
    let mut chart = Picture::with_default_color(Size::new(560, 740), Rgb888::WHITE);
    for digit in 0..16 {
        Text::new(&format!("{digit:X}"), Point::new(46 + 32 * digit, 18), INK).draw(&mut chart)?;
        Text::new(&format!("{digit:X}0"), Point::new(8, 48 + 44 * digit), INK).draw(&mut chart)?;
    }
    for code in 8..=u8::MAX {
        let corner = Point::new(
            40 + 32 * i32::from(code % 16),
            28 + 44 * i32::from(code / 16),
        );
        draw_glyph(
            &mut chart,
            &rom::glyph(code),
            corner,
            4,
            [UNLIT, Rgb888::BLACK],
        );
    }
    Ok(chart)
}

fn modules() -> Result<Picture> {
    let (mut sheet, mut top) = (
        Picture::with_default_color(Size::new(904, 1174), Rgb888::WHITE),
        0,
    );
    for module in Module::ALL {
        let mut preview = Preview::new(*module);
        match preview.st7032i() {
            Some((lcd, chip)) => {
                lcd.fill_solid(
                    &Rectangle::new(Point::new(45, 9), Size::new(28, 5)),
                    BinaryColor::On,
                )?;
                lcd.print("Grüße, 21°C, 5 €\nガス オン");
                lcd.set_cursor_style(CursorStyle::Underline, &mut chip.delay())?;
            }
            None => TestPattern.draw(&mut preview)?,
        }
        preview.flush()?;
        Text::new(module.name(), Point::new(0, top + 18), INK).draw(&mut sheet)?;
        let picture = module.paint(&preview.glass());
        paste(&mut sheet, &picture, Point::new(0, top + 26));
        top += 26 + picture.size().height as i32;
    }
    Ok(sheet)
}

/// A screen for each step of `Readable`.
fn readable() -> Result<Picture> {
    let screens = [
        (8, " Свет\n Насос"),
        (8, " Вентилятор\n Насос"),
        (8, "Температура воды\nслишком высокая"),
        (8, "Верхний датчик\nбольше нормы"),
        (8, "Съешь ещё этих\nмягких булок"),
        (3, "Жидкость ушла\nЖдём 25 секунд"),
    ];
    let mut sheet = Picture::with_default_color(Size::new(1174, 552), Rgb888::WHITE);
    for (at, (slots, text)) in (0..).zip(screens) {
        let mut lcd = Preview::of(Panel::new(16, slots).ok_or("too many slots")?);
        lcd.set_font(&fonts::CYRILLIC);
        lcd.set_policy(Policy::Readable);
        lcd.print(text);
        if at < 2 {
            lcd.invert(&Field::left(0, 1 - at as u8, 16).area());
        }
        lcd.flush()?;
        let corner = Point::new(at % 2 * 591, at / 2 * 184);
        let caption = format!("{slots} slots: {}", lcd.compromise());
        Text::new(&caption, corner + Point::new(0, 20), INK).draw(&mut sheet)?;
        paste(
            &mut sheet,
            &Module::WO1602I.paint(&lcd.glass()),
            corner + Point::new(0, 30),
        );
    }
    Ok(sheet)
}

fn main() -> Result<()> {
    let folder = PathBuf::from(
        std::env::args_os()
            .nth(1)
            .ok_or("name the folder to write to")?,
    );
    save_png(&readable()?, folder.join("readable.png"))?;
    save_png(&rom_chart()?, folder.join("st7032i-rom.png"))?;
    Ok(save_png(&modules()?, folder.join("modules.png"))?)
}
