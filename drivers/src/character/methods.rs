//! The calls that every character driver has and that send nothing.

/// For a driver with these type parameters and `N`, whose `state` has a `screen`. `Canvas<N>` is in
/// scope.
macro_rules! screen_methods {
    ($($types:ident),*) => {
        /// Chooses what `flush` does when the slots run out.
        #[inline(always)] // As for `Policy::fallback`.
        pub fn set_policy(&mut self, policy: $crate::character::Policy) {
            self.state.screen.set_policy(policy);
        }

        /// The column and line of each cell that the last flush showed with wrong dots.
        pub fn approximated(&self) -> impl Iterator<Item = (u8, u8)> + use<$($types,)* N> {
            self.state.screen.approximated()
        }

        /// What the last flush gave up to fit the slots.
        pub fn compromise(&self) -> $crate::character::Compromise {
            self.state.screen.compromise()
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

        /// See [`Canvas::text_width`](crate::character::Canvas::text_width).
        pub fn text_width(&self, text: &str) -> usize {
            self.canvas().text_width(text)
        }

        /// See [`Canvas::text_style`](crate::character::Canvas::text_style).
        pub fn text_style(&self) -> $crate::character::CellStyle {
            self.canvas().text_style()
        }

        /// See [`Canvas::print_wrapped`](crate::character::Canvas::print_wrapped).
        pub fn print_wrapped<'t>(&mut self, text: &'t str) -> &'t str {
            self.state.screen.canvas_mut().print_wrapped(text)
        }

        /// See [`Canvas::console`](crate::character::Canvas::console).
        pub fn console(&mut self) -> $crate::character::Console<'_, N> {
            self.state.screen.canvas_mut().console()
        }

        /// See [`Canvas::field`](crate::character::Canvas::field).
        pub fn field(
            &mut self,
            field: $crate::character::Field,
        ) -> $crate::character::FieldWriter<'_, N> {
            self.state.screen.canvas_mut().field(field)
        }

        /// See [`Canvas::big_digits`](crate::character::Canvas::big_digits).
        pub fn big_digits(
            &mut self,
            field: $crate::character::Field,
        ) -> $crate::character::FieldWriter<'_, N> {
            self.state.screen.canvas_mut().big_digits(field)
        }

        /// See [`Canvas::marquee`](crate::character::Canvas::marquee).
        pub fn marquee(&mut self, field: $crate::character::Field, text: &str, step: u32) {
            self.state.screen.canvas_mut().marquee(field, text, step);
        }

        /// See [`Canvas::bar`](crate::character::Canvas::bar).
        pub fn bar(&mut self, field: $crate::character::Field, value: u32, full: u32) {
            self.state.screen.canvas_mut().bar(field, value, full);
        }

        /// See [`Canvas::invert`](crate::character::Canvas::invert).
        pub fn invert(&mut self, area: &embedded_graphics::primitives::Rectangle) {
            self.state.screen.canvas_mut().invert(area);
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
    ($driver:ident<$($types:ident),*>) => {
        impl<$($types,)* const N: usize> embedded_graphics::geometry::OriginDimensions
            for $driver<$($types,)* N>
        {
            fn size(&self) -> embedded_graphics::geometry::Size {
                self.canvas().size()
            }
        }

        impl<$($types,)* const N: usize> embedded_graphics::draw_target::DrawTarget for $driver<$($types,)* N> {
            $crate::graphic::draw_on!(lcd => lcd.state.screen.canvas_mut());
        }

        /// Writes on the canvas as `print` does, and never fails.
        impl<$($types,)* const N: usize> core::fmt::Write for $driver<$($types,)* N> {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.state.screen.canvas_mut().write_str(text)
            }
        }

        $crate::character::ufmt_write!([$($types,)* const N: usize] $driver<$($types,)* N>);
    };
}

/// `ufmt`'s trait, for a type with `print`.
macro_rules! ufmt_write {
    ([$($parameters:tt)*] $writer:ty) => {
        /// Writes as `print` does, and never fails.
        #[cfg(feature = "ufmt")]
        impl<$($parameters)*> ufmt_write::uWrite for $writer {
            type Error = core::convert::Infallible;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                self.print(text);
                Ok(())
            }
        }
    };
}

/// That, and `core::fmt`'s.
macro_rules! write_traits {
    ([$($parameters:tt)*] $writer:ty) => {
        /// Writes as `print` does, and never fails.
        impl<$($parameters)*> core::fmt::Write for $writer {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.print(text);
                Ok(())
            }
        }

        $crate::character::ufmt_write!([$($parameters)*] $writer);
    };
}

pub(crate) use {screen_methods, screen_traits, ufmt_write, write_traits};
