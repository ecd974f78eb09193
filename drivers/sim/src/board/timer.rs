//! How long the timers of real HALs wait.

const EMBASSY_TICK_HZ: u128 = 32_768;
const NS_PER_SECOND: u128 = 1_000_000_000;

/// A kind of delay, with the faults that its HAL's source shows.
///
/// ```
/// use dotglass_sim::{Emulator, Timer};
/// use embedded_hal::delay::DelayNs;
///
/// let chip = Emulator::st7920(Default::default());
/// chip.set_timer(Timer::Stm32);
/// chip.delay().delay_ns(500);
/// assert_eq!(chip.counts().ns, 500_000);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Timer {
    /// Waits just what it is asked to.
    #[default]
    Exact,
    /// nrf-hal's `Timer`. A wait is rounded down to whole microseconds, and one of none lasts
    /// until the counter wraps, over an hour.
    Nrf,
    /// The timer `Delay` of stm32f1xx-hal and stm32f4xx-hal. `delay_ns(n)` waits n microseconds.
    Stm32,
    /// embassy-time at 32,768 Hz. A wait is rounded up to ticks of 30.5 µs, but counts from the
    /// start of the present tick, so it can be nearly a tick short.
    Embassy,
    /// rp2040-hal's `Timer` and esp-hal's `Delay`. A wait is rounded up to ticks of 1 µs, but
    /// counts from the start of the present tick, so it can be nearly a tick short.
    Rp2040,
    /// The timer `Delay` of stm32f1xx-hal at 1 MHz. It is as [`Stm32`](Self::Stm32), and waits
    /// one tick fewer than asked, so `delay_us(1)` does not wait.
    Stm32f1,
}

/// A call of `DelayNs`.
#[derive(Clone, Copy)]
pub(crate) enum Wait {
    Ns(u32),
    Us(u32),
    Ms(u32),
}

impl Timer {
    /// The first four kinds. Its length is part of its type, so it does not grow.
    pub const ALL: [Self; 4] = [Self::Exact, Self::Nrf, Self::Stm32, Self::Embassy];

    /// The nanoseconds that a wait takes if it begins `now`.
    pub(crate) fn duration(self, wait: Wait, now: u64) -> u64 {
        let asked = match wait {
            Wait::Ns(ns) => u64::from(ns),
            Wait::Us(us) => u64::from(us) * 1000,
            Wait::Ms(ms) => u64::from(ms) * 1_000_000,
        };
        match (self, wait) {
            (Self::Nrf, _) if asked < 1000 => (1 << 32) * 1000,
            (Self::Nrf, _) => asked / 1000 * 1000,
            (Self::Stm32, Wait::Ns(_)) => asked * 1000,
            (Self::Stm32f1, _) => Self::Stm32.duration(wait, now).saturating_sub(1000),
            (Self::Embassy, _) => from_present_tick(asked, now, EMBASSY_TICK_HZ),
            (Self::Rp2040, _) => from_present_tick(asked, now, 1_000_000),
            (Self::Exact | Self::Stm32, _) => asked,
        }
    }
}

fn from_present_tick(ns: u64, now: u64, tick_hz: u128) -> u64 {
    let present = u128::from(now) * tick_hz / NS_PER_SECOND;
    let ticks = (u128::from(ns) * tick_hz).div_ceil(NS_PER_SECOND);
    let end = ((present + ticks) * NS_PER_SECOND).div_ceil(tick_hz);
    (end as u64).saturating_sub(now)
}
