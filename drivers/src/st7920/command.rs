//! The ST7920's instructions.

use crate::CursorStyle;

/// The function set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Function {
    /// DL. The serial bus has it set too.
    pub eight_bit: bool,
    /// RE.
    pub extended: bool,
    /// G.
    pub graphics: bool,
}

impl Function {
    /// As after power-on.
    pub const BASIC: Self = Self {
        eight_bit: true,
        extended: false,
        graphics: false,
    };
}

#[derive(Clone, Copy)]
pub(crate) enum Command {
    /// One of these changes only one of its three bits.
    Function(Function),
    // The basic set.
    Clear,
    Home,
    /// Entry mode: the address counts up, and the display stays.
    LeftToRight,
    Display {
        on: bool,
        cursor: CursorStyle,
    },
    /// Needs `SelectScroll(false)`.
    GlyphAddress(u8),
    TextAddress {
        line: u8,
        word: u8,
    },
    // The extended set, which reuses the same bytes.
    Standby,
    SelectScroll(bool),
    ToggleReverse(u8),
    /// Ends the sleep that only older editions of the sheet have. Some chips may take it for
    /// display control: on, with no cursor.
    Wake,
    /// Needs `SelectScroll(true)`.
    Scroll(u8),
    /// Needs `SelectScroll(false)`.
    IconAddress(u8),
    /// Always in pairs: the row, then the word.
    GraphicAddress(u8),
}

impl Command {
    pub const fn encode(self) -> u8 {
        match self {
            Self::Function(set) => {
                0x20 | (set.eight_bit as u8) << 4
                    | (set.extended as u8) << 2
                    | (set.graphics as u8) << 1
            }
            Self::Clear | Self::Standby => 0x01,
            Self::Home => 0x02,
            Self::LeftToRight => 0x06,
            Self::Display { on, cursor } => 0x08 | (on as u8) << 2 | cursor as u8,
            Self::GlyphAddress(slot) => 0x40 | slot << 4,
            Self::TextAddress { line, word } => 0x80 | line << 4 | word,
            Self::SelectScroll(scroll) => 0x02 | scroll as u8,
            Self::ToggleReverse(line) => 0x04 | line,
            Self::Wake => 0x0C,
            Self::Scroll(address) | Self::IconAddress(address) => 0x40 | address,
            Self::GraphicAddress(address) => 0x80 | address,
        }
    }
}
