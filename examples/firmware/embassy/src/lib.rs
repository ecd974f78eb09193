//! The delay that the programs give their display.
#![no_std]

use dotglass::bus::SpinOrYield;
use embassy_time::Delay;

/// Spins for short waits and sleeps for long ones.
///
/// embassy-time ticks at 1 MHz on the RP2040, which is fine enough to spin on. Where it ticks at
/// 32,768 Hz, as on most nRF and STM32 boards, spin on a delay that counts microseconds.
pub fn delay() -> SpinOrYield<Delay, Delay> {
    const { assert!(embassy_time::TICK_HZ >= 1_000_000) };
    SpinOrYield::new(Delay, Delay)
}
