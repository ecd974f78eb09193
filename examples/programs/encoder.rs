//! Counts the steps of an encoder at 1 kHz, while the whole panel moves.
//!
//! A frame takes the ST7920 46 ms, so the loop flushes in slices and reads the encoder between them.

use dotglass::{
    Lcd, St7920, Supply,
    st7920::{Panel, Serial},
};
use dotglass_sim::{Emulator, Module};
use embedded_graphics::{
    mono_font::{MonoTextStyleBuilder, ascii::FONT_9X15},
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    text::Text,
};
use embedded_hal::delay::DelayNs;

/// Half the time of a step, which leaves the other half for drawing.
const SLICE_US: u32 = 500;

/// The levels of an encoder's two lines, in the order of a turn to the right.
const PHASES: [[bool; 2]; 4] = [[false, false], [true, false], [true, true], [false, true]];

/// 1 for a step to the right, and -1 for one to the left. Two steps at once cannot be told apart.
fn step([a, b]: [bool; 2], [next_a, next_b]: [bool; 2]) -> i32 {
    i32::from(next_a != b) - i32::from(next_b != a)
}

/// Shows so many `frames`, and returns the steps that it counted meanwhile.
fn animate<L: Lcd>(
    lcd: &mut L,
    frames: i32,
    slice_us: u32,
    encoder: impl Fn() -> [bool; 2],
    delay: &mut impl DelayNs,
) -> Result<i32, L::Failure> {
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_9X15)
        .text_color(On)
        .background_color(Off)
        .build();
    let (area, mut lines, mut steps) = (lcd.bounding_box(), encoder(), 0);
    for frame in 0..frames {
        let stripes = area
            .points()
            .map(|at| BinaryColor::from((at.x + at.y + frame) % 8 < 3));
        lcd.fill_contiguous(&area, stripes)?;
        Text::new(&format!(" {steps:4} "), Point::new(45, 20), style).draw(lcd)?;
        loop {
            let progress = lcd.flush_slice(slice_us, delay)?;
            let before = std::mem::replace(&mut lines, encoder());
            steps += step(before, lines);
            if progress.is_done() {
                break;
            }
        }
    }
    Ok(steps)
}

/// Runs it on the emulator's clock. Returns the steps that were counted, and those that were made.
fn run(slice_us: u32) -> Result<(i32, i32), Box<dyn std::error::Error>> {
    let chip = Emulator::st7920(Default::default());
    let bus = Serial::new(chip.spi_bus(1_000_000), chip.cs()).with_clock_hz(1_000_000);
    let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts);
    lcd.init(&mut chip.delay())?;

    let start = chip.counts();
    let made = || ((chip.counts() - start).ns / 1_000_000) as usize;
    let counted = animate(
        &mut lcd,
        20,
        slice_us,
        || PHASES[made() % 4],
        &mut chip.delay(),
    )?;
    print!("{}", Module::MC144032C.terminal(&chip.glass()));
    assert_eq!(chip.violations(), []);
    Ok((counted, made().try_into()?))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (counted, made) = run(SLICE_US)?;
    println!("{counted} of {made} steps counted");
    Ok(())
}

#[test]
fn slices_miss_no_step_and_whole_flushes_miss_most() {
    let (counted, made) = run(SLICE_US).unwrap();
    assert!(counted == made && made > 800, "{counted} of {made}");
    let (counted, made) = run(u32::MAX).unwrap();
    assert!(counted < made / 10, "{counted} of {made}");
}
