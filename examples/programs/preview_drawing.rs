//! Previews one function on three panels. The same function runs on a board.

use dotglass::{Lcd, sed1520, st7032i, st7920};
use dotglass_sim::{Colors, Module, Preview, Show};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use embedded_hal::delay::DelayNs;

fn draw<L: Lcd>(lcd: &mut L, delay: &mut impl DelayNs) -> Result<(), L::Failure> {
    let stroke = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    Circle::new(Point::zero(), 15)
        .into_styled(stroke)
        .draw(lcd)?;
    lcd.flush(delay)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut large = Preview::of(st7920::Panel::DOTS_128X64).with_colors(Colors::BLUE);
    large.run(Show::hidden(), draw)?;

    let mut inverted = Preview::of(sed1520::Panel::WG12232A);
    inverted.set_inverted(true);
    inverted.run(Show::hidden(), draw)?;

    let mut cells = Preview::of(st7032i::Panel::WO1602I).with_look(Module::WO1602I.look());
    cells.run(Show::hidden(), draw)?;

    print!("{large}{inverted}{cells}");
    Ok(())
}
