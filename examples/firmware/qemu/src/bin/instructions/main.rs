//! Counts Cortex-M0 instructions, and fails if a count is over its limit.
//!
//! With `-icount shift=6`, QEMU takes 64 ns for each instruction, and SysTick counts at 16 MHz.
#![no_std]
#![no_main]

mod character;
mod drawing;
mod graphic;

use core::hint::black_box;

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_semihosting::hprintln;
use dotglass::Lcd;
use panic_semihosting as _;
use qemu::Delay;

const TICKS: u32 = 0x00FF_FFFF;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TICKS);
    timer.enable_counter();
    // SAFETY: these instructions do nothing.
    let nops = count(&mut || unsafe { core::arch::asm!(".rept 1000", "nop", ".endr") });
    assert!(
        (1000..1030).contains(&nops),
        "1000 instructions counted as {nops}"
    );

    hprintln!("| Work | Instructions |\n|---|---|");
    let within = [
        graphic::unchanged_flushes(),
        graphic::full_flushes(),
        character::flushes(),
        drawing::against_the_peer(),
        drawing::lines(),
    ];
    assert!(within == [true; 5], "a count is over its limit");
    qemu::exit()
}

#[inline(never)]
fn count(work: &mut dyn FnMut()) -> u32 {
    let start = SYST::get_current();
    black_box(work)();
    (start.wrapping_sub(SYST::get_current()) & TICKS) * 125 / 128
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
