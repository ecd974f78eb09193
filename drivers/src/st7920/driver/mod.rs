//! The driver's public face.

mod banded;
mod text;

use core::marker::PhantomData;

pub use banded::{Band, Banded};
use embedded_hal::digital::OutputPin;

use super::{
    bus::{Burst, Timing},
    panel::{Canvas, Panel},
    state::{
        Picture, State,
        text::{Layer, NoText, TextLayer},
    },
};
use crate::{
    Supply,
    bus::{Link, NoPin, Resolution, Wiring},
    driver::{self, Driver, Resettable, calls},
    graphic::{Frame, Marks, Memory, Rows, Shadow},
};

/// An ST7920 on the bus `B`. See the [module](crate::st7920) for an example.
///
/// `N` comes from the [`Panel`]. The reset pin `R`, the memory `M` and the text layer `T` are set
/// by the `with_` methods, which come before `init`.
///
/// `init` takes a tenth of a second.
pub type St7920<B, const N: usize = 144, R = NoPin, M = Shadow<N>, T = NoText> =
    Driver<B, R, Chip<T>, Frame<Rows, N, M>>;

/// The ST7920, with the text layer `T`.
#[derive(Debug)]
pub struct Chip<T>(PhantomData<T>);

impl<T> driver::Chip for Chip<T> {
    type Packet = Burst;
    type State<P> = State<P, T>;

    fn picture<P>(state: &State<P, T>) -> &P {
        &state.picture
    }

    fn picture_mut<P>(state: &mut State<P, T>) -> &mut P {
        &mut state.picture
    }
}

impl<T> Resettable for Chip<T> {}

impl<B, const N: usize> St7920<B, N> {
    /// A driver at the datasheet's timing. Nothing is sent until `init`.
    ///
    /// `supply` is the module's VDD, which sets the cycle time of a parallel bus.
    pub const fn new(bus: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(bus, NoPin, Burst::new(supply)),
            state: State::new(Frame::new(Canvas::new(panel))),
        }
    }
}

impl<B, const N: usize, R, T> St7920<B, N, R, Shadow<N>, T> {
    /// Keeps dirty [`Marks`] in place of the second frame.
    pub fn with_low_ram(self) -> St7920<B, N, R, Marks<N>, T> {
        St7920 {
            link: self.link.renewed(),
            state: self.state.map(|frame, text| (frame.with_marks(), text)),
        }
    }
}

impl<B, const N: usize, R, M> St7920<B, N, R, M, NoText> {
    /// Adds the chip's own text over the graphics. See [`TextLayer`].
    pub fn with_text(self) -> St7920<B, N, R, M, TextLayer> {
        let text = TextLayer::new(self.state.picture.canvas.geometry.stride().into(), N);
        St7920 {
            link: self.link.renewed(),
            state: self.state.map(|frame, _| (frame, text)),
        }
    }
}

impl<B, R, T, P> Driver<B, R, Chip<T>, P> {
    /// Sets the pace of writes.
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.link.packet.timing = timing;
        self
    }

    /// Declares that the delay's `delay_ns` is right and never short, so that waits need not be
    /// whole microseconds and one more. The timers of the RP2040, nRF, STM32 and ESP HALs are not so.
    #[must_use]
    pub const fn with_precise_delay(mut self) -> Self {
        self.link.packet.resolution = Resolution::Nanos;
        self
    }
}

impl<B: Wiring<Burst>, R: OutputPin, T: Layer, P: Picture> Driver<B, R, Chip<T>, P> {
    calls! {
        Burst;

        /// Shows or hides the whole picture. The chip keeps it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Puts the chip to sleep, or wakes it: the display off, and standby. RAM is kept.
        resume fn set_sleep / set_sleep_async(asleep: bool);
    }
}

impl<B: Wiring<Burst>, const N: usize, R: OutputPin, M: Memory<N>, T: Layer> St7920<B, N, R, M, T> {
    calls! {
        Burst;

        /// Enters or leaves standby, in which the glass is blank. Since any write ends standby,
        /// the driver enters it again after each call that sent something.
        resume fn set_standby / set_standby_async(standby: bool);

        /// Has the chip reverse text line 0 or 1, or put it back. On a 64-row panel that also
        /// reverses line 2 or 3.
        ///
        /// The chip offers only a toggle and cannot be asked, so this is the one setting that
        /// `init` and `restore` undo only through the reset pin. [`invert`](Self::invert) has the
        /// same look and no such catch.
        resume fn toggle_reverse / toggle_reverse_async(line: u8);
    }
}
