//! The driver's public face.

mod banded;
mod read;

pub use banded::{Band, Banded};
use embedded_hal::digital::OutputPin;
pub use read::Status;

use super::{
    bus::Access,
    panel::{Canvas, Panel},
    state::{Picture, State},
};
use crate::{
    Supply,
    bus::{Link, NoPin, Resolution, Wiring},
    driver::{self, Driver, Resettable, calls},
    graphic::{Frame, Marks, Memory, Pages, Shadow},
};

/// A pair of SED1520s on the bus `B`. See the [module](crate::sed1520) for an example.
///
/// `N` comes from the [`Panel`]. The reset pin `R` and the memory `M` are set by the `with_`
/// methods, which come before `init`.
///
/// RES picks the chips' bus family by its resting level: high, or low for
/// [`Family80`](crate::sed1520::Family80).
pub type Sed1520<B, const N: usize = 122, R = NoPin, M = Shadow<N>> =
    Driver<B, R, Chip, Frame<Pages, N, M>>;

/// A pair of SED1520s.
#[derive(Debug)]
pub struct Chip;

impl driver::Chip for Chip {
    type Packet = Access;
    type State<P> = State<P>;

    fn picture<P>(state: &State<P>) -> &P {
        &state.picture
    }

    fn picture_mut<P>(state: &mut State<P>) -> &mut P {
        &mut state.picture
    }
}

impl Resettable for Chip {}

impl<B, const N: usize> Sed1520<B, N> {
    /// A driver. Nothing is sent until `init`.
    ///
    /// `supply` is the module's VDD, which sets the cycle time.
    pub const fn new(bus: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(bus, NoPin, Access::new(supply)),
            state: State::new(panel.windows, Frame::new(Canvas::new(panel))),
        }
    }
}

impl<B, const N: usize, R> Sed1520<B, N, R, Shadow<N>> {
    /// Keeps dirty [`Marks`] in place of the second frame.
    pub fn with_low_ram(self) -> Sed1520<B, N, R, Marks<N>> {
        Sed1520 {
            link: self.link.renewed(),
            state: self.state.with_marks(),
        }
    }
}

impl<B, R, P> Driver<B, R, Chip, P> {
    /// Declares that the delay's `delay_ns` is right and never short, so that waits need not be
    /// whole microseconds and one more. The timers of the RP2040, nRF, STM32 and ESP HALs are not so.
    #[must_use]
    pub const fn with_precise_delay(mut self) -> Self {
        self.link.packet.resolution = Resolution::Nanos;
        self
    }
}

impl<B: Wiring<Access>, R: OutputPin, P: Picture> Driver<B, R, Chip, P> {
    calls! {
        Access;

        /// Shows or hides the whole picture. The chips keep it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Enters or leaves the power-save mode: the display off, with static drive. RAM is kept.
        resume fn set_sleep / set_sleep_async(asleep: bool);
    }
}

impl<B: Wiring<Access>, const N: usize, R: OutputPin, M: Memory<N>> Sed1520<B, N, R, M> {
    calls! {
        Access;

        /// Turns static drive on or off. With the display on, it lights every dot.
        resume fn set_static_drive / set_static_drive_async(on: bool);
    }
}
