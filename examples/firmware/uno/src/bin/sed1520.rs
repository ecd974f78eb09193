//! A disc across both halves of a 122x32 SED1520 module.
//!
//! DB0 to DB7 go to D2 to D9, A0 to D10, CS1 to D11, CS2 to D12, RES to D13, and R/W to ground.
#![no_std]
#![no_main]

use dotglass::{
    Sed1520, Supply,
    bus::Pins,
    sed1520::{Panel, Parallel},
};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::*};

#[avr_device::entry]
fn main() -> ! {
    let mut board = uno::Board::start();
    let data = [2, 3, 4, 5, 6, 7, 8, 9].map(|pin| board.ports.output(pin));
    let [a0, cs1, cs2, reset] = [10, 11, 12, 13].map(|pin| board.ports.output(pin));
    let bus = Parallel::strobes(Pins::new(data), a0, cs1, cs2);
    let mut lcd = Sed1520::new(bus, Panel::WG12232A, Supply::FiveVolts)
        .with_reset(reset)
        .with_low_ram();
    lcd.init(&mut board.delay).ok();
    let Ok(()) = Circle::new(Point::new(49, 4), 24)
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(&mut lcd);
    lcd.flush(&mut board.delay).ok();
    loop {
        avr_device::asm::sleep();
    }
}
