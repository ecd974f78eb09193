//! The driver without a canvas.

use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;

use crate::{
    Supply,
    bus::{Bus, Link, NoPin, Wiring, calls},
    graphic::{band_methods, link_methods},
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
#[derive(Debug)]
pub struct Banded<B, R = NoPin> {
    link: Link<B, R, Access>,
    state: State<Band>,
}

impl<B> Banded<B> {
    /// As [`Sed1520::new`](super::Sed1520::new).
    pub const fn new<const N: usize>(bus: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(bus, NoPin, Access::new(supply)),
            state: State::new(panel.windows, Band::new(N as u16, 32)),
        }
    }

    /// As [`Sed1520::with_reset`](super::Sed1520::with_reset).
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Banded<B, R> {
        Banded {
            link: self.link.with_reset(reset),
            state: self.state,
        }
    }
}

impl<B, R> Banded<B, R> {
    link_methods!();
}

impl<B: Wiring<Access>, R: OutputPin> Banded<B, R> {
    band_methods!(Bus<Access>, crate::bus::AsyncBus<Access>);

    calls! {
        Bus<Access>, crate::bus::AsyncBus<Access>;

        /// Sets both chips up from any state, and blanks the glass.
        start fn init / init_async();

        /// Shows or hides the whole picture. The chips keep it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Enters or leaves the power-save mode: the display off, with static drive. RAM is kept.
        resume fn set_sleep / set_sleep_async(asleep: bool);
    }
}

impl<B, R> OriginDimensions for Banded<B, R> {
    fn size(&self) -> Size {
        self.state.picture.size()
    }
}
