//! A scrolling log. `scroll` moves the chip's start line, so each flush sends only the new line.

use dotglass::{sed1520::Panel, st7032i::rom};
use dotglass_sim::Preview;
use embedded_graphics::{
    mono_font::MonoTextStyle,
    pixelcolor::BinaryColor::On,
    prelude::*,
    text::{Baseline, Text},
};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut lcd = Preview::of(Panel::WG12232A);
    let style = MonoTextStyle::new(&rom::FONT_SPACED, On);
    for line in [
        "boot",
        "sensor found",
        "link up",
        "21.5°C",
        "21.7°C",
        "fan on → 900 rpm",
    ] {
        lcd.scroll(8);
        Text::with_baseline(line, Point::new(0, 24), style, Baseline::Top).draw(&mut lcd)?;
        println!("{:3} writes for {line:?}", lcd.flush()?.writes);
    }
    print!("{lcd}");
    Ok(())
}
