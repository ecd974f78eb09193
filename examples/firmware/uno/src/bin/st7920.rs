//! A disc on a 144x32 ST7920, over its serial bus.
//!
//! RS goes to D10, R/W to D11, E to D13, and PSB to ground.
#![no_std]
#![no_main]

use dotglass::{
    St7920, Supply,
    st7920::{Panel, PinSerial},
};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::*};

#[avr_device::entry]
fn main() -> ! {
    let mut board = uno::Board::start();
    let [cs, sid, sclk] = [10, 11, 13].map(|pin| board.ports.output(pin));
    let mut lcd = St7920::new(
        PinSerial::new(sclk, sid, cs),
        Panel::MC144032C,
        Supply::FiveVolts,
    )
    .with_low_ram();
    lcd.init(&mut board.delay).ok();
    let Ok(()) = Circle::new(Point::new(60, 4), 24)
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(&mut lcd);
    lcd.flush(&mut board.delay).ok();
    loop {
        avr_device::asm::sleep();
    }
}
