//! Text on a 16x2 HD44780 with an I2C backpack.
//!
//! SDA goes to A4, and SCL to A5.
#![no_std]
#![no_main]

use dotglass::{
    Hd44780,
    hd44780::{Backpack, Panel, Rom},
};

#[avr_device::entry]
fn main() -> ! {
    let mut board = uno::Board::start();
    let bus = Backpack::new(board.i2c, 0x27).with_clock_hz(uno::I2C_HZ);
    let mut lcd = Hd44780::new_text(bus, Panel::cells_16x2(Rom::A00));
    lcd.print("Hello, world!\n21°C");
    lcd.init(&mut board.delay).ok();
    loop {
        avr_device::asm::sleep();
    }
}
