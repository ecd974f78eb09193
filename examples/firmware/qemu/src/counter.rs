//! Counts instructions.
//!
//! With `-icount shift=6`, QEMU takes 64 ns for each instruction, and SysTick counts at 16 MHz.

use core::hint::black_box;

use cortex_m::peripheral::{SYST, syst::SystClkSource};

const TICKS: u32 = 0x00FF_FFFF;

/// Starts SysTick, and checks that it counts instructions. Call it once.
pub fn start_counting() {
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
}

/// The instructions that `work` takes.
#[inline(never)]
pub fn count(work: &mut dyn FnMut()) -> u32 {
    let start = SYST::get_current();
    black_box(work)();
    (start.wrapping_sub(SYST::get_current()) & TICKS) * 125 / 128
}
