//! Counts Cortex-M0 instructions, and fails if a count is over its limit.
#![no_std]
#![no_main]

mod character;
mod drawing;
mod graphic;
mod readable;

use core::hint::black_box;

use cortex_m_semihosting::hprintln;
use dotglass::Lcd;
use panic_semihosting as _;
use qemu::{Delay, count};

#[cortex_m_rt::entry]
fn main() -> ! {
    qemu::start_counting();
    hprintln!("| Work | Instructions |\n|---|---|");
    let within = [
        graphic::unchanged_flushes(),
        graphic::full_flushes(),
        character::flushes(),
        readable::screens(),
        drawing::against_the_peer(),
        drawing::lines(),
    ];
    assert!(!within.contains(&false), "a count is over its limit");
    qemu::exit()
}

/// Prints a count, and tells whether it is within its `limit`, which guards against accidents.
fn row(name: &str, instructions: u32, limit: u32) -> bool {
    hprintln!("| {} | {} |", name, instructions);
    within(instructions, limit)
}

fn within(instructions: u32, limit: u32) -> bool {
    if instructions > limit {
        hprintln!("{} is over the limit of {}", instructions, limit);
    }
    instructions <= limit
}

/// A flush after the same picture was drawn again.
fn unchanged<L: Lcd>(lcd: &mut L, draw: impl Fn(&mut L)) -> u32 {
    lcd.init(&mut Delay).unwrap();
    let [_, again] = [(); 2].map(|()| {
        draw(lcd);
        count(&mut || black_box(&mut *lcd).flush(&mut Delay).unwrap())
    });
    again
}
