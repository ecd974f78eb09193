//! Previews a drawing function on three panels. The same function compiles for a board.

use dotglass::{sed1520, st7032i, st7920};
use dotglass_sim::{Colors, Preview};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};

fn draw<D: DrawTarget<Color = BinaryColor>>(target: &mut D) -> Result<(), D::Error> {
    let stroke = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    Circle::new(Point::zero(), 15)
        .into_styled(stroke)
        .draw(target)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut large = Preview::of(st7920::Panel::DOTS_128X64).with_colors(Colors::BLUE);
    draw(&mut large)?;
    large.flush()?;

    let mut inverted = Preview::of(sed1520::Panel::WG12232A);
    inverted.set_inverted(true);
    draw(&mut inverted)?;
    inverted.flush()?;

    let mut cells = Preview::of(st7032i::Panel::WO1602I);
    draw(&mut cells)?;
    cells.flush()?;

    print!("{large}{inverted}{cells}");
    Ok(())
}
