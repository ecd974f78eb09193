//! A full 144x32 frame on each ST7920 bus.

use std::fmt::Debug;

use dotglass::{
    St7920, Supply,
    bus::{Bus, Pins},
    st7920::{Burst, Panel, Parallel, PinSerial, Serial, SharedSerial, Timing},
};
use dotglass_sim::{Emulator, Glass, st7920::Setup};
use embedded_graphics::prelude::*;

use crate::{
    Result,
    peer::Chip,
    traffic::observed,
    workloads::{Frame, copy, noise},
};

/// Each timing, and the execution times of a chip that just keeps up with it.
const PACES: [(Timing, u32, u32); 2] = [(Timing::SHEET, 72, 72), (Timing::FAST, 20, 45)];

pub fn report() -> Result {
    println!("\nA full 144x32 frame, and its time as a multiple of the chip's execution time\n");
    println!("| Bus | Serial bytes | `Timing::SHEET` | `Timing::FAST` |\n|---|---|---|---|");
    let eight = |chip: &Chip| Parallel::new(Pins::new(chip.data()), chip.rs(), chip.e());
    let four = |chip: &Chip| Parallel::new(Pins::new(chip.upper_data()), chip.rs(), chip.e());
    let serial = |chip: &Chip, hz: u32| Serial::new(chip.spi_bus(hz), chip.cs()).with_clock_hz(hz);
    row("8-bit", eight)?;
    row("4-bit", four)?;
    row("8-bit, busy flag", |chip| {
        eight(chip).with_busy_flag(chip.rw())
    })?;
    row("4-bit, busy flag", |chip| {
        four(chip).with_busy_flag(chip.rw())
    })?;
    row_with(
        "8-bit, busy flag, precise delay",
        St7920::with_precise_delay,
        |chip| eight(chip).with_busy_flag(chip.rw()),
    )?;
    row_with(
        "4-bit, busy flag, precise delay",
        St7920::with_precise_delay,
        |chip| four(chip).with_busy_flag(chip.rw()),
    )?;
    row("Serial, 1 MHz", |chip| serial(chip, 1_000_000))?;
    row("`SpiDevice`, 1 MHz", |chip| {
        SharedSerial::new(chip.spi_device(1_000_000)).with_clock_hz(1_000_000)
    })?;
    row("Serial on pins", |chip| {
        PinSerial::new(chip.sck(), chip.sid(), chip.cs())
    })
}

fn row<B: Bus<Burst, Error: Debug + 'static>>(name: &str, bus: impl Fn(&Chip) -> B) -> Result {
    row_with(name, |lcd| lcd, bus)
}

fn row_with<B: Bus<Burst, Error: Debug + 'static>>(
    name: &str,
    option: fn(St7920<B>) -> St7920<B>,
    bus: impl Fn(&Chip) -> B,
) -> Result {
    let (mut cells, mut bytes) = (Vec::new(), 0);
    for (timing, write_us, sync_us) in PACES {
        let chip = Emulator::st7920(Setup::default().with_execution_us(write_us, sync_us));
        let lcd = St7920::new(bus(&chip), Panel::MC144032C, Supply::FiveVolts);
        let mut lcd = option(lcd.with_timing(timing));
        let mut frame = Frame::new(lcd.size());
        lcd.init(&mut chip.delay())?;
        noise(&mut frame, 0)?;
        copy(&frame, &mut lcd)?;
        let (cost, glass) = observed(&chip, || Ok(lcd.flush(&mut chip.delay())?))?;
        glass.compare(&Glass::from(&frame))?;
        // What is not a nibble is a sync byte.
        let syncs = cost.bus_bytes.saturating_sub(2 * cost.writes);
        let least_us = cost.writes * u64::from(write_us) + syncs * u64::from(sync_us - write_us);
        cells.push(format!(
            "{:.2} ms ({:.3})",
            cost.ns as f64 / 1e6,
            cost.ns as f64 / 1e3 / least_us as f64
        ));
        bytes = cost.bus_bytes;
    }
    println!("| {name} | {bytes} | {} |", cells.join(" | "));
    Ok(())
}
