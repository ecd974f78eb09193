//! The keys that stand in for a board's buttons.

/// A key of the keyboard. Esc is not one, as it ends the show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The arrow.
    Up,
    /// The arrow.
    Down,
    /// The arrow.
    Left,
    /// The arrow.
    Right,
    /// Enter.
    Enter,
    /// A letter in either case, a digit, a sign or the space.
    Char(char),
}

impl Key {
    pub(crate) fn lowercase(self) -> Self {
        match self {
            Self::Char(character) => Self::Char(character.to_ascii_lowercase()),
            other => other,
        }
    }
}
