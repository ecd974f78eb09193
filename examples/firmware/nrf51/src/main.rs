//! Runs each driver on a real HAL's timer, pins and I2C.
#![no_std]
#![no_main]

use cortex_m_semihosting::{debug, hprintln};
use dotglass::{
    Hd44780, Lcd, Sed1520, St7032i, St7920, Supply,
    bus::{NoPin, Pins},
    hd44780, sed1520, st7032i, st7920,
};
use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::Rectangle,
};
use embedded_hal::delay::DelayNs;
use nrf51_hal::{
    Timer, Twi,
    gpio::{Level, p0},
    pac::{self, TIMER0},
    twi,
};
use panic_semihosting as _;

/// On the chip, the HAL's `Timer` waits for an hour if it is asked for under a microsecond. QEMU
/// ends such a wait at once, so this stops the test instead.
struct Watched<'a>(&'a mut Timer<TIMER0>);

impl DelayNs for Watched<'_> {
    fn delay_ns(&mut self, ns: u32) {
        assert!(ns >= 1000, "a wait of {ns} ns would last for an hour");
        self.0.delay_ns(ns);
    }
}

fn draw<L: Lcd>(lcd: &mut L, delay: &mut impl DelayNs) -> Result<(), L::Failure> {
    lcd.clear(Off)?;
    lcd.init(delay)?;
    lcd.fill_solid(&Rectangle::new(Point::new(3, 2), Size::new(70, 12)), On)?;
    while !lcd.flush_slice(2000, delay)?.is_done() {}
    lcd.refresh(delay)
}

fn exercise<L: Lcd>(name: &str, lcd: &mut L, timer: &mut Timer<TIMER0>) -> Result<(), L::Failure> {
    draw(lcd, timer)?;
    draw(lcd, &mut Watched(timer))?;
    hprintln!("{} on nrf51-hal: done", name);
    Ok(())
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let (p, timer) = (p0::Parts::new(chip.GPIO), &mut Timer::new(chip.TIMER0));
    let [d0, d1, d2, d3, d4, d5, d6, d7, rs, e, cs] = [
        p.p0_01.degrade(),
        p.p0_02.degrade(),
        p.p0_03.degrade(),
        p.p0_04.degrade(),
        p.p0_05.degrade(),
        p.p0_06.degrade(),
        p.p0_07.degrade(),
        p.p0_08.degrade(),
        p.p0_09.degrade(),
        p.p0_10.degrade(),
        p.p0_11.degrade(),
    ]
    .map(|pin| pin.into_push_pull_output(Level::Low));

    let bus = st7920::Parallel::new(Pins::new([d4, d5, d6, d7]), rs, e);
    let mut lcd = St7920::new(bus, st7920::Panel::MC144032C, Supply::FiveVolts);
    exercise("ST7920, 4-bit", &mut lcd, timer).unwrap();
    let (port, rs, e) = lcd.release().0.release();
    let [d4, d5, d6, d7] = port.release();

    let bus = hd44780::Parallel::new(Pins::new([d4, d5, d6, d7]), rs, e);
    let mut lcd = Hd44780::new(bus, hd44780::Panel::cells_16x2(hd44780::Rom::A00));
    exercise("HD44780, 4-bit", &mut lcd, timer).unwrap();
    let (port, rs, e) = lcd.release().release();
    let [d4, d5, d6, d7] = port.release();

    let bus = st7920::PinSerial::new(e, rs, NoPin);
    let mut lcd = St7920::new(bus, st7920::Panel::DOTS_128X64, Supply::FiveVolts);
    exercise("ST7920, serial", &mut lcd, timer).unwrap();
    let (e, rs, _) = lcd.release().0.release();

    let bus = sed1520::Parallel::strobes(Pins::new([d0, d1, d2, d3, d4, d5, d6, d7]), rs, e, cs);
    let mut lcd = Sed1520::new(bus, sed1520::Panel::WG12232A, Supply::FiveVolts);
    exercise("SED1520", &mut lcd, timer).unwrap();

    let pins = twi::Pins {
        scl: p.p0_00.into_floating_input().degrade(),
        sda: p.p0_30.into_floating_input().degrade(),
    };
    let i2c = Twi::new(chip.TWI0, pins, twi::Frequency::K100);
    let mut lcd = St7032i::new(i2c, st7032i::Panel::WO1602I, Supply::ThreeVolts)
        .with_reset(p.p0_12.into_push_pull_output(Level::High));
    exercise("ST7032i", &mut lcd, timer).unwrap();

    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
