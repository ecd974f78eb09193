//! A menu in six languages on the ST7032i.
//!
//! `build.rs` makes the font from the screens in `assets/menu.txt`, with the capitals that the policy
//! `Readable` may need, and fails the build if a translation is too long.

use dotglass::{character::Policy, st7032i::Panel};
use dotglass_sim::{Colors, Preview};
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};

include!(concat!(env!("OUT_DIR"), "/menu_font.rs"));

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let lines = include_str!("../../assets/menu.txt").lines();
    let lines: Vec<&str> = lines
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .collect();

    let mut lcd = Preview::of(Panel::MCCOG21605C6W).with_colors(Colors::WHITE);
    lcd.set_font(&FONT);
    lcd.set_policy(Policy::Readable);
    for screen in lines.chunks(2) {
        lcd.clear(Off)?;
        lcd.print(&screen.join("\n"));
        lcd.flush()?;
        print!("{lcd}");
    }
    Ok(())
}
