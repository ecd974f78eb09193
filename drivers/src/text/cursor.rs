//! The cursor that a chip draws itself.

/// How the chip marks the text cursor's cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CursorStyle {
    // The values are the C and B bits of every chip's display control command.
    /// No mark.
    #[default]
    Hidden = 0b00,
    /// The whole cell blinks.
    Blink = 0b01,
    /// The cell's bottom row is lit.
    Underline = 0b10,
    /// Both.
    UnderlineAndBlink = 0b11,
}
