//! The driver's public face.

use embedded_hal::digital::OutputPin;

use super::{Bias, Panel, bus::Message, state::State};
use crate::{
    CursorStyle, Supply,
    bus::{Link, NoPin, Wiring},
    character::{CanvasScreen, GlyphScreen, Screen, TextScreen},
    driver::{self, Driver, Resettable, calls},
};

/// An ST7032i on the I2C bus `B`, with the reset pin `R`. See the [module](super) for an example.
///
/// `N` is the number of cells kept in RAM, and comes from the [`Panel`]. The screen `S` comes from
/// the constructor: see [`TextLcd`] and [`GlyphLcd`] for the two that cannot draw.
///
/// `init` takes a quarter of a second, most of it the sheet's waits. `refresh` leaves out the
/// follower, which needs 200 ms, and a display shift other than 0.
pub type St7032i<B, R = NoPin, const N: usize = 32, S = CanvasScreen<Panel<N>, N>> =
    Driver<B, R, Chip, S>;

/// The driver from [`new_text`](St7032i::new_text).
pub type TextLcd<B, R = NoPin, const N: usize = 32> = St7032i<B, R, N, TextScreen<N>>;

/// That driver after [`with_glyphs`](St7032i::with_glyphs).
pub type GlyphLcd<B, R = NoPin, const N: usize = 32> = St7032i<B, R, N, GlyphScreen<N>>;

/// The ST7032i.
#[derive(Debug)]
pub struct Chip;

impl driver::Chip for Chip {
    type Packet = Message;
    type State<P> = State<P>;

    fn picture<P>(state: &State<P>) -> &P {
        &state.screen
    }

    fn picture_mut<P>(state: &mut State<P>) -> &mut P {
        &mut state.screen
    }
}

impl Resettable for Chip {}

impl<B, const N: usize> St7032i<B, NoPin, N> {
    /// A driver that is a `DrawTarget`, and safe at any I2C clock up to 400 kHz. Nothing is sent
    /// until `init`.
    ///
    /// `supply` has no default, because the booster that 3 V needs is not allowed at 5 V.
    pub const fn new(i2c: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(i2c, NoPin, Message::EMPTY),
            state: State::new(&panel, supply, CanvasScreen::new(panel.format())),
        }
    }
}

impl<B, const N: usize> TextLcd<B, NoPin, N> {
    /// As [`new`](St7032i::new), for the ROM's characters alone, in under half the flash.
    pub const fn new_text(i2c: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(i2c, NoPin, Message::EMPTY),
            state: State::new(&panel, supply, TextScreen::new(panel.format())),
        }
    }
}

impl<B, R, const N: usize> TextLcd<B, R, N> {
    /// Adds the CGRAM slots, for glyphs, fonts, fine bars and big digits. The screen starts blank,
    /// so call it right after `new_text`.
    pub fn with_glyphs(self) -> GlyphLcd<B, R, N> {
        Driver {
            link: Link::new(self.link.bus, self.link.reset, Message::EMPTY),
            state: self.state.with_glyphs(),
        }
    }
}

impl<B, R, S> Driver<B, R, Chip, S> {
    /// Declares the I2C clock. At 300 kHz or less, data is streamed in about half the bytes.
    /// Above 400 kHz, `init` fails.
    #[must_use]
    pub fn with_clock_hz(mut self, hz: u32) -> Self {
        self.state.target.clock_hz = Some(hz);
        self.state.validate();
        self
    }

    /// Sets the 7-bit I2C address, for a module that is not at 0x3E. Outside 0x08 to 0x77, `init`
    /// fails.
    ///
    /// ```
    /// use dotglass::{St7032i, Supply, st7032i::Panel};
    /// # let i2c = ();
    ///
    /// let lcd = St7032i::new(i2c, Panel::wide(20, 8).unwrap(), Supply::ThreeVolts)
    ///     .with_address(0x3C)
    ///     .with_contrast(40)
    ///     .with_follower_ratio(5);
    /// ```
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.state.target.address = address;
        self.state.validate();
        self
    }

    /// Sets the contrast that `init` starts with. Above 63, `init` fails.
    #[must_use]
    pub fn with_contrast(mut self, contrast: u8) -> Self {
        self.state.settings.contrast = contrast;
        self.state.validate();
        self
    }

    /// Sets the voltage follower's ratio that `init` starts with. Above 7, `init` fails.
    #[must_use]
    pub fn with_follower_ratio(mut self, ratio: u8) -> Self {
        self.state.settings.follower_ratio = ratio;
        self.state.validate();
        self
    }
}

impl<B: Wiring<Message>, R: OutputPin, S: Screen> Driver<B, R, Chip, S> {
    calls! {
        Message;

        /// Sets the contrast, 0 to 63. On most panels it starts at 4 for 3 V, or 9 for 5 V.
        resume fn set_contrast / set_contrast_async(contrast: u8);

        /// Sets the bias.
        resume fn set_bias / set_bias_async(bias: Bias);

        /// Sets the oscillator, from 0 (about 120 frames a second) to 7 (347). It starts at 4.
        resume fn set_oscillator / set_oscillator_async(frequency: u8);

        /// Sets the voltage follower's ratio, 0 to 7, or turns it off. On most panels it starts at 7
        /// for 3 V, or 4 for 5 V. The call waits the sheet's 200 ms.
        resume fn set_follower / set_follower_async(ratio: Option<u8>);

        /// Shows or hides the whole picture. The chip keeps it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Shows the text cursor on the glass. It is back in place after every flush.
        resume fn set_cursor_style / set_cursor_style_async(style: CursorStyle);

        /// Shows the first line alone, twice as tall. The hidden line still counts toward the slots.
        resume fn set_double_height / set_double_height_async(on: bool);

        /// Lights one of the icons 0 to 79, on a glass that has them. Bit `b` of address `a` in the
        /// chip's icon RAM is icon 5 × `a` + 4 − `b`.
        resume fn set_icon / set_icon_async(icon: u8, on: bool);

        /// Shows the picture moved left by `cells`, or right if negative, in a loop of 40 cells
        /// that is otherwise blank. 0 puts it back. The canvas is not changed.
        resume fn set_shift / set_shift_async(cells: i32);
    }
}
