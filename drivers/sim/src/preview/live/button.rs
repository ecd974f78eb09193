//! A key as an input pin.

use std::{convert::Infallible, fmt};

use embedded_hal::digital::{ErrorType, InputPin};

use super::Key;
use crate::board::Shared;

/// An input pin that is low while its key is down, as a button to ground with a pull-up is.
///
/// A press lasts at least 100 ms, and waits up to 2 s to be read. A read takes 0.1 ms.
#[derive(Clone)]
pub struct Button {
    bench: Shared,
    key: Key,
    pressed_level: bool,
}

impl Button {
    pub(super) fn new(bench: Shared, key: Key) -> Self {
        Self {
            bench,
            key,
            pressed_level: false,
        }
    }

    /// Makes the pin high while the key is down.
    #[must_use]
    pub fn active_high(self) -> Self {
        Self {
            pressed_level: true,
            ..self
        }
    }

    fn level(&self) -> bool {
        let watcher = self.bench.borrow().watcher.clone();
        watcher.is_some_and(|watcher| watcher.is_down(self.key)) == self.pressed_level
    }

    #[cfg(feature = "async")]
    async fn reach(&self, levels: &[bool]) -> Result<(), Infallible> {
        for &level in levels {
            while self.level() != level {
                crate::board::hal::pause().await;
            }
        }
        Ok(())
    }
}

impl ErrorType for Button {
    type Error = Infallible;
}

impl InputPin for Button {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.level())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.level())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::digital::Wait for Button {
    async fn wait_for_high(&mut self) -> Result<(), Infallible> {
        self.reach(&[true]).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Infallible> {
        self.reach(&[false]).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Infallible> {
        self.reach(&[false, true]).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Infallible> {
        self.reach(&[true, false]).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Infallible> {
        self.reach(&[!self.level()]).await
    }
}

impl fmt::Debug for Button {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Button").field(&self.key).finish()
    }
}
