//! What every driver has, for an application that is generic over the chip.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;

use crate::Progress;

/// Any display of this crate, on a blocking bus. Each method is the driver's own of that name.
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

/// Implements both traits by the driver's own methods. The generics are those besides `B`.
macro_rules! impl_lcd {
    ([$($generics:tt)*] $driver:ty, $bus:path, $async_bus:path) => {
        impl<B: $bus, $($generics)*> $crate::Lcd for $driver
        where
            B::Error: core::fmt::Debug,
        {
            type Failure = $crate::Error<B::Error, $crate::bus::PinError<R>>;

            $crate::lcd::impl_lcd!(@blocking init() -> ());
            $crate::lcd::impl_lcd!(@blocking flush() -> ());
            $crate::lcd::impl_lcd!(@blocking flush_slice(budget_us) -> $crate::Progress);
            $crate::lcd::impl_lcd!(@blocking refresh() -> ());
            $crate::lcd::impl_lcd!(@blocking restore() -> ());
        }

        #[cfg(feature = "async")]
        impl<B: $async_bus, $($generics)*> $crate::AsyncLcd
            for $driver
        where
            B::Error: core::fmt::Debug,
        {
            type Failure = $crate::Error<B::Error, $crate::bus::PinError<R>>;

            $crate::lcd::impl_lcd!(@async init_async() -> ());
            $crate::lcd::impl_lcd!(@async flush_async() -> ());
            $crate::lcd::impl_lcd!(@async flush_slice_async(budget_us) -> $crate::Progress);
            $crate::lcd::impl_lcd!(@async refresh_async() -> ());
            $crate::lcd::impl_lcd!(@async restore_async() -> ());
        }
    };
    (@blocking $name:ident($($argument:ident)?) -> $output:ty) => {
        fn $name(
            &mut self,
            $($argument: u32,)?
            delay: &mut impl embedded_hal::delay::DelayNs,
        ) -> Result<$output, Self::Failure> {
            Self::$name(self, $($argument,)? delay)
        }
    };
    (@async $name:ident($($argument:ident)?) -> $output:ty) => {
        async fn $name(
            &mut self,
            $($argument: u32,)?
            delay: &mut impl embedded_hal_async::delay::DelayNs,
        ) -> Result<$output, Self::Failure> {
            Self::$name(self, $($argument,)? delay).await
        }
    };
}

pub(crate) use impl_lcd;
