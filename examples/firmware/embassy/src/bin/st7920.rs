//! A growing bar on a 128x64 ST7920, while an LED blinks on time, on Embassy.
//!
//! The wiring is that of `rp2040/src/bin/st7920.rs`.
#![no_std]
#![no_main]

use dotglass::{
    AsyncLcd, St7920, Supply,
    st7920::{Panel, PinSerial},
};
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::gpio::{Level, Output};
use embassy_time::Timer;
use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::Rectangle,
};
use panic_halt as _;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let bus = PinSerial::new(
        Output::new(chip.PIN_18, Level::Low),
        Output::new(chip.PIN_19, Level::Low),
        Output::new(chip.PIN_17, Level::Low),
    );
    let lcd = St7920::new(bus, Panel::DOTS_128X64, Supply::FiveVolts);
    join(show(lcd), blink(Output::new(chip.PIN_25, Level::Low))).await;
}

async fn show(mut lcd: impl AsyncLcd) {
    let mut delay = embassy_programs::delay();
    // After an error, the next call sets the chip up again.
    lcd.init_async(&mut delay).await.ok();
    for width in (0..=128).cycle() {
        let Ok(()) = lcd.clear(Off);
        let Ok(()) = lcd.fill_solid(&Rectangle::new(Point::new(0, 24), Size::new(width, 16)), On);
        lcd.flush_async(&mut delay).await.ok();
        Timer::after_millis(40).await;
    }
}

async fn blink(mut led: Output<'_>) {
    loop {
        led.toggle();
        Timer::after_millis(100).await;
    }
}
