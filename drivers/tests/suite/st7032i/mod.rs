//! The ST7032i.

mod approximate;
mod controls;
mod languages;
mod order;
mod peers;
mod readable;
mod slots;
mod text;

use dotglass::{St7032i, st7032i::Glyph};
use dotglass_sim::{Counts, Glass, I2c};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;

use crate::support::rigs::St7032iChip;

fn flush(lcd: &mut St7032i<I2c>, chip: &St7032iChip) -> Counts {
    let before = chip.counts();
    lcd.flush(&mut chip.delay()).unwrap();
    assert_eq!(chip.violations(), []);
    chip.counts() - before
}

/// Clears, writes and flushes.
fn show(lcd: &mut St7032i<I2c>, chip: &St7032iChip, text: &str) -> Counts {
    lcd.clear(BinaryColor::Off).unwrap();
    lcd.print(text);
    flush(lcd, chip)
}

/// The dots of cell `line * 16 + column`.
fn cell(glass: &Glass, index: usize) -> Glyph {
    let corner = Point::new(index as i32 % 16 * 5, index as i32 / 16 * 8);
    Glyph::from_rows(std::array::from_fn(|y| {
        let dots =
            (0..5).map(|x| glass.pixel(corner + Point::new(x, y as i32)) == Some(BinaryColor::On));
        dots.fold(0, |row, dot| row << 1 | u8::from(dot))
    }))
}

fn put_cells(lcd: &mut St7032i<I2c>, cells: &[Glyph]) {
    lcd.clear(BinaryColor::Off).unwrap();
    for (index, glyph) in (0..).zip(cells) {
        lcd.set_cursor(index % 16, index / 16);
        lcd.put_glyph(*glyph);
    }
}

fn random_glyph(random: &mut Rng) -> Glyph {
    Glyph::from_rows(random.u64(..).to_le_bytes())
}
