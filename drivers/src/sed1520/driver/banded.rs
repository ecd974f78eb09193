//! The driver without a canvas.

use super::Chip;
use crate::{
    Supply,
    bus::{Link, NoPin},
    driver::Driver,
    sed1520::{bus::Access, panel::Panel, state::State},
};

/// What [`Banded::draw`]'s closure draws on: a page of 8 rows.
pub type Band = crate::graphic::Band<40>;

/// A pair of SED1520s in the least RAM. It keeps no picture, but has it drawn again for each
/// page, and sends every page.
///
/// ```
/// use dotglass::{Supply, bus::Pins, sed1520::{Banded, Panel, Parallel}};
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// # let chip = dotglass_sim::Emulator::sed1520(Default::default());
/// # let bus = Parallel::strobes(Pins::new(chip.data()), chip.a0(), chip.cs1(), chip.cs2());
/// # let mut delay = chip.delay();
///
/// let mut lcd = Banded::new(bus, Panel::WG12232A, Supply::FiveVolts);
/// lcd.init(&mut delay)?;
/// lcd.draw(|band| Pixel(Point::new(99, 20), BinaryColor::On).draw(band), &mut delay)?;
/// # assert_eq!(chip.glass().pixel(Point::new(99, 20)), Some(BinaryColor::On));
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
pub type Banded<B, R = NoPin> = Driver<B, R, Chip, Band>;

impl<B> Banded<B> {
    /// As [`Sed1520::new`](super::Sed1520::new).
    pub const fn new<const N: usize>(bus: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(bus, NoPin, Access::new(supply)),
            state: State::new(panel.windows, Band::new(N as u16, 32)),
        }
    }
}
