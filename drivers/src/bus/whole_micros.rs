//! An adapter for delays whose `delay_ns` is wrong.

use embedded_hal::delay::DelayNs;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelay;

/// Rounds every wait up to whole microseconds, and skips those of 0.
///
/// nrf-hal's `Timer` waits for an hour when asked for under 1 µs, and the STM32 HALs' timer delays
/// take `delay_ns` for microseconds. The drivers keep clear of both by themselves. This is for
/// code that does not: an `SpiDevice`, which hands its waits to `delay_ns`, or a bus of your own.
///
/// ```
/// use dotglass::bus::{ActiveHigh, WholeMicros};
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let (spi, cs, timer) = (chip.spi_bus(1_000_000), chip.cs(), chip.delay());
///
/// let device = ExclusiveDevice::new(spi, ActiveHigh(cs), WholeMicros(timer))?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct WholeMicros<D>(pub D);

impl<D: DelayNs> DelayNs for WholeMicros<D> {
    fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_us(self, ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        if us > 0 {
            self.0.delay_us(us);
        }
    }
}

#[cfg(feature = "async")]
impl<D: AsyncDelay> AsyncDelay for WholeMicros<D> {
    async fn delay_ns(&mut self, ns: u32) {
        AsyncDelay::delay_us(self, ns.div_ceil(1000)).await;
    }

    async fn delay_us(&mut self, us: u32) {
        if us > 0 {
            self.0.delay_us(us).await;
        }
    }
}
