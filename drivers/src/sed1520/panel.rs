//! What differs between SED1520 modules.

/// The SED1520 pair's picture, `N` dots wide.
pub type Canvas<const N: usize = 122> = crate::graphic::Canvas<crate::graphic::Pages, N>;

/// The columns of a chip's RAM.
pub(super) const COLUMNS: u8 = 80;
/// Its pages, of eight rows each.
pub(super) const PAGES: u8 = 4;

/// The part of the glass that one chip drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Half {
    width: u8,
    offset: u8,
    mirrored: bool,
}

impl Half {
    /// `width` dots, from RAM column 0 on.
    pub const fn new(width: u8) -> Self {
        Self {
            width,
            offset: 0,
            mirrored: false,
        }
    }

    /// Sets the RAM column of the leftmost dot.
    #[must_use]
    pub const fn with_offset(mut self, column: u8) -> Self {
        self.offset = column;
        self
    }

    /// Sets the chip's ADC bit, for a half that otherwise shows backward. The offset is then
    /// usually 80 less the width.
    #[must_use]
    pub const fn with_mirror(mut self) -> Self {
        self.mirrored = true;
        self
    }

    /// Its dots.
    pub const fn width(&self) -> u8 {
        self.width
    }

    /// The RAM column of its leftmost dot.
    pub const fn offset(&self) -> u8 {
        self.offset
    }

    /// Whether its chip's ADC bit is set.
    pub const fn is_mirrored(&self) -> bool {
        self.mirrored
    }

    const fn fits(self) -> bool {
        self.width <= COLUMNS && self.offset <= COLUMNS - self.width
    }
}

/// A chip's columns, and where they are on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Window {
    half: Half,
    left: u8,
}

impl Window {
    /// The x of a RAM column, if it is on the glass.
    pub fn x(&self, column: u8) -> Option<usize> {
        let inside = column.wrapping_sub(self.half.offset);
        (inside < self.half.width).then(|| usize::from(self.left) + usize::from(inside))
    }

    pub fn is_mirrored(&self) -> bool {
        self.half.mirrored
    }
}

/// A module with two SED1520s, `N` dots wide and 32 high.
///
/// ```
/// use dotglass::sed1520::{Half, Panel};
///
/// const RIGHT: Half = Half::new(50).with_mirror().with_offset(30);
/// const OWN: Panel<100> = Panel::new(Half::new(50), RIGHT).unwrap().with_chips_swapped();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel<const N: usize = 122> {
    /// CS1's, then CS2's.
    pub(super) windows: [Window; 2],
}

impl Panel<122> {
    /// Winstar WG12232A, and most other 122x32 modules.
    pub const WG12232A: Self = Self::new(Half::new(61), Half::new(61)).unwrap();
    /// MELT MT-12232D, whose left chip is mounted backward. Its bus is
    /// [`Parallel::one_select`](super::Parallel::one_select).
    pub const MT12232D: Self =
        Self::new(Half::new(61).with_mirror().with_offset(19), Half::new(61)).unwrap();
}

impl Panel<120> {
    /// VK5121, which splits 60 + 60.
    pub const VK5121: Self = Self::new(Half::new(60), Half::new(60)).unwrap();
}

impl Panel<160> {
    /// Any 160x32 module, whose chips drive all of their 80 columns.
    pub const DOTS_160X32: Self = Self::new(Half::new(80), Half::new(80)).unwrap();
}

impl<const N: usize> Panel<N> {
    /// A panel with CS1 on the left. `None` unless the widths add up to `N`, and each half lies
    /// within the chip's 80 columns.
    pub const fn new(left: Half, right: Half) -> Option<Self> {
        if !left.fits() || !right.fits() || N == 0 || (left.width + right.width) as usize != N {
            return None;
        }
        let first = Window {
            half: left,
            left: 0,
        };
        let second = Window {
            half: right,
            left: left.width,
        };
        Some(Self {
            windows: [first, second],
        })
    }

    /// Puts CS2 on the left half and CS1 on the right.
    #[must_use]
    pub const fn with_chips_swapped(self) -> Self {
        let [first, second] = self.windows;
        Self {
            windows: [second, first],
        }
    }

    /// Whether CS2 is on the left half.
    pub const fn has_chips_swapped(&self) -> bool {
        self.windows[0].left > self.windows[1].left
    }

    /// The left half and the right.
    pub const fn halves(&self) -> [Half; 2] {
        let [first, second] = self.windows;
        match self.has_chips_swapped() {
            true => [second.half, first.half],
            false => [first.half, second.half],
        }
    }
}

impl<const N: usize> Canvas<N> {
    /// A blank canvas.
    pub const fn new(_panel: Panel<N>) -> Self {
        Self::blank(N as u16, 32, 32)
    }
}
