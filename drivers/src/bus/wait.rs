//! Short waits, in a form that real delays get right.

use embedded_hal::delay::DelayNs;

/// What a delay may fall short by. rp2040-hal and esp-hal count from the present tick of their
/// timer, and stm32f1xx-hal waits one tick fewer than it is asked to.
pub(super) const TICK_US: u32 = 1;

/// How finely the user's delay can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resolution {
    /// `delay_us` only, and never with 0. Under 1 µs, nrf-hal's `Timer` waits for an hour, and
    /// the timer delays of the STM32 HALs take nanoseconds for microseconds.
    Micros,
    Nanos,
}

impl Resolution {
    /// The shortest wait of at least `ns`, which with `Micros` is a microsecond at most.
    pub const fn short(self, ns: u32) -> Wait {
        match self {
            Self::Micros => Wait::Micros(1),
            Self::Nanos => Wait::Nanos(ns),
        }
    }
}

/// One call of the delay, by the least time that it must take.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Wait {
    /// The delay is asked for a tick more.
    Micros(u32),
    Nanos(u32),
}

impl Wait {
    /// The time that the chip can count on.
    pub const fn least_ns(self) -> u32 {
        match self {
            Self::Micros(us) => us * 1000,
            Self::Nanos(ns) => ns,
        }
    }

    /// The time that the delay is asked for.
    pub const fn ns(self) -> u32 {
        match self {
            Self::Micros(us) => (us + TICK_US) * 1000,
            Self::Nanos(ns) => ns,
        }
    }

    pub fn on(self, delay: &mut impl DelayNs) {
        match self {
            Self::Micros(us) => delay.delay_us(us + TICK_US),
            Self::Nanos(ns) => delay.delay_ns(ns),
        }
    }

    #[cfg(feature = "async")]
    pub async fn on_async(self, delay: &mut impl embedded_hal_async::delay::DelayNs) {
        match self {
            Self::Micros(us) => delay.delay_us(us + TICK_US).await,
            Self::Nanos(ns) => delay.delay_ns(ns).await,
        }
    }
}
