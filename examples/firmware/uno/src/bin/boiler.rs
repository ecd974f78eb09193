//! A Cyrillic label, a temperature and a bar on an ST7032i, with a font from build.rs.
//!
//! SDA goes to A4, and SCL to A5.
#![no_std]
#![no_main]

use dotglass::{St7032i, Supply, character::Field, st7032i::Panel};
use embedded_hal::delay::DelayNs;
use ufmt::uwrite;

include!(concat!(env!("OUT_DIR"), "/font.rs"));

#[avr_device::entry]
fn main() -> ! {
    let mut board = uno::Board::start();
    let mut lcd = St7032i::new_text(board.i2c, Panel::WO1602I, Supply::FiveVolts)
        .with_clock_hz(uno::I2C_HZ)
        .with_glyphs();
    lcd.set_font(&FONT);
    // After an error, the next call sets the chip up again.
    lcd.init(&mut board.delay).ok();
    for degrees in 5..=54_u8 {
        lcd.clear();
        let Ok(()) = uwrite!(lcd, "Котёл {}°C", degrees);
        lcd.bar(Field::left(0, 1, 16), degrees.into(), 100);
        lcd.flush(&mut board.delay).ok();
        board.delay.delay_ms(50);
    }
    loop {
        avr_device::asm::sleep();
    }
}
