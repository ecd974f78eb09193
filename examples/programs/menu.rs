//! A menu in six languages on the ST7032i.
//!
//! `build.rs` makes the font from the screens in `assets/menu.txt`, with the capitals that the policy
//! `Readable` may need, and fails the build if a translation is too long.

use dotglass::character::Policy;
use dotglass_sim::{Module, Preview};
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};

include!(concat!(env!("OUT_DIR"), "/menu_font.rs"));

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let lines = include_str!("../../assets/menu.txt").lines();
    let lines: Vec<&str> = lines
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .collect();

    let mut preview = Preview::new(Module::MCCOG21605C6W);
    for screen in lines.chunks(2) {
        let (lcd, _) = preview.st7032i().ok_or("not a character display")?;
        lcd.set_font(&FONT);
        lcd.set_policy(Policy::Readable);
        lcd.clear(Off)?;
        let printed = lcd.print(&screen.join("\n"));
        assert_eq!(printed.fallbacks(), []);
        preview.flush()?;
        print!("{preview}");
    }
    Ok(())
}
