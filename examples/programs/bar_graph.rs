//! Big digits and a bar that moves dot by dot, on the 16x2. Any value fits five slots.

use core::fmt::Write;

use dotglass::character::{Field, Policy};
use dotglass_sim::{Module, Preview};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut preview = Preview::new(Module::WO1602I);
    for percent in 0..100 {
        let (lcd, _) = preview.st7032i().ok_or("not a character display")?;
        lcd.set_policy(Policy::Readable);
        write!(lcd.big_digits(Field::right(0, 0, 8)), "{percent}%")?;
        lcd.field(Field::center(9, 0, 7)).print("Tank");
        lcd.bar(Field::left(9, 1, 7), percent, 100);
        preview.flush()?;
        if percent % 29 == 0 {
            print!("{preview}");
        }
    }
    Ok(())
}
