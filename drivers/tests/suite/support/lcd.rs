//! Any driver behind one trait object, so that a test runs on every wiring.

use std::{fmt::Debug, pin::Pin};

use dotglass::{AsyncLcd, Lcd, Progress, Rotation, bus::SpinOrYield};
use dotglass_sim::Delay;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal_async::delay::DelayNs as AsyncDelay;

use super::drawing::Drawing;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    Init,
    Flush,
    /// With a budget in microseconds.
    Slice(u32),
    Refresh,
    Restore,
    /// One of the driver's control calls, each of which leaves the picture visible.
    Control(usize),
}

/// The error is its `Debug` text.
pub type Outcome = Result<Progress, String>;
pub type Pending<'a> = Pin<Box<dyn Future<Output = Outcome> + 'a>>;

/// The delay of an async call.
pub enum Waits {
    Plain(Delay),
    Adapted(SpinOrYield<Delay, Delay>),
}

impl AsyncDelay for Waits {
    async fn delay_ns(&mut self, ns: u32) {
        match self {
            Self::Plain(delay) => delay.delay_ns(ns).await,
            Self::Adapted(delay) => delay.delay_ns(ns).await,
        }
    }

    async fn delay_us(&mut self, us: u32) {
        match self {
            Self::Plain(delay) => delay.delay_us(us).await,
            Self::Adapted(delay) => delay.delay_us(us).await,
        }
    }
}

/// What a driver has besides `Lcd` and `AsyncLcd`.
pub trait Extras {
    fn control(&mut self, index: usize, delay: &mut Delay) -> Outcome;
    fn control_async<'a>(&'a mut self, index: usize, waits: &'a mut Waits) -> Pending<'a>;
    fn controls(&self) -> usize;
    fn refresh_slices(&self) -> u8;
    fn begin_init(&mut self);
    fn waited_us(&mut self, us: u32);
    fn take_over(&mut self);
    fn pixel(&self, point: Point) -> Option<BinaryColor>;
    /// Draws one of two pictures, with all that the driver can put in one.
    fn draw_sample(&mut self, second: bool);
}

pub trait AnyLcd: Extras {
    fn call(&mut self, call: Call, delay: &mut Delay) -> Outcome;
    fn call_async(&mut self, call: Call, waits: Waits) -> Pending<'_>;
    fn size(&self) -> Size;
    fn draw(&mut self, drawing: &Drawing);
}

pub fn done(result: Result<(), impl Debug>) -> Outcome {
    told(result.map(|()| Progress::Done))
}

fn told(result: Result<Progress, impl Debug>) -> Outcome {
    result.map_err(|error| format!("{error:?}"))
}

impl<L: Lcd + AsyncLcd + Extras> AnyLcd for L {
    fn call(&mut self, call: Call, delay: &mut Delay) -> Outcome {
        match call {
            Call::Init => done(self.init(delay)),
            Call::Flush => done(self.flush(delay)),
            Call::Slice(us) => told(self.flush_slice(us, delay)),
            Call::Refresh => done(self.refresh(delay)),
            Call::Restore => done(self.restore(delay)),
            Call::Control(index) => self.control(index, delay),
        }
    }

    fn call_async(&mut self, call: Call, mut waits: Waits) -> Pending<'_> {
        Box::pin(async move {
            let waits = &mut waits;
            match call {
                Call::Init => done(self.init_async(waits).await),
                Call::Flush => done(self.flush_async(waits).await),
                Call::Slice(us) => told(self.flush_slice_async(us, waits).await),
                Call::Refresh => done(self.refresh_async(waits).await),
                Call::Restore => done(self.restore_async(waits).await),
                Call::Control(index) => self.control_async(index, waits).await,
            }
        })
    }

    fn size(&self) -> Size {
        OriginDimensions::size(self)
    }

    fn draw(&mut self, drawing: &Drawing) {
        drawing.replay(self);
    }
}

pub trait Graphic: AnyLcd {
    fn orient(&mut self, rotation: Rotation, mirrored: bool);
    fn set_inverted(&mut self, inverted: bool);
    fn invert(&mut self, area: &Rectangle);
    fn scroll(&mut self, rows: i32);
}
