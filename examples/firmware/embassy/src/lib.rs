//! The delay that the programs give their display.
#![no_std]

use dotglass::bus::SpinOrYield;
use embedded_hal::delay::DelayNs;

/// Spins for short waits and sleeps for long ones.
///
/// embassy-time counts a wait from its present tick, so it can be a tick short. On most chips a
/// tick is 30.5 µs, which is a large part of a write.
pub fn delay() -> SpinOrYield<Cycles, embassy_time::Delay> {
    let per_us = embassy_rp::clocks::clk_sys_freq().div_ceil(1_000_000);
    SpinOrYield::new(Cycles { per_us }, embassy_time::Delay)
}

/// A blocking delay that counts the processor's cycles.
pub struct Cycles {
    per_us: u32,
}

impl DelayNs for Cycles {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        cortex_m::asm::delay(us.saturating_mul(self.per_us));
    }
}
