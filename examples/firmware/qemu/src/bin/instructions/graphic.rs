//! The graphic drivers' flushes.

use core::hint::black_box;

use dotglass::{
    Lcd, Sed1520, St7920, Supply,
    bus::Pins,
    graphic::TestPattern,
    sed1520,
    st7920::{self, Panel, Serial},
};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    text::Text,
};
use fastrand::Rng;
use qemu::{DATA, Data, Delay, Pin, Wire};

use crate::{count, row, unchanged};

type Strobes = sed1520::Parallel<Pins<Data>, Pin<8>, sed1520::Strobes<Pin<9>, Pin<10>>>;

pub fn serial(hz: u32) -> St7920<Serial<Wire, Pin<8>>> {
    let bus = Serial::new(Wire, Pin).with_clock_hz(hz);
    St7920::new(bus, Panel::MC144032C, Supply::FiveVolts)
}

fn sed1520() -> Sed1520<Strobes> {
    let bus = sed1520::Parallel::strobes(Pins::new(DATA), Pin, Pin, Pin);
    Sed1520::new(bus, sed1520::Panel::WG12232A, Supply::FiveVolts)
}

#[inline(never)]
pub fn unchanged_flushes() -> bool {
    let rows = [
        (
            "ST7920, unchanged flush",
            unchanged(&mut serial(1_000_000), |lcd| _ = TestPattern.draw(lcd)),
        ),
        (
            "SED1520, unchanged flush",
            unchanged(&mut sed1520(), |lcd| _ = TestPattern.draw(lcd)),
        ),
        (
            "ST7920, low RAM, unchanged flush",
            unchanged(&mut serial(1_000_000).with_low_ram(), |lcd| {
                _ = lcd.clear(Off)
            }),
        ),
        (
            "SED1520, low RAM, unchanged flush",
            unchanged(&mut sed1520().with_low_ram(), |lcd| _ = lcd.clear(Off)),
        ),
    ];
    rows.map(|(name, instructions)| row(name, instructions, 3750)) == [true; 4]
}

/// The flush from one picture to another.
fn change<L: Lcd>(mut lcd: L, draw: impl Fn(&mut L, bool)) -> u32 {
    draw(&mut lcd, false);
    lcd.init(&mut Delay).unwrap();
    draw(&mut lcd, true);
    count(&mut || black_box(&mut lcd).flush(&mut Delay).unwrap())
}

fn noise(lcd: &mut impl Lcd, second: bool) {
    let mut random = Rng::with_seed(second.into());
    let dots = core::iter::repeat_with(|| BinaryColor::from(random.bool()));
    let Ok(()) = lcd.fill_contiguous(&lcd.bounding_box(), dots);
}

fn reading(lcd: &mut impl Lcd, second: bool) {
    let text = if second { "Temp 23.5 C" } else { "Temp 23.4 C" };
    let Ok(()) = lcd.clear(Off);
    let Ok(_) = Text::new(text, Point::new(4, 10), MonoTextStyle::new(&FONT_6X10, On)).draw(lcd);
}

#[inline(never)]
pub fn full_flushes() -> bool {
    let parallel = st7920::Parallel::new(Pins::new(DATA), Pin::<8>, Pin::<9>);
    let parallel = St7920::new(parallel, Panel::MC144032C, Supply::FiveVolts);
    row(
        "ST7920, full frame, serial and streamed",
        change(serial(200_000), noise),
        79_000,
    ) & row(
        "ST7920, full frame, serial with a wait for each write",
        change(serial(1_000_000), noise),
        77_000,
    ) & row(
        "ST7920, one new digit, the same bus",
        change(serial(1_000_000), reading),
        19_000,
    ) & row(
        "ST7920, full frame, 8-bit",
        change(parallel, noise),
        170_000,
    ) & row("SED1520, full frame", change(sed1520(), noise), 430_000)
}
