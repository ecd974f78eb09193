//! An application, live: the right arrow fills a bar, which drains by itself.
//!
//! It runs in the terminal, or with `--features window` in a window. `app` runs on a board as it is.

use core::convert::Infallible;

use dotglass::{Lcd, st7920::Panel};
use dotglass_sim::{Key, Preview, Show};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::{delay::DelayNs, digital::InputPin};

fn app<L: Lcd>(
    lcd: &mut L,
    delay: &mut impl DelayNs,
    mut button: impl InputPin<Error = Infallible>,
) -> Result<(), L::Failure> {
    let mut level: i32 = 0;
    loop {
        level = (level + if button.is_low()? { 4 } else { -1 }).clamp(0, 128);
        lcd.clear(BinaryColor::Off)?;
        let bar = Rectangle::with_corners(Point::new(0, 24), Point::new(level, 39));
        lcd.fill_solid(&bar, BinaryColor::On)?;
        lcd.flush(delay)?;
        delay.delay_ms(30);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut lcd = Preview::of(Panel::DOTS_128X64);
    let button = lcd.button(Key::Right);
    lcd.run(Show::live(), |lcd, delay| app(lcd, delay, button))
}
