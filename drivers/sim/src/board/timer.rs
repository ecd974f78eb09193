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
}

/// A call of `DelayNs`.
#[derive(Clone, Copy)]
pub(crate) enum Wait {
    Ns(u32),
    Us(u32),
    Ms(u32),
}

impl Timer {
    /// Every kind.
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
            (Self::Embassy, _) => {
                let present = u128::from(now) * EMBASSY_TICK_HZ / NS_PER_SECOND;
                let ticks = (u128::from(asked) * EMBASSY_TICK_HZ).div_ceil(NS_PER_SECOND);
                let end = ((present + ticks) * NS_PER_SECOND).div_ceil(EMBASSY_TICK_HZ);
                (end as u64).saturating_sub(now)
            }
            (Self::Exact | Self::Stm32, _) => asked,
        }
    }
}
