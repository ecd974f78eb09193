//! The ROM test, and then big digits and a bar, on a 20x4 HD44780 with a PCF8574 backpack.
//!
//! | Backpack | Pico |
//! |---|---|
//! | GND | Ground |
//! | VCC | VBUS, 5 V |
//! | SDA | GP4, through a level shifter |
//! | SCL | GP5, through a level shifter |
//!
//! The backpack pulls both lines up to 5 V, which the Pico's pins are not rated for.
#![no_std]
#![no_main]

use core::fmt::Write;

use dotglass::{
    Hd44780,
    character::{Field, Policy},
    hd44780::{Backpack, Panel, Rom},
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

    let bus = Backpack::new(i2c, 0x27).with_clock_hz(I2C_HZ);
    let mut lcd = Hd44780::new(bus, Panel::cells_20x4(Rom::A00));
    lcd.set_policy(Policy::Readable);
    lcd.write_rom_test();
    // After an error, the next call sets the chip up again.
    lcd.init(&mut timer).ok();
    timer.delay_ms(3000);
    loop {
        for percent in 0..=100 {
            let Ok(()) = lcd.clear(Off);
            lcd.print("Füllstand in %");
            write!(lcd.big_digits(Field::right(0, 1, 20)), "{percent}").unwrap();
            lcd.bar(Field::left(0, 3, 20), percent, 100);
            // Unlike `flush`, this also heals what a relay or a motor has garbled.
            lcd.refresh(&mut timer).ok();
            timer.delay_ms(100);
        }
    }
}
