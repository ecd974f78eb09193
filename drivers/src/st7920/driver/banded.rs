//! The driver without a canvas.

use super::Chip;
use crate::{
    Supply,
    bus::{Link, NoPin},
    driver::Driver,
    st7920::{
        bus::Burst,
        panel::Panel,
        state::{State, text::NoText},
    },
};

/// What [`Banded::draw`]'s closure draws on: 6 rows of a 144-dot glass, or 7 of a 128-dot one.
pub type Band = crate::graphic::Band<28>;

/// An ST7920 in the least RAM. It keeps no picture, but has it drawn again for each band of rows,
/// and sends every band.
///
/// ```
/// use dotglass::{Supply, st7920::{Banded, Panel, Serial}};
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let (bus, mut delay) = (Serial::new(chip.spi_bus(1_000_000), chip.cs()), chip.delay());
///
/// let mut lcd = Banded::new(bus, Panel::MC144032C, Supply::FiveVolts);
/// lcd.init(&mut delay)?;
/// let disc = Circle::new(Point::new(2, 2), 28).into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
/// lcd.draw(|band| disc.draw(band), &mut delay)?;
/// # assert_eq!(chip.glass().pixel(Point::new(16, 28)), Some(BinaryColor::On));
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
pub type Banded<B, R = NoPin> = Driver<B, R, Chip<NoText>, Band>;

impl<B> Banded<B> {
    /// As [`St7920::new`](super::St7920::new).
    pub const fn new<const N: usize>(bus: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(bus, NoPin, Burst::new(supply)),
            state: State::new(Band::new(panel.width(), panel.height())),
        }
    }
}
