//! The calls that every character driver has and that send nothing.

/// For a driver `Driver<B, R, N>` whose `state` has a `screen`, where `Canvas<N>` is in scope.
macro_rules! screen_methods {
    () => {
        /// Chooses what `flush` does when the slots run out.
        #[inline(always)] // As for `Policy::fallback`.
        pub fn set_policy(&mut self, policy: $crate::character::Policy) {
            self.state.screen.set_policy(policy);
        }

        /// The column and line of each cell that the last flush showed with wrong dots.
        pub fn approximated(&self) -> impl Iterator<Item = (u8, u8)> + use<B, R, N> {
            self.state.screen.approximated()
        }

        /// The picture as drawn so far.
        pub fn canvas(&self) -> &Canvas<N> {
            self.state.screen.canvas()
        }

        /// Takes the picture and the cursor from another canvas. The panel and the font stay, so
        /// the other canvas needs a font of its own.
        pub fn set_canvas(&mut self, other: &Canvas<N>) {
            self.state.screen.canvas_mut().copy_from(other);
        }

        /// See [`Canvas::pixel`](crate::character::Canvas::pixel).
        pub fn pixel(
            &self,
            point: embedded_graphics::geometry::Point,
        ) -> Option<embedded_graphics::pixelcolor::BinaryColor> {
            self.canvas().pixel(point)
        }

        /// See [`Canvas::slots_needed`](crate::character::Canvas::slots_needed). It sends nothing.
        pub fn slots_needed(&self) -> u8 {
            self.canvas().slots_needed()
        }

        /// See [`Canvas::set_font`](crate::character::Canvas::set_font).
        pub fn set_font(&mut self, font: &'static $crate::Font<'static>) {
            self.state.screen.canvas_mut().set_font(font);
        }

        /// See [`Canvas::set_cursor`](crate::character::Canvas::set_cursor). A visible cursor
        /// moves there on the next flush.
        pub fn set_cursor(&mut self, column: u8, line: u8) {
            self.state.screen.set_cursor(column, line);
        }

        /// The cursor's column and line.
        pub fn cursor(&self) -> (u8, u8) {
            self.canvas().cursor()
        }

        /// See [`Canvas::print`](crate::character::Canvas::print).
        pub fn print(&mut self, text: &str) -> $crate::Printed {
            self.state.screen.canvas_mut().print(text)
        }

        /// See [`Canvas::put_glyph`](crate::character::Canvas::put_glyph).
        pub fn put_glyph(&mut self, glyph: $crate::character::Glyph) {
            self.state.screen.canvas_mut().put_glyph(glyph);
        }

        /// See [`Canvas::put_code`](crate::character::Canvas::put_code).
        pub fn put_code(&mut self, code: u8) -> Result<(), $crate::OutOfRange> {
            self.state.screen.canvas_mut().put_code(code)
        }
    };
}

/// The traits for drawing and writing, for the same driver.
macro_rules! screen_traits {
    ($driver:ident) => {
        impl<B, R, const N: usize> embedded_graphics::geometry::OriginDimensions
            for $driver<B, R, N>
        {
            fn size(&self) -> embedded_graphics::geometry::Size {
                self.canvas().size()
            }
        }

        impl<B, R, const N: usize> embedded_graphics::draw_target::DrawTarget for $driver<B, R, N> {
            $crate::graphic::draw_on!(lcd => lcd.state.screen.canvas_mut());
        }

        /// Writes on the canvas as `print` does, and never fails.
        impl<B, R, const N: usize> core::fmt::Write for $driver<B, R, N> {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.state.screen.canvas_mut().write_str(text)
            }
        }
    };
}

pub(crate) use {screen_methods, screen_traits};
