//! The driver's public face.

use super::{Backlight, Burst, Canvas, Panel, state::State};
use crate::{
    CursorStyle,
    bus::{Bus, Link, NoPin, Wiring, calls, display_calls},
    character::{screen_methods, screen_traits},
    lcd::impl_lcd,
};

/// The chip has no reset pin.
type R = NoPin;

/// An HD44780 on the bus `B`. See the [module](super) for an example.
///
/// `N` comes from the [`Panel`].
#[derive(Debug)]
pub struct Hd44780<B, const N: usize = 32> {
    link: Link<B, R, Burst>,
    state: State<N>,
}

impl<B, const N: usize> Hd44780<B, N> {
    /// A driver for a module at 3 V or 5 V. Nothing is sent until `init`.
    pub const fn new(bus: B, panel: Panel<N>) -> Self {
        Self {
            link: Link::new(bus, NoPin, Burst::EMPTY),
            state: State::new(panel),
        }
    }

    /// Gives back the bus.
    pub fn release(self) -> B {
        self.link.bus
    }

    /// See [`Canvas::write_rom_test`](crate::character::Canvas::write_rom_test).
    pub fn write_rom_test(&mut self) {
        self.state.screen.canvas_mut().write_rom_test();
    }

    screen_methods!(B);
}

impl<B: Wiring<Burst>, const N: usize> Hd44780<B, N> {
    display_calls!(Bus<Burst>, crate::bus::AsyncBus<Burst>);

    calls! {
        Bus<Burst>, crate::bus::AsyncBus<Burst>;

        /// Sets the chip up from any state and any nibble phase, by the sheet's sequence, and
        /// shows the canvas as `restore` does. The waits add up to 53 ms.
        start fn init / init_async();

        /// Makes the glass show the canvas, sending only what differs.
        ///
        /// By default it fails with [`TooManyGlyphs`](crate::Error::TooManyGlyphs), and sends
        /// nothing, if the canvas needs more than the eight slots. See [`Policy`](super::Policy).
        resume fn flush / flush_async();

        /// Brings a bus that has slipped a nibble back into step, flushes, and sends one slice of
        /// what the chip should already hold: a line, a slot or the settings. Called from a main
        /// loop, it heals noise with no flicker. It leaves out a display shift other than 0.
        resume fn refresh / refresh_async();

        /// Brings back a display that lost power or took noise: settings, CGRAM and the canvas. If
        /// that has too many glyphs, it brings back the picture of the last flush.
        restart fn restore / restore_async();

        /// Shows or hides the whole picture. The chip keeps it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Shows the text cursor on the glass, while it is inside the panel. It is back in place
        /// after every flush.
        resume fn set_cursor_style / set_cursor_style_async(style: CursorStyle);

        /// Shows the picture moved left by `cells`, or right if negative, in a loop of 40 cells (80
        /// with one line) that is otherwise blank. 0 puts it back. The canvas is not changed.
        ///
        /// It is refused on a panel that is split or has more than two lines, where the chip would
        /// move the text from one line into another.
        resume fn set_shift / set_shift_async(cells: i32);
    }
}

impl<B: Wiring<Burst> + Backlight, const N: usize> Hd44780<B, N> {
    /// Sets the light that `init` or `take_over` starts with. The default is on.
    #[must_use]
    pub fn with_backlight(mut self, on: bool) -> Self {
        self.state.backlight = on;
        self
    }

    calls! {
        Bus<Burst>, crate::bus::AsyncBus<Burst>;

        /// Turns the backlight on or off.
        resume fn set_backlight / set_backlight_async(on: bool);
    }
}

screen_traits!(Hd44780<B>);
impl_lcd!([const N: usize] Hd44780<B, N>, Bus<Burst>, crate::bus::AsyncBus<Burst>);
