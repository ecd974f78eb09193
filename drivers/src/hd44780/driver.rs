//! The driver's public face.

use super::{Backlight, Burst, Panel, state::State};
use crate::{
    CursorStyle,
    bus::{Link, NoPin, Wiring},
    character::{CanvasScreen, GlyphScreen, Screen, TextScreen},
    driver::{self, Driver, calls},
};

/// The chip has no reset pin.
type R = NoPin;

/// An HD44780 on the bus `B`. See the [module](super) for an example.
///
/// `N` is the number of cells kept in RAM, and comes from the [`Panel`]. The screen `S` comes from
/// the constructor: see [`TextLcd`] and [`GlyphLcd`] for the two that cannot draw.
///
/// `init` works from any nibble phase, and its waits add up to 53 ms. `refresh` first brings a bus
/// that has slipped a nibble back into step. It leaves out a display shift other than 0.
pub type Hd44780<B, const N: usize = 32, S = CanvasScreen<Panel<N>, N>> = Driver<B, NoPin, Chip, S>;

/// The driver from [`new_text`](Hd44780::new_text).
pub type TextLcd<B, const N: usize = 32> = Hd44780<B, N, TextScreen<N>>;

/// That driver after [`with_glyphs`](Hd44780::with_glyphs).
pub type GlyphLcd<B, const N: usize = 32> = Hd44780<B, N, GlyphScreen<N>>;

/// The HD44780.
#[derive(Debug)]
pub struct Chip;

impl driver::Chip for Chip {
    type Packet = Burst;
    type State<P> = State<P>;

    fn picture<P>(state: &State<P>) -> &P {
        &state.screen
    }

    fn picture_mut<P>(state: &mut State<P>) -> &mut P {
        &mut state.screen
    }
}

impl<B, const N: usize> Hd44780<B, N> {
    /// A driver that is a `DrawTarget`, for a module at 3 V or 5 V. Nothing is sent until `init`.
    pub const fn new(bus: B, panel: Panel<N>) -> Self {
        Self {
            link: Link::new(bus, NoPin, Burst::EMPTY),
            state: State::new(panel.layout, CanvasScreen::new(panel.format())),
        }
    }
}

impl<B, const N: usize> TextLcd<B, N> {
    /// As [`new`](Hd44780::new), for the ROM's characters alone, in under half the flash.
    pub const fn new_text(bus: B, panel: Panel<N>) -> Self {
        Self {
            link: Link::new(bus, NoPin, Burst::EMPTY),
            state: State::new(panel.layout, TextScreen::new(panel.format())),
        }
    }

    /// Adds the CGRAM slots, for glyphs, fonts, fine bars and big digits. The screen starts blank,
    /// so call it right after `new_text`.
    pub fn with_glyphs(self) -> GlyphLcd<B, N> {
        let (layout, screen) = (self.state.layout, GlyphScreen::like(&self.state.screen));
        Driver {
            link: Link::new(self.link.bus, NoPin, Burst::EMPTY),
            state: State {
                backlight: self.state.backlight,
                ..State::new(layout, screen)
            },
        }
    }
}

impl<B, S> Driver<B, R, Chip, S> {
    /// Gives back the bus.
    pub fn release(self) -> B {
        self.link.bus
    }
}

impl<B: Wiring<Burst>, S: Screen> Driver<B, R, Chip, S> {
    calls! {
        Burst;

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

impl<B: Wiring<Burst> + Backlight, S: Screen> Driver<B, R, Chip, S> {
    /// Sets the light that `init` or `take_over` starts with. The default is on.
    #[must_use]
    pub fn with_backlight(mut self, on: bool) -> Self {
        self.state.backlight = on;
        self
    }

    calls! {
        Burst;

        /// Turns the backlight on or off.
        resume fn set_backlight / set_backlight_async(on: bool);
    }
}
