//! What differs between HD44780 modules.

use super::layout::{DDRAM_CELLS, Layout, MAX_COLUMNS, MAX_LINES, SECOND};
use crate::character::{self, AnyPanel, Format, Rom};

/// An HD44780 module: its size, where its lines are in the chip's RAM, and its ROM.
///
/// `N` is the cells that the driver keeps in RAM.
///
/// ```
/// use dotglass::hd44780::{Panel, Rom};
///
/// const USUAL: Panel = Panel::cells_16x2(Rom::A00);
/// const OWN: Panel<48> = Panel::new(24, 2, Rom::UNKNOWN).unwrap();
/// assert_eq!(Panel::<32>::new(20, 2, Rom::A00), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel<const N: usize = 32> {
    pub(super) layout: Layout,
    rom: Rom,
}

impl Panel<16> {
    /// 8x2.
    pub const fn cells_8x2(rom: Rom) -> Self {
        Self::usual(8, 2, rom)
    }

    /// The usual 16x1, which the chip drives as 8x2. If the right half stays dark or blank, the
    /// module is the other kind: `Panel::new(16, 1, rom)`.
    pub const fn cells_16x1(rom: Rom) -> Self {
        Self::usual(16, 1, rom).with_split(8).unwrap()
    }
}

impl Panel<32> {
    /// 16x2.
    pub const fn cells_16x2(rom: Rom) -> Self {
        Self::usual(16, 2, rom)
    }
}

impl Panel<40> {
    /// 20x2.
    pub const fn cells_20x2(rom: Rom) -> Self {
        Self::usual(20, 2, rom)
    }
}

impl Panel<64> {
    /// 16x4.
    pub const fn cells_16x4(rom: Rom) -> Self {
        Self::usual(16, 4, rom)
    }
}

impl Panel<80> {
    /// 20x4.
    pub const fn cells_20x4(rom: Rom) -> Self {
        Self::usual(20, 4, rom)
    }

    /// 40x2. A 40x4 module is two of these, with an E each.
    pub const fn cells_40x2(rom: Rom) -> Self {
        Self::usual(40, 2, rom)
    }
}

impl<const N: usize> Panel<N> {
    const fn usual(columns: u8, lines: u8, rom: Rom) -> Self {
        let layout = Layout {
            columns,
            lines,
            starts: [0, SECOND, columns, SECOND + columns],
            split: None,
        };
        Self { layout, rom }
    }

    /// One or two `lines` of 1 to 40 `columns`, or three or four of 1 to 20. The third and fourth
    /// go on from the first and second. `None` for other values, or more cells than `N`.
    pub const fn new(columns: u8, lines: u8, rom: Rom) -> Option<Self> {
        let is_a_size = matches!(
            (columns, lines),
            (1..=MAX_COLUMNS, 1..=2) | (1..=20, 3..=MAX_LINES)
        );
        if !is_a_size || columns as usize * lines as usize > N {
            return None;
        }
        Some(Self::usual(columns, lines, rom))
    }

    /// For a panel of one line that goes on in the chip's second line from `column`. `None` if it
    /// has more lines, or does not have cells on both sides.
    pub const fn with_split(mut self, column: u8) -> Option<Self> {
        if self.layout.lines != 1
            || column == 0
            || column >= self.layout.columns
            || self.layout.starts[0] != 0
        {
            return None;
        }
        self.layout.split = Some(column);
        Some(self)
    }

    /// Sets the DDRAM address of each line. `None` unless there is one for each, and the lines lie
    /// apart from each other, within 0x00 to 0x27 and 0x40 to 0x67. A split panel takes none.
    ///
    /// ```
    /// use dotglass::hd44780::{Panel, Rom};
    ///
    /// // A 16x4 that is wired as a 20x4.
    /// let panel = Panel::cells_16x4(Rom::A00).with_line_starts(&[0x00, 0x40, 0x14, 0x54]);
    /// assert!(panel.is_some());
    /// ```
    pub const fn with_line_starts(mut self, starts: &[u8]) -> Option<Self> {
        if starts.len() != self.layout.lines as usize || self.layout.split.is_some() {
            return None;
        }
        let (mut taken, mut line) = (0_u128, 0);
        while line < starts.len() && line < self.layout.starts.len() {
            let start = starts[line];
            if start >= 2 * SECOND || start % SECOND + self.layout.columns > DDRAM_CELLS / 2 {
                return None;
            }
            let cells = ((1 << self.layout.columns) - 1) << start;
            if taken & cells != 0 {
                return None;
            }
            (taken, self.layout.starts[line]) = (taken | cells, start);
            line += 1;
        }
        Some(self)
    }

    /// Cells in a line.
    pub const fn columns(&self) -> u8 {
        self.layout.columns
    }

    /// Lines of cells.
    pub const fn lines(&self) -> u8 {
        self.layout.lines
    }

    /// The DDRAM address of each line.
    pub fn line_starts(&self) -> &[u8] {
        self.layout
            .starts
            .get(..self.layout.lines.into())
            .unwrap_or_default()
    }

    /// The column from which its one line goes on in the chip's second, if it does.
    pub const fn split(&self) -> Option<u8> {
        self.layout.split
    }

    /// The character ROM.
    pub const fn rom(&self) -> Rom {
        self.rom
    }

    pub(super) const fn format(&self) -> Format {
        Format::new(self.layout.columns, self.layout.lines, 8, self.rom)
    }
}

impl<const N: usize> From<Panel<N>> for AnyPanel {
    fn from(panel: Panel<N>) -> Self {
        Self(panel.format())
    }
}

/// The HD44780's picture. [`character::Canvas`] has its calls.
pub type Canvas<const N: usize = 32> = character::Canvas<Panel<N>, N>;

impl<const N: usize> Canvas<N> {
    /// A blank canvas for an HD44780.
    pub const fn new(panel: Panel<N>) -> Self {
        Self::with_format(panel.format())
    }
}
