//! A growing bar on a 128x64 ST7920, while an LED blinks on time, on Embassy.
//!
//! | Module | Pico |
//! |---|---|
//! | VSS, PSB | Ground |
//! | VDD, RST | VBUS (5 V) |
//! | RS (CS) | GP17 |
//! | E (SCLK) | GP18 |
//! | R/W (SID) | GP19 |
//!
//! At 5 V the chip asks for 3.5 V as a high level, so put a level shifter in the three signals.
#![no_std]
#![no_main]

use dotglass::{
    AsyncLcd, St7920, Supply,
    st7920::{Panel, Serial},
};
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::DMA_CH0,
    spi::{self, Spi},
};
use embassy_time::Timer;
use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::Rectangle,
};
use panic_halt as _;

const SPI_HZ: u32 = 1_000_000;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = SPI_HZ;
    let spi = Spi::new_txonly(
        chip.SPI0,
        chip.PIN_18,
        chip.PIN_19,
        chip.DMA_CH0,
        Interrupts,
        config,
    );
    let bus = Serial::new(spi, Output::new(chip.PIN_17, Level::Low)).with_clock_hz(SPI_HZ);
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
