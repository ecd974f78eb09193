//! The preview of a [`Module`], whose driver is chosen at run time.

use std::convert::Infallible;

use dotglass::{
    Error, Lcd, Progress, Sed1520, St7032i, St7920, sed1520::StrobeBus, st7920::EightBit,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;

use super::{panels::wire_st7032i, reading::by_canvas};
use crate::{Emulator, HalError, I2c, Module, Pin, Preview, chips::st7032i, view::Controller};

/// The driver of whichever [`Module`] was given to [`Preview::new`].
#[derive(Debug)]
pub struct ModuleDriver {
    module: Module,
    rig: Rig,
}

#[derive(Debug)]
enum Rig {
    St7920(Box<St7920<EightBit<Pin>>>),
    Sed1520(Box<Sed1520<StrobeBus<Pin>>>),
    St7032i(Box<St7032i<I2c>>, Emulator<st7032i::Chip>),
}

/// Evaluates `$body` with whichever driver the rig has.
macro_rules! each {
    ($rig:expr, |$lcd:ident| $body:expr) => {
        match $rig {
            Rig::St7920($lcd) => $body,
            Rig::Sed1520($lcd) => $body,
            Rig::St7032i($lcd, _) => $body,
        }
    };
}

impl Preview {
    /// For a program that chooses its module as it runs. Any other takes [`of`](Self::of) and
    /// [`with_look`](Self::with_look), which give it all the calls of the driver.
    pub fn new(module: Module) -> Self {
        match module.controller {
            Controller::St7920 => {
                Preview::of(dotglass::st7920::Panel::MC144032C).into_module(module, Rig::St7920)
            }
            Controller::Sed1520 => {
                Preview::of(dotglass::sed1520::Panel::WG12232A).into_module(module, Rig::Sed1520)
            }
            Controller::St7032i => {
                let (driver, chip) = wire_st7032i(dotglass::st7032i::Panel::MCCOG21605D6W);
                Preview::wired(driver, &chip)
                    .into_module(module, |driver| Rig::St7032i(driver, chip))
            }
        }
    }

    /// The module.
    pub fn module(&self) -> Module {
        self.driver.module
    }

    /// Scrolls a graphic module, as its driver's `scroll` does. The ST7032i has no such call.
    pub fn scroll(&mut self, rows: i32) {
        match &mut self.driver.rig {
            Rig::St7920(lcd) => lcd.scroll(rows),
            Rig::Sed1520(lcd) => lcd.scroll(rows),
            Rig::St7032i(..) => {}
        }
    }

    /// On an ST7032i module, the driver, for its text and settings, and the emulator.
    pub fn st7032i(&mut self) -> Option<(&mut St7032i<I2c>, &Emulator<st7032i::Chip>)> {
        match &mut self.driver.rig {
            Rig::St7032i(lcd, chip) => Some((lcd, chip)),
            _ => None,
        }
    }
}

impl<D> Preview<D> {
    fn into_module(self, module: Module, rig: impl FnOnce(Box<D>) -> Rig) -> Preview {
        let rig = rig(Box::new(self.driver));
        Preview {
            driver: ModuleDriver { module, rig },
            bench: self.bench,
            look: module.look(),
            title: module.name(),
            reader: |driver, shown| {
                if let Rig::St7032i(lcd, _) = &driver.rig {
                    by_canvas(lcd.canvas(), shown);
                }
            },
            failure: self.failure,
        }
    }
}

impl OriginDimensions for ModuleDriver {
    fn size(&self) -> Size {
        each!(&self.rig, |lcd| lcd.size())
    }
}

impl DrawTarget for ModuleDriver {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        each!(&mut self.rig, |lcd| lcd.draw_iter(pixels))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        each!(&mut self.rig, |lcd| lcd.fill_contiguous(area, colors))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        each!(&mut self.rig, |lcd| lcd.fill_solid(area, color))
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        each!(&mut self.rig, |lcd| lcd.clear(color))
    }
}

impl Lcd for ModuleDriver {
    type Failure = Error<HalError>;

    fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        each!(&mut self.rig, |lcd| lcd.init(delay))
    }

    fn flush(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        each!(&mut self.rig, |lcd| lcd.flush(delay))
    }

    fn flush_slice(
        &mut self,
        budget_us: u32,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Self::Failure> {
        each!(&mut self.rig, |lcd| lcd.flush_slice(budget_us, delay))
    }

    fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        each!(&mut self.rig, |lcd| lcd.refresh(delay))
    }

    fn restore(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Failure> {
        each!(&mut self.rig, |lcd| lcd.restore(delay))
    }
}
