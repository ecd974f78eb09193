//! `DrawTarget` for a type that holds a canvas.

/// The items of a `DrawTarget` impl that hands everything to the target in `$inner`.
macro_rules! draw_on {
    ($this:ident => $inner:expr) => {
        type Color = embedded_graphics::pixelcolor::BinaryColor;
        type Error = core::convert::Infallible;

        fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Self::Error>
        where
            I: IntoIterator<Item = embedded_graphics::Pixel<Self::Color>>,
        {
            let $this = self;
            $inner.draw_iter(pixels)
        }

        fn fill_contiguous<I>(
            &mut self,
            area: &embedded_graphics::primitives::Rectangle,
            colors: I,
        ) -> Result<(), Self::Error>
        where
            I: IntoIterator<Item = Self::Color>,
        {
            let $this = self;
            $inner.fill_contiguous(area, colors)
        }

        fn fill_solid(
            &mut self,
            area: &embedded_graphics::primitives::Rectangle,
            color: Self::Color,
        ) -> Result<(), Self::Error> {
            let $this = self;
            $inner.fill_solid(area, color)
        }

        fn clear(&mut self, color: Self::Color) -> Result<(), Self::Error> {
            let $this = self;
            $inner.clear(color)
        }
    };
}

pub(crate) use draw_on;
