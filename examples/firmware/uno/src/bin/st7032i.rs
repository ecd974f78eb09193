//! Primitives on an ST7032i.
//!
//! SDA goes to A4, and SCL to A5.
#![no_std]
#![no_main]

use dotglass::{St7032i, Supply, st7032i::Panel};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::*};

#[avr_device::entry]
fn main() -> ! {
    let mut board = uno::Board::start();
    let mut lcd = St7032i::new(board.i2c, Panel::WO1602I, Supply::FiveVolts);
    let stroke = PrimitiveStyle::with_stroke(On, 1);
    let Ok(()) = Line::new(Point::new(0, 15), Point::new(14, 0))
        .into_styled(stroke)
        .draw(&mut lcd);
    let Ok(()) = Rectangle::new(Point::new(20, 8), Size::new(30, 8))
        .into_styled(stroke)
        .draw(&mut lcd);
    lcd.init(&mut board.delay).ok();
    loop {
        avr_device::asm::sleep();
    }
}
