//! The calls that both graphic controllers have.

/// For a driver whose `state` has `scroll()`, and a `Frame` as its `picture`. None uses the bus.
macro_rules! canvas_methods {
    () => {
        /// The picture as drawn so far.
        pub fn canvas(&self) -> &Canvas<N> {
            &self.state.picture.canvas
        }

        /// Takes the picture from another canvas, as if it were drawn here: the rotation stays,
        /// and what does not fit is clipped. It is quickest from a clone of `canvas()`.
        ///
        /// If that canvas was scrolled, call `scroll` here first, or the whole picture is sent.
        pub fn set_canvas(&mut self, other: &Canvas<N>) {
            self.state.picture.copy(other);
        }

        /// The dot at `point` of the canvas, or `None` outside it.
        pub fn pixel(&self, point: Point) -> Option<embedded_graphics::pixelcolor::BinaryColor> {
            self.canvas().pixel(point)
        }

        /// Turns what is drawn from now on. At 90 and 270 degrees, width and height trade places.
        pub fn set_rotation(&mut self, rotation: $crate::Rotation) {
            self.state.picture.canvas.set_rotation(rotation);
        }

        /// Flips what is drawn from now on left to right, for a glass that is seen in a mirror.
        pub fn set_mirrored(&mut self, mirrored: bool) {
            self.state.picture.canvas.set_mirrored(mirrored);
        }

        /// From the next flush on, shows every dot as its opposite. The canvas is not changed.
        pub fn set_inverted(&mut self, inverted: bool) {
            self.state.picture.set_inverted(inverted);
        }

        /// Flips every dot in `area` of the canvas, to highlight a menu line, say.
        pub fn invert(&mut self, area: &embedded_graphics::primitives::Rectangle) {
            self.state.picture.pen().invert(area);
        }

        /// Moves the picture up by `rows`, or down if negative. The rows left free are off.
        ///
        /// The next flush moves the chip's start line and sends only those rows. At 90 and 270
        /// degrees the chip cannot help, and it sends all that changed.
        pub fn scroll(&mut self, rows: i32) {
            self.state.scroll(rows);
        }
    };
}

/// For a driver whose `state` has `band_rows()` and `send_band()`, and a `Band` as its `picture`.
macro_rules! band_methods {
    ($bus:path, $async_bus:path) => {
        /// Turns the pictures from now on. At 90 and 270 degrees, width and height trade places.
        pub fn set_rotation(&mut self, rotation: $crate::Rotation) {
            self.state.picture.orient(|it| it.set_rotation(rotation));
        }

        /// Flips the pictures from now on left to right, for a glass that is seen in a mirror.
        pub fn set_mirrored(&mut self, mirrored: bool) {
            self.state.picture.orient(|it| it.set_mirrored(mirrored));
        }

        /// From the next picture on, shows every dot as its opposite.
        pub fn set_inverted(&mut self, inverted: bool) {
            self.state.picture.set_inverted(inverted);
        }

        /// Stands in for `init` on a display that is running. It sends nothing, and the old
        /// picture stays until the first `draw` replaces it.
        pub fn take_over(&mut self) {
            self.link.take_over(&mut self.state);
        }

        /// Shows what `picture` draws. It runs once for each band, on a blank one, and must draw
        /// the same each time.
        pub fn draw(
            &mut self,
            picture: impl FnMut(&mut Band) -> Result<(), core::convert::Infallible>,
            delay: &mut impl embedded_hal::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, R::Error>>
        where
            B: $bus,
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
            area: &embedded_graphics::primitives::Rectangle,
            mut picture: impl FnMut(&mut Band) -> Result<(), core::convert::Infallible>,
            delay: &mut impl embedded_hal::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, R::Error>>
        where
            B: $bus,
        {
            // What an earlier call left undone needs the band as it is.
            self.link.run(&mut self.state, $crate::bus::Whole, delay)?;
            let (mut left, rows) = (
                self.state.picture.area_to_draw(area),
                self.state.band_rows(),
            );
            while self.state.picture.advance(&mut left, rows) {
                picture(&mut self.state.picture)?;
                self.state.send_band();
                self.link.run(&mut self.state, $crate::bus::Whole, delay)?;
            }
            Ok(())
        }

        /// [`draw`](Self::draw), async. If the future is dropped part-way, draw again. That
        /// starts from the top, so a timeout must allow for the whole picture.
        #[cfg(feature = "async")]
        pub async fn draw_async(
            &mut self,
            picture: impl FnMut(&mut Band) -> Result<(), core::convert::Infallible>,
            delay: &mut impl embedded_hal_async::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, R::Error>>
        where
            B: $async_bus,
        {
            self.draw_area_async(&self.bounding_box(), picture, delay)
                .await
        }

        /// [`draw_area`](Self::draw_area), async. If the future is dropped part-way, draw the
        /// area again.
        #[cfg(feature = "async")]
        pub async fn draw_area_async(
            &mut self,
            area: &embedded_graphics::primitives::Rectangle,
            mut picture: impl FnMut(&mut Band) -> Result<(), core::convert::Infallible>,
            delay: &mut impl embedded_hal_async::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, R::Error>>
        where
            B: $async_bus,
        {
            self.link
                .run_async(&mut self.state, $crate::bus::Whole, delay)
                .await?;
            let (mut left, rows) = (
                self.state.picture.area_to_draw(area),
                self.state.band_rows(),
            );
            while self.state.picture.advance(&mut left, rows) {
                picture(&mut self.state.picture)?;
                self.state.send_band();
                self.link
                    .run_async(&mut self.state, $crate::bus::Whole, delay)
                    .await?;
            }
            Ok(())
        }
    };
}

/// For a driver whose `link` has a packet with a `resolution`.
macro_rules! link_methods {
    () => {
        /// Declares that the delay's `delay_ns` is right, so that waits need not be whole
        /// microseconds. It is not on nrf-hal's `Timer`, or on the STM32 HALs' timers.
        #[must_use]
        pub const fn with_precise_delay(mut self) -> Self {
            self.link.packet.resolution = $crate::bus::Resolution::Nanos;
            self
        }

        /// Gives back the bus and the reset pin.
        pub fn release(self) -> (B, R) {
            (self.link.bus, self.link.reset)
        }
    };
}

pub(crate) use {band_methods, canvas_methods, link_methods};
