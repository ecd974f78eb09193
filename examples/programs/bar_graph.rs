//! Big digits and a bar that moves dot by dot, on the 16x2. Any value fits five slots.

use core::fmt::Write;

use dotglass::{
    character::{Field, Policy},
    st7032i::Panel,
};
use dotglass_sim::{Colors, Preview, Show};
use embedded_hal::delay::DelayNs;

type Result = std::result::Result<(), Box<dyn std::error::Error>>;

fn main() -> Result {
    let mut lcd = Preview::of(Panel::WO1602I).with_colors(Colors::GREY);
    lcd.set_policy(Policy::Readable);
    lcd.run(Show::live(), |lcd, delay| -> Result {
        for percent in 0..100 {
            write!(lcd.big_digits(Field::right(0, 0, 8)), "{percent}%")?;
            lcd.field(Field::center(9, 0, 7)).print("Tank");
            lcd.bar(Field::left(9, 1, 7), percent, 100);
            lcd.flush()?;
            delay.delay_ms(80);
        }
        Ok(())
    })
}
