//! Prints how long a whole new picture takes on a Pico, and the longest slice of 1 ms.
#![no_std]
#![no_main]

use core::fmt::{self, Write};

use dotglass::{
    Hd44780, Lcd, Sed1520, St7032i, St7920, Supply,
    bus::Pins,
    hd44780::{self, Backpack, Rom},
    sed1520, st7032i,
    st7920::{self, PinSerial, Serial, Timing},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::spi::MODE_3;
use fastrand::Rng;
use rp2040_hal::{
    I2C, Spi, Timer,
    fugit::HertzU32,
    gpio::{FunctionI2C, FunctionSpi, Pin, PullUp},
};

const BUDGET_US: u32 = 1000;
const SPI_HZ: u32 = 1_000_000;
const I2C_HZ: u32 = 100_000;

/// UART0's data register, which the emulator prints without any set-up.
struct Uart;

impl Write for Uart {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            // SAFETY: it is a register of this chip, and nothing else uses it.
            unsafe { (0x4003_4000 as *mut u32).write_volatile(byte.into()) }
        }
        Ok(())
    }
}

fn timed<T>(mut timer: Timer, work: impl FnOnce(&mut Timer) -> T) -> (T, u32) {
    let start = timer.get_counter_low();
    (work(&mut timer), timer.get_counter_low() - start)
}

/// `draw` makes the nth picture. The first two differ everywhere.
fn row<L: Lcd>(name: &str, mut lcd: L, draw: impl Fn(&mut L, u8), mut timer: Timer) {
    draw(&mut lcd, 0);
    lcd.init(&mut timer).unwrap();
    draw(&mut lcd, 1);
    let ((), whole_us) = timed(timer, |timer| lcd.flush(timer).unwrap());
    let mut longest_us = 0;
    for nth in 2..6 {
        draw(&mut lcd, nth);
        loop {
            let (progress, us) = timed(timer, |timer| lcd.flush_slice(BUDGET_US, timer).unwrap());
            longest_us = longest_us.max(us);
            if progress.is_done() {
                break;
            }
        }
    }
    writeln!(Uart, "| {name} | {whole_us} | {longest_us} |").unwrap();
}

/// Noise, and then changes that are thin, so that each write takes the most planning.
fn dots(lcd: &mut impl Lcd, nth: u8) {
    let mut random = Rng::with_seed(nth.into());
    let (area, noise) = match nth {
        0..=3 => (lcd.bounding_box(), || random.bool().into()),
        _ => {
            let edge = Rectangle::new(Point::new(120, 0), Size::new(1, 32));
            let Ok(()) = lcd.fill_solid(&edge, BinaryColor::from(nth == 4));
            return;
        }
    };
    let Ok(()) = lcd.fill_contiguous(&area, core::iter::repeat_with(noise));
}

fn text(lcd: &mut (impl Lcd + Write), nth: u8) {
    const SCREENS: [&str; 6] = [
        "abcdefghijklmnop\nqrstuvwxyz012345",
        "ABCDEFGHIJKLMNOP\nQRSTUVWXYZ6789+-",
        "abcdefghijklmnop\nqrstuvwxyz012345",
        "a-c-e-g-i-k-m-o-\nq-s-u-w-y-0-2-4-",
        "Temp 23.4 C\nHum 56 %",
        "Temp 23.5 C\nHum 56 %",
    ];
    let Ok(()) = lcd.clear(BinaryColor::Off);
    lcd.write_str(SCREENS[usize::from(nth)]).unwrap();
}

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = rp2040::Board::start();
    let (pins, timer) = (board.pins, board.timer);
    macro_rules! outputs {
        ($($pin:ident)*) => { ($(pins.$pin.into_push_pull_output()),*) };
    }
    let mut eight = outputs!(gpio6 gpio7 gpio8 gpio9 gpio10 gpio11 gpio12 gpio13);
    let mut four = outputs!(gpio0 gpio1 gpio2 gpio3);
    let (mut a, mut b, mut c) = outputs!(gpio14 gpio15 gpio16);
    let lines = (
        pins.gpio19.into_function::<FunctionSpi>(),
        pins.gpio18.into_function::<FunctionSpi>(),
    );
    let (resets, clock) = (&mut board.resets, board.clock);
    let spi = Spi::<_, _, _, 8>::new(board.spi, lines);
    let mut spi = spi.init(resets, clock, HertzU32::Hz(SPI_HZ), MODE_3);
    let sda: Pin<_, FunctionI2C, PullUp> = pins.gpio4.reconfigure();
    let scl: Pin<_, FunctionI2C, PullUp> = pins.gpio5.reconfigure();
    let mut i2c = I2C::i2c0(board.i2c, sda, scl, HertzU32::Hz(I2C_HZ), resets, clock);

    macro_rules! port {
        ($pins:ident: $($at:tt)*) => { Pins::new(($(&mut $pins.$at),*)) };
    }
    let (panel, five) = (st7920::Panel::MC144032C, Supply::FiveVolts);
    writeln!(
        Uart,
        "| Microseconds | New picture | Longest slice |\n|---|---|---|"
    )
    .unwrap();

    let bus = st7920::Parallel::new(port!(eight: 0 1 2 3 4 5 6 7), &mut a, &mut b);
    row("ST7920, 8-bit", St7920::new(bus, panel, five), dots, timer);
    for (name, timing) in [
        ("ST7920, 4-bit", Timing::SHEET),
        ("ST7920, 4-bit, `Timing::FAST`", Timing::FAST),
    ] {
        let bus = st7920::Parallel::new(port!(four: 0 1 2 3), &mut a, &mut b);
        row(
            name,
            St7920::new(bus, panel, five).with_timing(timing),
            dots,
            timer,
        );
    }
    for (name, timing) in [
        ("ST7920, SPI", Timing::SHEET),
        ("ST7920, SPI, `Timing::FAST`", Timing::FAST),
    ] {
        let bus = Serial::new(&mut spi, &mut a).with_clock_hz(SPI_HZ);
        row(
            name,
            St7920::new(bus, panel, five).with_timing(timing),
            dots,
            timer,
        );
    }
    let bus = PinSerial::new(&mut a, &mut b, &mut c);
    row(
        "ST7920, serial on pins",
        St7920::new(bus, panel, five),
        dots,
        timer,
    );

    let bus = sed1520::Parallel::strobes(port!(eight: 0 1 2 3 4 5 6 7), &mut a, &mut b, &mut c);
    row(
        "SED1520",
        Sed1520::new(bus, sed1520::Panel::WG12232A, five),
        dots,
        timer,
    );

    let lcd = St7032i::new(&mut i2c, st7032i::Panel::WO1602I, Supply::ThreeVolts);
    row("ST7032i", lcd.with_clock_hz(I2C_HZ), text, timer);
    let panel = hd44780::Panel::cells_16x2(Rom::A00);
    let bus = Backpack::new(&mut i2c, 0x27).with_clock_hz(I2C_HZ);
    row("HD44780, backpack", Hd44780::new(bus, panel), text, timer);
    let bus = hd44780::Parallel::new(port!(four: 0 1 2 3), &mut a, &mut b);
    row("HD44780, 4-bit", Hd44780::new(bus, panel), text, timer);

    loop {
        cortex_m::asm::bkpt();
    }
}
