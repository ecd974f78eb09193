//! The driver without a canvas.

use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;

use crate::{
    Supply,
    bus::{Bus, Link, NoPin, Wiring, calls},
    graphic::{band_methods, link_methods},
    st7920::{
        bus::{Burst, Timing},
        panel::Panel,
        state::State,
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
#[derive(Debug)]
pub struct Banded<B, R = NoPin> {
    link: Link<B, R, Burst>,
    state: State<Band>,
}

impl<B> Banded<B> {
    /// As [`St7920::new`](super::St7920::new).
    pub const fn new<const N: usize>(bus: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(bus, NoPin, Burst::new(supply)),
            state: State::new(Band::new(panel.width(), panel.height())),
        }
    }

    /// Adds the reset pin, which `init` pulses. Without it, tie RST high.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Banded<B, R> {
        Banded {
            link: self.link.with_reset(reset),
            state: self.state,
        }
    }
}

impl<B, R> Banded<B, R> {
    /// Sets the pace of writes.
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.link.packet.timing = timing;
        self
    }

    link_methods!();
}

impl<B: Wiring<Burst>, R: OutputPin> Banded<B, R> {
    band_methods!(Bus<Burst>, crate::bus::AsyncBus<Burst>);

    calls! {
        Bus<Burst>, crate::bus::AsyncBus<Burst>;

        /// Sets the chip up from any state, and blanks the glass.
        start fn init / init_async();

        /// Shows or hides the whole picture. The chip keeps it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Puts the chip to sleep, or wakes it: the display off, and standby. RAM is kept.
        resume fn set_sleep / set_sleep_async(asleep: bool);
    }
}

impl<B, R> OriginDimensions for Banded<B, R> {
    fn size(&self) -> Size {
        self.state.picture.size()
    }
}
