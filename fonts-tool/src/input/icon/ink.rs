//! Which pixels of a picture are the icon, and which its ground.

use std::ops::Range;

use image::{GrayAlphaImage, GrayImage, Luma, LumaA};

/// The least difference in lightness that parts a shape from its ground.
const CONTRAST: u8 = 24;

/// From this lightness on, a pixel among darker ones is paper, as inside an outline.
const PAPER: u8 = 192;

/// For each pixel, from 0 for the ground to 255 for the icon.
pub struct Ink(pub GrayImage);

impl Ink {
    /// On a transparent ground the icon is what is opaque, in any colour. On an opaque one, it is
    /// what is darker.
    pub fn of(picture: &GrayAlphaImage) -> Self {
        let is_cut_out = picture.pixels().any(|pixel| pixel[1] < 128);
        let opaque = picture.pixels().filter(|pixel| pixel[1] >= 128);
        let lights = opaque.map(|pixel| pixel[0]);
        let darkest = lights.clone().min().unwrap_or(0);
        let lightest = lights.max().unwrap_or(0);
        let has_contrast = lightest - darkest >= CONTRAST;

        let darkness = |light: u8| match (is_cut_out, has_contrast) {
            (true, true) if light >= PAPER.max(darkest.midpoint(lightest)) => 0,
            (true, _) => 255,
            // Orange on white has no dark pixel, so it is stretched until it has.
            (false, true) if darkest >= 96 => {
                255 * u32::from(lightest.saturating_sub(light)) / u32::from(lightest - darkest)
            }
            (false, _) => 255 - u32::from(light),
        };
        Self(GrayImage::from_fn(
            picture.width(),
            picture.height(),
            |x, y| {
                let LumaA([light, opacity]) = picture[(x, y)];
                Luma([(darkness(light) * u32::from(opacity) / 255) as u8])
            },
        ))
    }

    /// The columns and rows of the pixels that are more icon than ground.
    pub fn dots(&self) -> impl Iterator<Item = (i32, i32)> + Clone {
        let on = self.0.enumerate_pixels().filter(|(.., ink)| ink[0] >= 128);
        on.map(|(x, y, _)| (x as i32, y as i32))
    }

    /// The mean width of its strokes, in pixels: twice their area over their perimeter.
    pub fn stroke_width(&self) -> f32 {
        let is_on = |x: i32, y: i32| {
            let pixel = self.0.get_pixel_checked(x as u32, y as u32);
            pixel.is_some_and(|ink| ink[0] >= 128)
        };
        let bare_sides = |(x, y)| {
            let beside = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)];
            beside.into_iter().filter(|&(x, y)| !is_on(x, y)).count()
        };
        let perimeter: usize = self.dots().map(bare_sides).sum();
        2.0 * self.dots().count().max(1) as f32 / perimeter.max(1) as f32
    }

    /// The picture with each square of `factor` pixels as one, if it was enlarged by that much.
    pub fn reduced(&self, factor: u32) -> Option<Self> {
        let (width, height) = self.0.dimensions();
        let corner = |x: u32, y: u32| self.0[(x * factor, y * factor)];
        let is_even = |(x, y, ink): (u32, u32, &Luma<u8>)| *ink == corner(x / factor, y / factor);
        let divides = width % factor == 0 && height % factor == 0;
        (divides && self.0.enumerate_pixels().all(is_even))
            .then(|| Self(GrayImage::from_fn(width / factor, height / factor, corner)))
    }

    /// The share of ink in a box, whose edges may cut through pixels.
    pub fn share(&self, across: Range<f32>, down: Range<f32>) -> f32 {
        let parts = |span: &Range<f32>, size: u32| {
            let Range { start, end } = *span;
            let inside = move |at: u32| end.min(at as f32 + 1.0) - start.max(at as f32);
            (start as u32..size.min(end.ceil() as u32)).map(move |at| (at, inside(at)))
        };
        let mut sum = 0.0;
        for (y, high) in parts(&down, self.0.height()) {
            for (x, wide) in parts(&across, self.0.width()) {
                sum += f32::from(self.0[(x, y)][0]) * wide * high;
            }
        }
        let area = (across.end - across.start) * (down.end - down.start);
        // Without the noise of rounding, a symmetric shape gets symmetric dots.
        (sum / area).round() / 255.0
    }
}
