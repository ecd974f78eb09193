//! A 192x64 module. It is two ST7920s, one above the other, that share every line but E.

use std::{cell::RefCell, convert::Infallible};

use dotglass::{
    St7920, Supply,
    bus::Pins,
    st7920::{Panel, Parallel},
};
use dotglass_sim::{Emulator, Module, st7920::Setup};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_10X20},
    pixelcolor::BinaryColor::{self, On},
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
    text::Text,
};
use embedded_hal::digital::{ErrorType, OutputPin};

/// Lends one pin to both drivers.
struct Shared<'a, P>(&'a RefCell<P>);

impl<P: ErrorType> ErrorType for Shared<'_, P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for Shared<'_, P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.borrow_mut().set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.borrow_mut().set_high()
    }
}

fn picture(
    target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>,
) -> Result<(), Infallible> {
    let ring = Circle::new(Point::new(4, 4), 56);
    ring.into_styled(PrimitiveStyle::with_stroke(On, 3))
        .draw(target)?;
    Text::new(
        "192 x 64",
        Point::new(70, 38),
        MonoTextStyle::new(&FONT_10X20, On),
    )
    .draw(target)?;
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the pins and the delay come from its HAL.
    let setup = Setup::default().with_size(192, 32);
    let upper = Emulator::st7920(setup);
    let lower = upper.beside(setup);
    let (data, rs, mut delay) = (
        upper.data().map(RefCell::new),
        RefCell::new(upper.rs()),
        upper.delay(),
    );

    let mut halves = [upper.e(), lower.e()].map(|e| {
        let bus = Parallel::new(Pins::new(data.each_ref().map(Shared)), Shared(&rs), e);
        St7920::new(bus, Panel::DOTS_192X32, Supply::FiveVolts)
    });
    for (half, top) in halves.iter_mut().zip([0, 32]) {
        half.init(&mut delay)?;
        picture(&mut half.translated(Point::new(0, -top)))?;
        half.flush(&mut delay)?;
    }

    for chip in [upper, lower] {
        print!("{}", Module::MC144032C.terminal(&chip.glass()));
        assert_eq!(chip.violations(), []);
    }
    Ok(())
}
