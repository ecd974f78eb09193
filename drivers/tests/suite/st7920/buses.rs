//! Timing, ports and the busy flag.

use std::fmt::Debug;

use dotglass::{
    Error, St7920, Supply,
    bus::{ActiveHigh, Bus, Pins, Wiring},
    st7920::{Burst, Panel, Parallel, PinSerial, Serial, SharedSerial, Timing},
};
use dotglass_sim::{Counts, Emulator, Glass, HalError, Rule, st7920::Setup};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::OutputPin;
use embedded_hal_bus::spi::ExclusiveDevice;
use fastrand::Rng;

use crate::support::{
    drawing::Drawing,
    rigs::{St7920Chip, eight_bit, four_bit, serial},
};

/// The cost of a frame in which every word changes.
fn full_frame<B>(setup: Setup, timing: Timing, bus: impl Fn(&St7920Chip) -> B) -> Counts
where
    B: Bus<Burst> + Wiring<Burst, Error: Debug>,
{
    full_frame_with(setup, bus, |lcd| lcd.with_timing(timing))
}

fn full_frame_with<B>(
    setup: Setup,
    bus: impl Fn(&St7920Chip) -> B,
    option: impl Fn(St7920<B>) -> St7920<B>,
) -> Counts
where
    B: Bus<Burst> + Wiring<Burst, Error: Debug>,
{
    let chip = Emulator::st7920(setup);
    let mut lcd = option(St7920::new(bus(&chip), Panel::MC144032C, Supply::FiveVolts));
    lcd.init(&mut chip.delay()).unwrap();
    let (noise, before) = (
        Drawing::noise(lcd.size(), &mut Rng::with_seed(1)),
        chip.counts(),
    );
    noise.replay(&mut lcd);
    lcd.flush(&mut chip.delay()).unwrap();
    chip.glass()
        .compare(&Glass::from(&noise.rendered()))
        .unwrap();
    assert_eq!(chip.violations(), []);
    chip.counts() - before
}

fn precisely<B>(bus: impl Fn(&St7920Chip) -> B) -> Counts
where
    B: Bus<Burst> + Wiring<Burst, Error: Debug>,
{
    full_frame_with(Setup::default(), bus, St7920::with_precise_delay)
}

#[test]
fn on_any_other_delay_each_wait_takes_a_microsecond_more() {
    let (chip, sheet) = (Setup::default(), Timing::SHEET);
    let costs = [
        full_frame(chip, sheet, |chip| serial(chip, 1_000_000)),
        full_frame(chip, sheet, eight_bit),
        full_frame(chip, sheet, four_bit),
    ];
    assert_eq!(costs.map(|cost| cost.ns / 640_000), [73, 75, 78]);
}

#[test]
fn the_slowest_timing_suits_an_oscillator_of_470_khz() {
    let us = (72 * 540_u32).div_ceil(470);
    full_frame(
        Setup::default().with_execution_us(us, us),
        Timing::SLOWEST,
        four_bit,
    );
}

#[test]
fn with_a_precise_delay_bus_time_is_within_a_twentieth_of_the_execution_time() {
    let mut costs = vec![
        precisely(eight_bit),
        precisely(four_bit),
        precisely(|chip| PinSerial::new(chip.sck(), chip.sid(), chip.cs())),
        precisely(|chip| eight_bit(chip).with_busy_flag(chip.rw())),
    ];
    for hz in [223_000, 240_000, 333_333, 1_000_000, 2_000_000] {
        costs.push(precisely(|chip| serial(chip, hz)));
    }
    // Each transaction has a sync byte, which under 333 kHz does not fit within a write's time.
    for hz in [333_333, 1_000_000, 2_000_000] {
        costs.push(precisely(|chip| {
            SharedSerial::new(chip.spi_device(hz)).with_clock_hz(hz)
        }));
    }
    for cost in costs {
        assert!(
            cost.writes == 640 && cost.bus_bytes <= 32 * (2 * 20 + 5) && cost.ns <= 640 * 72 * 1050,
            "{cost:?}"
        );
    }
}

/// Three strobes follow the one that reads the flag, and they alone are a twentieth of 72 µs.
#[test]
fn polling_on_four_lines_adds_at_most_five_cycles() {
    let bus = |chip: &St7920Chip| four_bit(chip).with_busy_flag(chip.rw());
    let precise = full_frame_with(Setup::default(), bus, St7920::with_precise_delay);
    assert!(precise.ns <= 640 * (72_000 + 5 * 1200), "{precise:?}");
    let whole = full_frame(Setup::default(), Timing::SHEET, bus);
    assert!(whole.ns <= 640 * (72_000 + 5 * 6000), "{whole:?}");
}

#[test]
fn the_fast_preset_keeps_klippers_pace() {
    let chip = Setup::default().with_execution_us(20, 45);
    assert!(full_frame(chip, Timing::FAST, |chip| serial(chip, 1_000_000)).ns <= 15_200_000);
    assert!(full_frame(chip, Timing::FAST, eight_bit).ns <= 640 * 23_000);
    assert!(full_frame(chip, Timing::FAST, four_bit).ns <= 640 * 26_000);
}

#[test]
fn the_fast_preset_overruns_a_chip_at_the_sheets_pace() {
    let chip = Emulator::st7920(Setup::default());
    let mut lcd = St7920::new(eight_bit(&chip), Panel::MC144032C, Supply::FiveVolts)
        .with_timing(Timing::FAST);
    lcd.init(&mut chip.delay()).unwrap();
    assert_eq!(chip.violations()[0].rule, Rule::Busy);
}

#[test]
fn a_slow_chip_takes_custom_timing_or_the_busy_flag() {
    let slow = Setup::default().with_execution_us(105, 105);
    full_frame(slow, Timing::new(105), eight_bit);
    full_frame(slow, Timing::SHEET, |chip| {
        four_bit(chip).with_busy_flag(chip.rw())
    });
}

#[test]
fn the_busy_flag_follows_a_fast_chip() {
    let fast = Setup::default().with_execution_us(30, 30);
    let bus = |chip: &St7920Chip| eight_bit(chip).with_busy_flag(chip.rw());
    assert!(full_frame_with(fast, bus, St7920::with_precise_delay).ns < 640 * 34_000);
    assert!(full_frame(fast, Timing::SHEET, bus).ns <= 640 * (30_000 + 3 * 6000));
}

#[test]
fn a_chip_that_stays_busy_times_out() {
    let chip = Emulator::st7920(Setup::default().with_execution_us(u32::MAX, 0));
    let mut lcd = St7920::new(
        eight_bit(&chip).with_busy_flag(chip.rw()),
        Panel::MC144032C,
        Supply::FiveVolts,
    );
    assert_eq!(lcd.init(&mut chip.delay()), Err(Error::BusyTimeout));
    assert!(chip.counts().ns < 80_000_000);
}

#[test]
fn an_undeclared_clock_is_safe() {
    for hz in [100_000, 2_000_000] {
        full_frame(Setup::default(), Timing::SHEET, |chip| {
            Serial::new(chip.spi_bus(hz), chip.cs())
        });
    }
}

#[test]
fn an_spi_device_drives_cs_through_active_high() {
    full_frame(Setup::default(), Timing::SHEET, |chip| {
        let device =
            ExclusiveDevice::new(chip.spi_bus(1_000_000), ActiveHigh(chip.cs()), chip.delay());
        SharedSerial::new(device.unwrap()).with_clock_hz(1_000_000)
    });
}

#[test]
fn short_transactions_need_no_delay_in_the_device() {
    let cost = full_frame(Setup::default(), Timing::SHEET, |chip| {
        let device = ExclusiveDevice::new_no_delay(chip.spi_bus(1_000_000), ActiveHigh(chip.cs()));
        SharedSerial::new(device.unwrap())
            .with_short_transactions()
            .with_clock_hz(1_000_000)
    });
    assert_eq!((cost.bus_bytes, cost.ns), (640 * 3, 640 * 73_000));
}

#[test]
fn a_port_may_be_mixed_pins_or_a_closure() {
    full_frame(Setup::default(), Timing::SHEET, |chip| {
        let [d0, d1, d2, d3, d4, d5, d6, d7] = chip.data();
        let pins = (
            d0,
            ActiveHigh(ActiveHigh(d1)),
            d2,
            d3,
            d4,
            d5,
            ActiveHigh(ActiveHigh(d6)),
            d7,
        );
        Parallel::new(Pins::new(pins), chip.rs(), chip.e())
    });
    full_frame(Setup::default(), Timing::SHEET, |chip| {
        let mut pins = chip.data();
        let port = move |byte: u8| -> Result<(), HalError> {
            (0..8).try_for_each(|bit| pins[bit].set_state((byte >> bit & 1 != 0).into()))
        };
        Parallel::new(port, chip.rs(), chip.e())
    });
}

#[test]
fn pins_that_do_not_change_are_skipped() {
    let chip = Emulator::st7920(Setup::default());
    let mut lcd = St7920::new(eight_bit(&chip), Panel::MC144032C, Supply::FiveVolts);
    lcd.init(&mut chip.delay()).unwrap();
    let before = chip.counts();
    lcd.draw_iter([Pixel(Point::zero(), BinaryColor::On)])
        .unwrap();
    lcd.flush(&mut chip.delay()).unwrap();
    // All lines and RS for the first 0x80, RS again, one line for 0x00, and two edges of E a write.
    assert_eq!((chip.counts() - before).operations, 8 + 1 + 1 + 1 + 4 * 2);
}
