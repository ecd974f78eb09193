//! The ST7032i's flushes.

use core::hint::black_box;

use dotglass::{
    St7032i, Supply,
    st7032i::{self, Glyph, Policy},
};
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};
use fastrand::Rng;
use qemu::{Delay, Wire};

use crate::{count, row, unchanged};

#[inline(never)]
pub fn flushes() -> bool {
    const SCREENS: [&str; 3] = [
        "Temperature 23.4\nHumidity:56%,ok!",
        "ABCDEFGHIJKLMNOP\nabcdefghijklmnop",
        "Größe: 12 µm, 5€\nTür offen, 21°C!",
    ];
    let mut lcd = St7032i::new(Wire, st7032i::Panel::WO1602I, Supply::ThreeVolts);
    let idle = unchanged(&mut lcd, |lcd| _ = (lcd.clear(Off), lcd.print(SCREENS[0])));
    let mut screen = |text: &str| {
        count(&mut || {
            let Ok(()) = lcd.clear(Off);
            lcd.print(black_box(text));
            lcd.flush(&mut Delay).unwrap();
        })
    };
    let (ascii, german) = (screen(SCREENS[1]), screen(SCREENS[2]));

    lcd.set_policy(Policy::Approximate);
    let mut random = Rng::with_seed(1);
    let mut pool = [0; 12].map(|_| random.u64(..));
    let [noise, shuffled] = [false, true].map(|from_pool| {
        let frames = (0..400).map(|frame| {
            random.shuffle(&mut pool);
            for cell in 0..32 {
                let [a, b, c] = [0; 3].map(|_| random.u64(..));
                // Noise of four densities, or glyphs that trade places and make the order hard.
                let dots = match from_pool {
                    false => [a, a & b, a | b, a & b & c][frame % 4],
                    true => pool[random.usize(..8 + frame % 5)],
                };
                lcd.set_cursor(cell % 16, cell / 16);
                lcd.put_glyph(Glyph::from_rows(dots.to_le_bytes()));
            }
            count(&mut || lcd.flush(&mut Delay).unwrap())
        });
        frames.fold(0, u32::max)
    });
    row("ST7032i, unchanged flush", idle, 4700)
        & row("ST7032i, 32 new ASCII characters", ascii, 32_000)
        & row("ST7032i, a German screen with 3 new glyphs", german, 56_000)
        & row(
            "ST7032i, approximated, worst of 400 frames of noise",
            noise,
            3_400_000,
        )
        & row(
            "ST7032i, approximated, worst of 400 shuffles of 8 to 12 glyphs",
            shuffled,
            1_000_000,
        )
}
