//! Short waits, in a form that real delays get right.

use embedded_hal::delay::DelayNs;

/// How finely the user's delay can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resolution {
    /// `delay_us` only, and never with 0. Under 1 µs, nrf-hal's `Timer` waits for an hour, and
    /// the timer delays of the STM32 HALs take nanoseconds for microseconds.
    Micros,
    Nanos,
}

impl Resolution {
    /// The shortest wait of at least `ns`.
    pub const fn wait(self, ns: u32) -> Wait {
        match self {
            Self::Micros if ns <= 1000 => Wait::Micros(1),
            Self::Micros => Wait::Micros(ns.div_ceil(1000)),
            Self::Nanos => Wait::Nanos(ns),
        }
    }
}

/// One call of the delay.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Wait {
    Micros(u32),
    Nanos(u32),
}

impl Wait {
    pub const fn ns(self) -> u32 {
        match self {
            Self::Micros(us) => us * 1000,
            Self::Nanos(ns) => ns,
        }
    }

    pub fn on(self, delay: &mut impl DelayNs) {
        match self {
            Self::Micros(us) => delay.delay_us(us),
            Self::Nanos(ns) => delay.delay_ns(ns),
        }
    }

    #[cfg(feature = "async")]
    pub async fn on_async(self, delay: &mut impl embedded_hal_async::delay::DelayNs) {
        match self {
            Self::Micros(us) => delay.delay_us(us).await,
            Self::Nanos(ns) => delay.delay_ns(ns).await,
        }
    }
}
