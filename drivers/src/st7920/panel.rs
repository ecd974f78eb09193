//! What differs between ST7920 modules.

/// The ST7920's picture. `N` is as in [`Panel`].
pub type Canvas<const N: usize = 144> = crate::graphic::Canvas<crate::graphic::Rows, N>;

/// An ST7920 module. `N` is the dots in a row of the chip's RAM that it uses: its width, or twice
/// that on a 64-row panel, rounded up to whole words of 16.
///
/// ```
/// use dotglass::st7920::Panel;
///
/// const OWN: Panel<128> = Panel::new(122, 32).unwrap();
/// assert_eq!(Panel::<128>::new(128, 64), None); // needs N = 256
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel<const N: usize = 144> {
    width: u16,
    height: u16,
}

impl Panel<144> {
    /// Midas MC144032C, and any other 144x32 module.
    pub const MC144032C: Self = Self::new(144, 32).unwrap();
}

impl Panel<128> {
    /// Any 128x32 module.
    pub const DOTS_128X32: Self = Self::new(128, 32).unwrap();
}

impl Panel<160> {
    /// Any 160x32 module.
    pub const DOTS_160X32: Self = Self::new(160, 32).unwrap();
}

impl Panel<192> {
    /// Any 192x32 module.
    pub const DOTS_192X32: Self = Self::new(192, 32).unwrap();
}

impl Panel<256> {
    /// Any 256x32 module.
    pub const DOTS_256X32: Self = Self::new(256, 32).unwrap();
    /// The common 128x64 module, as on 3D printers.
    pub const DOTS_128X64: Self = Self::new(128, 64).unwrap();
}

impl<const N: usize> Panel<N> {
    /// A panel of 32 rows, or of 64 whose lower half lies to the right of the upper in RAM.
    /// `None` for another height, or unless `N` fits the size and is at most 256.
    pub const fn new(width: u16, height: u16) -> Option<Self> {
        let stride = (width as usize).next_multiple_of(16);
        match height {
            32 | 64 if width > 0 && N <= 256 && stride * (height as usize / 32) == N => {
                Some(Self { width, height })
            }
            _ => None,
        }
    }

    /// The glass's width in dots.
    pub const fn width(&self) -> u16 {
        self.width
    }

    /// The glass's height in dots.
    pub const fn height(&self) -> u16 {
        self.height
    }
}

impl<const N: usize> Canvas<N> {
    /// A blank canvas.
    pub const fn new(panel: Panel<N>) -> Self {
        Self::blank(panel.width, panel.height, panel.width.next_multiple_of(16))
    }
}
