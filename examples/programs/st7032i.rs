//! A first program for the ST7032i: text, a glyph of one's own and a bar, with no slot managed.

use core::fmt::Write;

use dotglass::{
    St7032i, Supply,
    character::{Field, Policy, fonts},
    glyph,
    st7032i::Panel,
};
use dotglass_sim::{Emulator, Module};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, these two come from its HAL.
    let chip = Emulator::st7032i(Default::default());
    let (i2c, mut delay) = (chip.i2c(400_000), chip.delay());

    let mut lcd = St7032i::new(i2c, Panel::MCCOG21605D6W, Supply::ThreeVolts);
    lcd.set_font(&fonts::EUROPEAN);
    lcd.set_policy(Policy::Readable);
    lcd.init(&mut delay)?;
    writeln!(lcd, "Grüße! {}°C, 5 €", 21)?;
    lcd.put_glyph(glyph![
        ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."
    ]);
    lcd.bar(Field::left(2, 1, 14), 61, 100);
    lcd.flush(&mut delay)?;

    print!("{}", Module::MCCOG21605D6W.terminal(&chip.glass()));
    assert_eq!(chip.violations(), []);
    Ok(())
}
