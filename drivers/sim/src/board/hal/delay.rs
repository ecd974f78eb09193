//! The delay.

use super::Handle;
use crate::board::{Shared, Timer, timer::Wait};

/// A delay that moves the virtual clock and returns at once.
#[derive(Clone, Debug)]
pub struct Delay {
    bench: Handle,
    /// `None` follows the emulator's.
    timer: Option<Timer>,
    /// A running show may look at the glass during its waits.
    is_watched: bool,
}

impl Delay {
    pub(crate) fn new(bench: Shared, timer: Option<Timer>) -> Self {
        let bench = Handle(bench);
        Self {
            bench,
            timer,
            is_watched: true,
        }
    }

    /// For the waits within a flush.
    pub(crate) fn unwatched(bench: Shared) -> Self {
        Self {
            is_watched: false,
            ..Self::new(bench, None)
        }
    }

    fn wait(&self, wait: Wait) {
        let mut bench = self.bench.0.borrow_mut();
        let timer = self.timer.unwrap_or(bench.timer);
        let ns = timer.duration(wait, bench.board.now());
        match bench.watcher.clone().filter(|_| self.is_watched) {
            Some(watcher) => {
                drop(bench);
                watcher.wait(ns);
            }
            None => bench.wait(ns),
        }
    }

    #[cfg(feature = "async")]
    async fn wait_async(&self, wait: Wait) {
        super::futures::pause().await;
        self.wait(wait);
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(Wait::Ns(ns));
    }

    fn delay_us(&mut self, us: u32) {
        self.wait(Wait::Us(us));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.wait(Wait::Ms(ms));
    }
}

/// If the future is dropped, no time has passed.
#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.wait_async(Wait::Ns(ns)).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.wait_async(Wait::Us(us)).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.wait_async(Wait::Ms(ms)).await;
    }
}
