//! The readings of instructions 0x08 to 0x0F.

/// What display control does, on which the sheets and the field disagree.
///
/// Marlin turns the display off in the basic set, sends "display on" in the extended set, and its
/// picture shows. It does so under every reading but [`BlanksAll`](Self::BlanksAll).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DisplayControl {
    /// Display-off hides the text and leaves the graphics alone. The extended set has Sleep.
    #[default]
    SparesGraphics,
    /// Display-off hides everything, and is the same instruction in both sets. There is no Sleep.
    InBothSets,
    /// Display-off leaves the graphics alone, and in the extended set these instructions do
    /// nothing, as the newer editions of the sheet have no Sleep.
    NoSleep,
    /// The module's sheet to the letter: display-off hides everything, and the extended set has
    /// Sleep.
    BlanksAll,
}

impl DisplayControl {
    /// Every reading.
    pub const ALL: [Self; 4] = [
        Self::SparesGraphics,
        Self::InBothSets,
        Self::NoSleep,
        Self::BlanksAll,
    ];

    pub(super) fn has_sleep(self) -> bool {
        matches!(self, Self::SparesGraphics | Self::BlanksAll)
    }

    pub(super) fn spares_graphics(self) -> bool {
        matches!(self, Self::SparesGraphics | Self::NoSleep)
    }
}
