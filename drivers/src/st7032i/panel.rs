//! What differs between ST7032i modules.

use crate::{
    Font, Supply,
    character::{self, AnyPanel, Format, Rom, Source, Trust},
};

pub(super) const LINES: u8 = 2;
pub(super) const MAX_COLUMNS: u8 = 20;

/// An ST7032i module: its width, its CGRAM slots, and how much of its ROM can be relied on.
///
/// `N` is the cells that the driver keeps in RAM: 32, or 40 for a [`wide`](Panel::wide) panel.
///
/// ```
/// use dotglass::st7032i::Panel;
///
/// const NO_SLOTS: Panel = Panel::new(16, 0).unwrap();
/// const TWENTY: Panel<40> = Panel::wide(20, 8).unwrap();
/// assert_eq!(Panel::new(20, 8), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel<const N: usize = 32> {
    columns: u8,
    slots: u8,
    rom: Rom,
    at_three_volts: Drive,
}

/// The two settings that make up the voltage on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Drive {
    pub contrast: u8,
    pub follower_ratio: u8,
}

impl Drive {
    // The values of the sheet's two sequences.
    const THREE_VOLTS: Self = Self::new(4, 7);
    const FIVE_VOLTS: Self = Self::new(9, 4);

    const fn new(contrast: u8, follower_ratio: u8) -> Self {
        Self {
            contrast,
            follower_ratio,
        }
    }
}

impl Panel {
    /// Midas MCCOG21605D6W: 16x2, 8 slots.
    pub const MCCOG21605D6W: Self = Self::new(16, 8).unwrap();
    /// Midas MCCOG21605C6W: 16x2, 8 slots.
    pub const MCCOG21605C6W: Self = Self::MCCOG21605D6W;
    /// Winstar WO1602I: 16x2, 8 slots.
    pub const WO1602I: Self = Self::MCCOG21605D6W;
    /// AQM0802A: 8x2, 6 slots. At 3 V it starts at contrast 32 and follower ratio 4, as drivers in
    /// the field run it.
    pub const AQM0802A: Self = Self {
        at_three_volts: Drive::new(32, 4),
        ..Self::new(8, 6).unwrap()
    };

    /// Two lines of 1 to 16 `columns`, with 0 to 8 CGRAM `slots`. `None` for other values.
    pub const fn new(columns: u8, slots: u8) -> Option<Self> {
        Self::checked(columns, slots)
    }
}

impl Panel<40> {
    /// As [`new`](Panel::new), with up to 20 `columns`.
    pub const fn wide(columns: u8, slots: u8) -> Option<Self> {
        Self::checked(columns, slots)
    }
}

impl<const N: usize> Panel<N> {
    const fn checked(columns: u8, slots: u8) -> Option<Self> {
        if columns == 0 || columns as usize * LINES as usize > N || slots > 8 {
            return None;
        }
        Some(Self {
            columns,
            slots,
            rom: Rom::ST7032,
            at_three_volts: Drive::THREE_VOLTS,
        })
    }

    /// Declares that every code above the slots is ROM, so that `┌ ┐ └ ┘ ® ©` take no slot.
    ///
    /// By default no code from 0x08 to 0x0F is sent, since on some modules they mirror CGRAM.
    #[must_use]
    pub const fn with_low_rom(mut self) -> Self {
        self.rom.trust = Trust::All;
        self
    }

    /// Declares a ROM of which nothing is known. Only its ASCII codes are then used, other
    /// characters go through CGRAM, and [`put_code`](character::Canvas::put_code) reaches the rest.
    #[must_use]
    pub const fn with_other_rom(mut self) -> Self {
        self.rom.trust = Trust::Ascii;
        self
    }

    /// Names the module's ROM, if it is not the ST7032-0D. See [`rom!`](crate::rom).
    #[must_use]
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Cells in a line.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// CGRAM slots.
    pub const fn slots(&self) -> u8 {
        self.slots
    }

    pub(super) const fn drive(&self, supply: Supply) -> Drive {
        match supply {
            Supply::ThreeVolts => self.at_three_volts,
            Supply::FiveVolts => Drive::FIVE_VOLTS,
        }
    }

    pub(super) const fn format(&self) -> Format {
        Format::new(self.columns, LINES, self.slots, self.rom)
    }
}

impl<const N: usize> From<Panel<N>> for AnyPanel {
    fn from(panel: Panel<N>) -> Self {
        Self(panel.format())
    }
}

/// The ST7032i's picture. [`character::Canvas`] has its calls.
pub type Canvas<const N: usize = 32> = character::Canvas<Panel<N>, N>;

impl<const N: usize> Canvas<N> {
    /// A blank canvas for an ST7032i.
    pub const fn new(panel: Panel<N>) -> Self {
        Self::with_format(panel.format())
    }
}

/// Where the dots of `character` come from when `font` is attached.
///
/// ```
/// use dotglass::{Font, st7032i::{Source, resolve}};
///
/// let no_font = Font::new(6, &[], &[]);
/// assert_eq!(resolve('é', &no_font), Source::Rom);
/// assert_eq!(resolve('ż', &no_font), Source::BaseLetter);
/// ```
pub fn resolve(character: char, font: &Font<'_>) -> Source {
    AnyPanel::from(Panel::WO1602I).resolve(character, font)
}
