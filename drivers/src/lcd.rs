//! What every driver has, for an application that is generic over the chip.

use core::{convert::Infallible, fmt::Debug};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use crate::{
    Error, Progress,
    bus::Bus,
    driver::{Chip, Driver, Flush},
};

/// Any display of this crate that is a `DrawTarget`, on a blocking bus. Each method is the driver's own of that name.
///
/// ```
/// use dotglass::{Lcd, graphic::TestPattern};
/// use embedded_graphics::prelude::*;
/// use embedded_hal::delay::DelayNs;
///
/// fn start<L: Lcd>(lcd: &mut L, delay: &mut impl DelayNs) -> Result<(), L::Failure> {
///     lcd.init(delay)?;
///     TestPattern.draw(lcd)?;
///     lcd.flush(delay)
/// }
/// # use dotglass::{St7920, Supply, st7920::{Panel, Serial}};
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let bus = Serial::new(chip.spi_bus(1_000_000), chip.cs());
/// # start(&mut St7920::new(bus, Panel::MC144032C, Supply::FiveVolts), &mut chip.delay()).unwrap();
/// ```
pub trait Lcd: DrawTarget<Color = BinaryColor, Error = Infallible> + OriginDimensions {
    /// The driver's [`Error`](crate::Error). `?` turns the result of drawing into it too.
    type Failure: core::error::Error + From<Infallible>;

    /// Sets the chip up from any state, and shows the canvas.
    fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure>;

    /// Makes the glass show the canvas.
    fn flush(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure>;

    /// The same, for at most `budget_us` of bus time.
    fn flush_slice(
        &mut self,
        budget_us: u32,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Self::Failure>;

    /// Flushes, and sends again a small part of what the chip should already hold.
    fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure>;

    /// Brings back a display that lost power or took noise.
    fn restore(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure>;
}

#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelay;

/// [`Lcd`], on an async bus.
#[cfg(feature = "async")]
#[allow(
    async_fn_in_trait,
    reason = "embedded-hal-async's futures are not Send either"
)]
pub trait AsyncLcd: DrawTarget<Color = BinaryColor, Error = Infallible> + OriginDimensions {
    /// As [`Lcd::Failure`].
    type Failure: core::error::Error + From<Infallible>;

    /// [`Lcd::init`], async.
    async fn init_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure>;

    /// [`Lcd::flush`], async.
    async fn flush_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure>;

    /// [`Lcd::flush_slice`], async.
    async fn flush_slice_async(
        &mut self,
        budget_us: u32,
        delay: &mut impl AsyncDelay,
    ) -> Result<Progress, Self::Failure>;

    /// [`Lcd::refresh`], async.
    async fn refresh_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure>;

    /// [`Lcd::restore`], async.
    async fn restore_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure>;
}

impl<B: Bus<K::Packet, Error: Debug>, R: OutputPin, K: Chip, P> Lcd for Driver<B, R, K, P>
where
    Self: DrawTarget<Color = BinaryColor, Error = Infallible> + OriginDimensions,
    K::State<P>: Flush<Packet = K::Packet>,
{
    type Failure = Error<B::Error, R::Error>;

    fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        Self::init(self, delay)
    }

    fn flush(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        Self::flush(self, delay)
    }

    fn flush_slice(
        &mut self,
        budget_us: u32,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Self::Failure> {
        Self::flush_slice(self, budget_us, delay)
    }

    fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        Self::refresh(self, delay)
    }

    fn restore(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        Self::restore(self, delay)
    }
}

#[cfg(feature = "async")]
impl<B: crate::bus::AsyncBus<K::Packet, Error: Debug>, R: OutputPin, K: Chip, P> AsyncLcd
    for Driver<B, R, K, P>
where
    Self: DrawTarget<Color = BinaryColor, Error = Infallible> + OriginDimensions,
    K::State<P>: Flush<Packet = K::Packet>,
{
    type Failure = Error<B::Error, R::Error>;

    async fn init_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure> {
        Self::init_async(self, delay).await
    }

    async fn flush_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure> {
        Self::flush_async(self, delay).await
    }

    async fn flush_slice_async(
        &mut self,
        budget_us: u32,
        delay: &mut impl AsyncDelay,
    ) -> Result<Progress, Self::Failure> {
        Self::flush_slice_async(self, budget_us, delay).await
    }

    async fn refresh_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure> {
        Self::refresh_async(self, delay).await
    }

    async fn restore_async(&mut self, delay: &mut impl AsyncDelay) -> Result<(), Self::Failure> {
        Self::restore_async(self, delay).await
    }
}
