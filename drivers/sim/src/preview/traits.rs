//! What lets a preview stand in for its driver.

use std::{
    convert::Infallible,
    fmt,
    ops::{Deref, DerefMut},
};

use dotglass::{Lcd, Progress, TextDisplay, character::Page};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelay;

#[cfg(feature = "async")]
use crate::board::hal::pause;
use crate::{Preview, PreviewError};

impl<D> Deref for Preview<D> {
    type Target = D;

    fn deref(&self) -> &D {
        &self.driver
    }
}

impl<D> DerefMut for Preview<D> {
    fn deref_mut(&mut self) -> &mut D {
        &mut self.driver
    }
}

impl<D: fmt::Write> fmt::Write for Preview<D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.driver.write_str(text)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.driver.write_fmt(arguments)
    }
}

impl<D: TextDisplay> TextDisplay for Preview<D> {
    type Cell = D::Cell;

    fn page(&self) -> &Page<D::Cell> {
        self.driver.page()
    }

    fn page_mut(&mut self) -> &mut Page<D::Cell> {
        self.driver.page_mut()
    }
}

impl<D: Lcd> OriginDimensions for Preview<D> {
    fn size(&self) -> Size {
        self.driver.size()
    }
}

impl<D: Lcd> DrawTarget for Preview<D> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.driver.draw_iter(pixels)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        self.driver.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.driver.fill_solid(area, color)
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.driver.clear(color)
    }
}

/// The waits are on the emulator's clock, whatever delay is passed. A broken rule is an error.
impl<D: Lcd<Failure: Send + Sync + 'static>> Lcd for Preview<D> {
    type Failure = PreviewError;

    fn init(&mut self, _: &mut impl DelayNs) -> Result<(), PreviewError> {
        self.call(|driver, delay| driver.init(delay)).map(drop)
    }

    fn flush(&mut self, _: &mut impl DelayNs) -> Result<(), PreviewError> {
        Self::flush(self).map(drop)
    }

    fn flush_slice(
        &mut self,
        budget_us: u32,
        _: &mut impl DelayNs,
    ) -> Result<Progress, PreviewError> {
        Ok(self
            .call(|driver, delay| driver.flush_slice(budget_us, delay))?
            .0)
    }

    fn refresh(&mut self, _: &mut impl DelayNs) -> Result<(), PreviewError> {
        self.call(|driver, delay| driver.refresh(delay)).map(drop)
    }

    fn restore(&mut self, _: &mut impl DelayNs) -> Result<(), PreviewError> {
        self.call(|driver, delay| driver.restore(delay)).map(drop)
    }
}

/// Each call is the blocking one, after an await point.
#[cfg(feature = "async")]
impl<D: Lcd<Failure: Send + Sync + 'static>> dotglass::AsyncLcd for Preview<D> {
    type Failure = PreviewError;

    async fn init_async(&mut self, _: &mut impl AsyncDelay) -> Result<(), PreviewError> {
        pause().await;
        Lcd::init(self, &mut self.delay())
    }

    async fn flush_async(&mut self, _: &mut impl AsyncDelay) -> Result<(), PreviewError> {
        pause().await;
        Lcd::flush(self, &mut self.delay())
    }

    async fn flush_slice_async(
        &mut self,
        budget_us: u32,
        _: &mut impl AsyncDelay,
    ) -> Result<Progress, PreviewError> {
        pause().await;
        Lcd::flush_slice(self, budget_us, &mut self.delay())
    }

    async fn refresh_async(&mut self, _: &mut impl AsyncDelay) -> Result<(), PreviewError> {
        pause().await;
        Lcd::refresh(self, &mut self.delay())
    }

    async fn restore_async(&mut self, _: &mut impl AsyncDelay) -> Result<(), PreviewError> {
        pause().await;
        Lcd::restore(self, &mut self.delay())
    }
}
