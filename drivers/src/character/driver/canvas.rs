//! The calls of a character driver whose screen is a canvas.

use embedded_graphics::{
    mono_font::MonoFont, pixelcolor::BinaryColor, prelude::*, primitives::Rectangle,
};

use crate::{
    character::{Canvas, CanvasScreen, CellStyle, Compromise, Policy, Snapped},
    driver::{Chip, Driver},
    graphic::draw_on,
};

impl<B, R, K: Chip, P, const N: usize> Driver<B, R, K, CanvasScreen<P, N>> {
    /// Chooses what `flush` does when the slots run out.
    #[inline(always)] // As for `Policy::fallback`.
    pub fn set_policy(&mut self, policy: Policy) {
        self.picture_mut().set_policy(policy);
    }

    /// The column and line of each cell that the last flush showed with wrong dots.
    pub fn approximated(&self) -> impl Iterator<Item = (u8, u8)> + use<B, R, K, P, N> {
        self.picture().approximated()
    }

    /// What the last flush gave up to fit the slots.
    pub fn compromise(&self) -> Compromise {
        self.picture().compromise()
    }

    /// The picture as drawn so far.
    pub fn canvas(&self) -> &Canvas<P, N> {
        self.picture().canvas()
    }

    /// Takes the picture and the cursor from another canvas. The panel and the font stay, and
    /// letters that the other canvas had no dots for are taken from that font.
    pub fn set_canvas(&mut self, other: &Canvas<P, N>) {
        self.picture_mut().canvas_mut().copy_from(other);
    }

    /// See [`Canvas::pixel`].
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.canvas().pixel(point)
    }

    /// See [`Canvas::text_style`].
    pub fn text_style(&self) -> CellStyle {
        self.canvas().text_style()
    }

    /// See [`Canvas::snapped`].
    pub fn snapped<'a>(&'a mut self, font: &'a MonoFont<'a>) -> Snapped<'a> {
        self.picture_mut().canvas_mut().snapped(font)
    }

    /// See [`Canvas::invert`].
    pub fn invert(&mut self, area: &Rectangle) {
        self.picture_mut().canvas_mut().invert(area);
    }
}

impl<B, R, K: Chip, P, const N: usize> OriginDimensions for Driver<B, R, K, CanvasScreen<P, N>> {
    fn size(&self) -> Size {
        self.canvas().size()
    }
}

impl<B, R, K: Chip, P, const N: usize> DrawTarget for Driver<B, R, K, CanvasScreen<P, N>> {
    draw_on!(lcd => lcd.picture_mut().canvas_mut());
}
