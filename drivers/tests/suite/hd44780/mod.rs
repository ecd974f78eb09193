//! What the HD44780 has besides that which every driver has.

mod buses;
mod controls;
mod layout;
mod noise;
mod panels;
mod roms;

use dotglass::{
    Hd44780,
    hd44780::{Backpack, Canvas, Panel, Rom},
};
use dotglass_sim::{
    Emulator, I2c,
    hd44780::{self as sim, Setup},
};
use embedded_graphics::prelude::*;

use crate::support::rigs::Hd44780Chip;

/// One type for every size, so that the driver is compiled once.
type Lcd = Hd44780<Backpack<I2c>, 80>;

fn panel(columns: u8, lines: u8, rom: Rom) -> Panel<80> {
    Panel::new(columns, lines, rom).unwrap()
}

/// A driver on the usual backpack at 100 kHz, after `init`, with an empty trace.
fn started<const N: usize>(
    panel: Panel<N>,
    setup: Setup,
) -> (Hd44780<Backpack<I2c>, N>, Hd44780Chip) {
    let chip = Emulator::hd44780(setup.with_backpack(sim::Backpack::USUAL));
    let bus = Backpack::new(chip.i2c(100_000), 0x27).with_clock_hz(100_000);
    let mut lcd = Hd44780::new(bus, panel);
    lcd.init(&mut chip.delay()).unwrap();
    chip.take_trace();
    (lcd, chip)
}

/// The same, on the module that the panel is for.
fn module(columns: u8, lines: u8, rom: Rom) -> (Lcd, Hd44780Chip) {
    let setup = Setup::default().with_size(columns, lines).with_rom(rom);
    started(panel(columns, lines, rom), setup)
}

/// Flushes, which must break no rule and leave the canvas on the glass, dot for dot.
#[track_caller]
fn flush_exactly<const N: usize>(lcd: &mut Hd44780<Backpack<I2c>, N>, chip: &Hd44780Chip) {
    lcd.flush(&mut chip.delay()).unwrap();
    assert_shows(chip, lcd.canvas());
}

#[track_caller]
fn assert_shows<const N: usize>(chip: &Hd44780Chip, canvas: &Canvas<N>) {
    assert_eq!(chip.violations(), []);
    let glass = chip.glass();
    for point in canvas.bounding_box().points() {
        assert_eq!(
            glass.pixel(point),
            canvas.pixel(point),
            "{point}\n{glass:?}"
        );
    }
}
