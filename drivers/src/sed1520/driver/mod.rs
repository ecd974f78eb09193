//! The driver's public face.

mod banded;
mod read;

pub use banded::{Band, Banded};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
pub use read::Status;

use super::{
    bus::Access,
    panel::{Canvas, Panel},
    state::State,
};
use crate::{
    Supply,
    bus::{Bus, Link, NoPin, Wiring, calls, display_calls},
    graphic::{Frame, Marks, Memory, Pages, Shadow, canvas_methods, draw_on, link_methods},
    lcd::impl_lcd,
};

/// A pair of SED1520s on the bus `B`. See the [module](crate::sed1520) for an example.
///
/// `N` comes from the [`Panel`]. The reset pin `R` and the memory `M` are set by the `with_`
/// methods, which come before `init`.
#[derive(Debug)]
pub struct Sed1520<B, const N: usize = 122, R = NoPin, M = Shadow<N>> {
    link: Link<B, R, Access>,
    state: State<Frame<Pages, N, M>>,
}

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

impl<B, const N: usize, M> Sed1520<B, N, NoPin, M> {
    /// Adds the reset pin, which `init` and `restore` pulse. Its resting level picks the chips'
    /// bus family, so without it, tie RES high, or low for [`Family80`](crate::sed1520::Family80).
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Sed1520<B, N, R, M> {
        Sed1520 {
            link: self.link.with_reset(reset),
            state: self.state,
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

impl<B, const N: usize, R, M: Memory<N>> Sed1520<B, N, R, M> {
    link_methods!();
    canvas_methods!();
}

impl<B: Wiring<Access>, const N: usize, R: OutputPin, M: Memory<N>> Sed1520<B, N, R, M> {
    display_calls!(Bus<Access>, crate::bus::AsyncBus<Access>);

    calls! {
        Bus<Access>, crate::bus::AsyncBus<Access>;

        /// Sets both chips up from any state, and paints the canvas over their random RAM.
        start fn init / init_async();

        /// Makes the glass show the canvas, sending only what differs.
        resume fn flush / flush_async();

        /// [`flush`](Self::flush), plus the settings and one page that the chips should already
        /// hold. Called from a main loop, it heals noise with no flicker.
        resume fn refresh / refresh_async();

        /// Brings back a display that lost power or took noise: the settings and the canvas.
        restart fn restore / restore_async();

        /// Shows or hides the whole picture. The chips keep it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Turns static drive on or off. With the display on, it lights every dot.
        resume fn set_static_drive / set_static_drive_async(on: bool);

        /// Enters or leaves the power-save mode: the display off, with static drive. RAM is kept.
        resume fn set_sleep / set_sleep_async(asleep: bool);
    }
}

impl<B, const N: usize, R, M> OriginDimensions for Sed1520<B, N, R, M> {
    fn size(&self) -> Size {
        self.state.picture.canvas.size()
    }
}

impl<B, const N: usize, R, M: Memory<N>> DrawTarget for Sed1520<B, N, R, M> {
    draw_on!(lcd => lcd.state.picture.pen());
}

impl_lcd!(
    [R: OutputPin, const N: usize, M: Memory<N>] Sed1520<B, N, R, M>,
    Bus<Access>, crate::bus::AsyncBus<Access>
);
