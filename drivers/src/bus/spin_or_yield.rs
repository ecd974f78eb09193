//! An adapter for executors whose timer is too coarse for a bus.

use core::task::Poll;

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelay;

/// Waits from this long go to the timer. It is also the longest spin without a yield.
const LONG_US: u32 = 1000;
/// A timer counts from its present tick, so it may be a tick short: 30.5 µs at 32,768 Hz.
const TICK_US: u32 = 31;
/// Shorter waits may lie within a strobe, where no other task should get the lines.
const BETWEEN_WRITES_US: u32 = 10;

/// An async delay for an executor with a coarse timer, such as embassy-time at 32,768 Hz.
///
/// Waits under 1 ms spin on the blocking delay `S`, which must count microseconds. Longer
/// ones sleep on `T`, for a tick more. After about a millisecond of spinning, other tasks get
/// a turn.
///
/// ```
/// use dotglass::{St7920, Supply, bus::SpinOrYield, st7920::{Panel, Serial}};
/// # use dotglass_sim::{Emulator, Timer, block_on};
/// # let chip = Emulator::st7920(Default::default());
/// # let bus = Serial::new(chip.spi_bus(1_000_000), chip.cs()).with_clock_hz(1_000_000);
/// # let (systick, embassy) = (chip.delay_of(Timer::Exact), chip.delay_of(Timer::Embassy));
/// # block_on(async {
///
/// let mut delay = SpinOrYield::new(systick, embassy);
/// let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts);
/// lcd.init_async(&mut delay).await
/// # }).unwrap();
/// # assert_eq!(chip.violations(), []);
/// ```
#[derive(Clone, Debug)]
pub struct SpinOrYield<S, T> {
    spin: S,
    timer: T,
    spun_us: u32,
}

impl<S, T> SpinOrYield<S, T> {
    /// From a blocking delay whose tick is a microsecond or finer, and the executor's timer, whose
    /// tick is 32,768 Hz or finer.
    pub const fn new(spin: S, timer: T) -> Self {
        Self {
            spin,
            timer,
            spun_us: 0,
        }
    }

    /// Gives back the two delays.
    pub fn release(self) -> (S, T) {
        (self.spin, self.timer)
    }
}

impl<S: DelayNs, T: AsyncDelay> AsyncDelay for SpinOrYield<S, T> {
    async fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000)).await;
    }

    async fn delay_us(&mut self, us: u32) {
        if us >= LONG_US {
            self.spun_us = 0;
            return self.timer.delay_us(us.saturating_add(TICK_US)).await;
        }
        if self.spun_us >= LONG_US && us >= BETWEEN_WRITES_US {
            self.spun_us = 0;
            yield_once().await;
        }
        self.spun_us = self.spun_us.saturating_add(us);
        if us > 0 {
            self.spin.delay_us(us);
        }
    }
}

async fn yield_once() {
    let mut yielded = false;
    core::future::poll_fn(|context| {
        if core::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
