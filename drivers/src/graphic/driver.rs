//! The calls that both graphic controllers have, with a canvas or in bands.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{Band, Canvas, Frame, Layout, Memory, Rotation, draw_on};
use crate::{
    Error,
    bus::{Bus, Plan, Whole, Wiring},
    driver::{Chip, Driver},
};

/// The state of a driver whose picture is a [`Frame`].
pub trait Scroll {
    fn scroll(&mut self, rows: i32);
}

/// The state of a driver whose picture is a [`Band`].
pub trait Bands: Plan {
    /// The most rows in a band.
    fn band_rows(&self) -> u16;

    /// Plans the writes for the band as it is.
    fn send_band(&mut self);
}

impl<B, R, K: Chip, L: Layout, const N: usize, M: Memory<N>> Driver<B, R, K, Frame<L, N, M>>
where
    K::State<Frame<L, N, M>>: Scroll,
{
    /// The picture as drawn so far.
    pub fn canvas(&self) -> &Canvas<L, N> {
        &self.picture().canvas
    }

    /// Takes the picture from another canvas, as if it were drawn here: the rotation stays,
    /// and what does not fit is clipped. It is quickest from a clone of `canvas()`.
    ///
    /// If that canvas was scrolled, call `scroll` here first, or the whole picture is sent.
    pub fn set_canvas(&mut self, other: &Canvas<L, N>) {
        self.picture_mut().copy(other);
    }

    /// The dot at `point` of the canvas, or `None` outside it.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.canvas().pixel(point)
    }

    /// Turns what is drawn from now on. At 90 and 270 degrees, width and height trade places.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.picture_mut().canvas.set_rotation(rotation);
    }

    /// Flips what is drawn from now on left to right, for a glass that is seen in a mirror.
    pub fn set_mirrored(&mut self, mirrored: bool) {
        self.picture_mut().canvas.set_mirrored(mirrored);
    }

    /// From the next flush on, shows every dot as its opposite. The canvas is not changed.
    pub fn set_inverted(&mut self, inverted: bool) {
        self.picture_mut().set_inverted(inverted);
    }

    /// Flips every dot in `area` of the canvas, to highlight a menu line, say.
    pub fn invert(&mut self, area: &Rectangle) {
        self.picture_mut().pen().invert(area);
    }

    /// Moves the picture up by `rows`, or down if negative. The rows left free are off.
    ///
    /// The next flush moves the chip's start line and sends only those rows. At 90 and 270
    /// degrees the chip cannot help, and it sends all that changed.
    pub fn scroll(&mut self, rows: i32) {
        self.state.scroll(rows);
    }
}

impl<B, R, K: Chip, L, const N: usize, M> OriginDimensions for Driver<B, R, K, Frame<L, N, M>> {
    fn size(&self) -> Size {
        self.picture().canvas.size()
    }
}

/// Draws on the canvas. `clear` leaves an ST7920's text layer as it is.
impl<B, R, K: Chip, L: Layout, const N: usize, M: Memory<N>> DrawTarget
    for Driver<B, R, K, Frame<L, N, M>>
{
    draw_on!(lcd => lcd.picture_mut().pen());
}

impl<B: Wiring<K::Packet>, R: OutputPin, K: Chip, const WORDS: usize> Driver<B, R, K, Band<WORDS>>
where
    K::State<Band<WORDS>>: Bands<Packet = K::Packet>,
{
    /// Turns the pictures from now on. At 90 and 270 degrees, width and height trade places.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.picture_mut().orient(|it| it.set_rotation(rotation));
    }

    /// Flips the pictures from now on left to right, for a glass that is seen in a mirror.
    pub fn set_mirrored(&mut self, mirrored: bool) {
        self.picture_mut().orient(|it| it.set_mirrored(mirrored));
    }

    /// From the next picture on, shows every dot as its opposite.
    pub fn set_inverted(&mut self, inverted: bool) {
        self.picture_mut().set_inverted(inverted);
    }

    /// Shows what `picture` draws. It runs once for each band, on a blank one, and must draw
    /// the same each time.
    pub fn draw(
        &mut self,
        picture: impl FnMut(&mut Band<WORDS>) -> Result<(), Infallible>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        B: Bus<K::Packet>,
    {
        self.draw_area(&self.bounding_box(), picture, delay)
    }

    /// [`draw`](Self::draw), for a picture that has changed only within `area`.
    ///
    /// `picture` still draws all of it, since the chip takes dots in groups that reach past
    /// the area. The whole glass is drawn after `init`, `take_over` or an error, and after a
    /// change of rotation, mirroring or inversion.
    pub fn draw_area(
        &mut self,
        area: &Rectangle,
        mut picture: impl FnMut(&mut Band<WORDS>) -> Result<(), Infallible>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        B: Bus<K::Packet>,
    {
        // What an earlier call left undone needs the band as it is.
        self.link.run(&mut self.state, Whole, delay)?;
        let (mut left, rows) = (
            self.picture_mut().area_to_draw(area),
            self.state.band_rows(),
        );
        while self.picture_mut().advance(&mut left, rows) {
            picture(self.picture_mut())?;
            self.state.send_band();
            self.link.run(&mut self.state, Whole, delay)?;
        }
        Ok(())
    }

    /// [`draw`](Self::draw), async. If the future is dropped part-way, draw again. That
    /// starts from the top, so a timeout must allow for the whole picture.
    #[cfg(feature = "async")]
    pub async fn draw_async(
        &mut self,
        picture: impl FnMut(&mut Band<WORDS>) -> Result<(), Infallible>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        B: crate::bus::AsyncBus<K::Packet>,
    {
        self.draw_area_async(&self.bounding_box(), picture, delay)
            .await
    }

    /// [`draw_area`](Self::draw_area), async. If the future is dropped part-way, draw the
    /// area again.
    #[cfg(feature = "async")]
    pub async fn draw_area_async(
        &mut self,
        area: &Rectangle,
        mut picture: impl FnMut(&mut Band<WORDS>) -> Result<(), Infallible>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        B: crate::bus::AsyncBus<K::Packet>,
    {
        self.link.run_async(&mut self.state, Whole, delay).await?;
        let (mut left, rows) = (
            self.picture_mut().area_to_draw(area),
            self.state.band_rows(),
        );
        while self.picture_mut().advance(&mut left, rows) {
            picture(self.picture_mut())?;
            self.state.send_band();
            self.link.run_async(&mut self.state, Whole, delay).await?;
        }
        Ok(())
    }
}

impl<B, R, K: Chip, const WORDS: usize> OriginDimensions for Driver<B, R, K, Band<WORDS>> {
    fn size(&self) -> Size {
        self.picture().size()
    }
}
