//! The driver's public face.

mod banded;
mod text;

pub use banded::{Band, Banded};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;

use super::{
    bus::{Burst, Timing},
    panel::{Canvas, Panel},
    state::{
        State,
        text::{Layer, NoText, TextLayer},
    },
};
use crate::{
    Supply,
    bus::{Bus, Link, NoPin, Wiring, calls, display_calls},
    graphic::{Frame, Marks, Memory, Rows, Shadow, canvas_methods, draw_on, link_methods},
    lcd::impl_lcd,
};

/// An ST7920 on the bus `B`. See the [module](crate::st7920) for an example.
///
/// `N` comes from the [`Panel`]. The reset pin `R`, the memory `M` and the text layer `T` are set
/// by the `with_` methods, which come before `init`.
#[derive(Debug)]
pub struct St7920<B, const N: usize = 144, R = NoPin, M = Shadow<N>, T = NoText> {
    link: Link<B, R, Burst>,
    state: State<Frame<Rows, N, M>, T>,
}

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

impl<B, const N: usize, M, T> St7920<B, N, NoPin, M, T> {
    /// Adds the reset pin, which `init` and `restore` pulse. Without it, tie RST high.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> St7920<B, N, R, M, T> {
        St7920 {
            link: self.link.with_reset(reset),
            state: self.state,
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

impl<B, const N: usize, R, M: Memory<N>, T: Layer> St7920<B, N, R, M, T> {
    /// Sets the pace of writes.
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.link.packet.timing = timing;
        self
    }

    link_methods!();
    canvas_methods!();
}

impl<B: Wiring<Burst>, const N: usize, R: OutputPin, M: Memory<N>, T: Layer> St7920<B, N, R, M, T> {
    display_calls!(Bus<Burst>, crate::bus::AsyncBus<Burst>);

    calls! {
        Bus<Burst>, crate::bus::AsyncBus<Burst>;

        /// Sets the chip up from any state, and paints the canvas over its random RAM. It takes a
        /// tenth of a second.
        start fn init / init_async();

        /// Makes the glass show the canvas, sending only what differs.
        resume fn flush / flush_async();

        /// [`flush`](Self::flush), plus one slice of what the chip should already hold: a row, or
        /// the settings. Called from a main loop, it heals noise with no flicker.
        resume fn refresh / refresh_async();

        /// Brings back a display that lost power or took noise: settings, glyphs, icons, text and
        /// the canvas.
        restart fn restore / restore_async();

        /// Shows or hides the whole picture. The chip keeps it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Puts the chip to sleep, or wakes it: the display off, and standby. RAM is kept.
        resume fn set_sleep / set_sleep_async(asleep: bool);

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

impl<B, const N: usize, R, M, T> OriginDimensions for St7920<B, N, R, M, T> {
    fn size(&self) -> Size {
        self.state.picture.canvas.size()
    }
}

/// Draws on the canvas. `clear` leaves the text layer as it is.
impl<B, const N: usize, R, M: Memory<N>, T: Layer> DrawTarget for St7920<B, N, R, M, T> {
    draw_on!(lcd => lcd.state.picture.pen());
}

impl_lcd!(
    [R: OutputPin, const N: usize, M: Memory<N>, T: Layer] St7920<B, N, R, M, T>,
    Bus<Burst>, crate::bus::AsyncBus<Burst>
);
