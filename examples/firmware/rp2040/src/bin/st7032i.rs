//! Text and a bar on an ST7032i.
//!
//! | Module | Pico |
//! |---|---|
//! | VSS | Ground |
//! | VDD | 3V3 |
//! | SDA | GP4, with 10 kΩ to 3V3 |
//! | SCL | GP5, with 10 kΩ to 3V3 |
//! | RST | GP6 |
//!
//! The booster also needs the two capacitors in the module's sheet.
#![no_std]
#![no_main]

use core::fmt::Write;

use dotglass::{
    St7032i, Supply,
    character::{Field, Policy},
    st7032i::Panel,
};
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};
use embedded_hal::delay::DelayNs;
use rp2040_hal::{
    I2C,
    fugit::HertzU32,
    gpio::{FunctionI2C, Pin, PullUp},
};

const I2C_HZ: u32 = 100_000;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = rp2040::Board::start();
    let (pins, mut timer) = (board.pins, board.timer);
    let sda: Pin<_, FunctionI2C, PullUp> = pins.gpio4.reconfigure();
    let scl: Pin<_, FunctionI2C, PullUp> = pins.gpio5.reconfigure();
    let i2c = I2C::i2c0(
        board.i2c,
        sda,
        scl,
        HertzU32::Hz(I2C_HZ),
        &mut board.resets,
        board.clock,
    );

    let mut lcd = St7032i::new(i2c, Panel::MCCOG21605D6W, Supply::ThreeVolts)
        .with_clock_hz(I2C_HZ)
        .with_reset(pins.gpio6.into_push_pull_output());
    lcd.set_policy(Policy::Readable);
    // After an error, the next call sets the chip up again.
    lcd.init(&mut timer).ok();
    loop {
        for width in 0..=80 {
            let Ok(()) = lcd.clear(Off);
            write!(lcd, "Größe: {width} µm").unwrap();
            lcd.bar(Field::left(0, 1, 16), width, 80);
            lcd.flush(&mut timer).ok();
            timer.delay_ms(100);
        }
    }
}
