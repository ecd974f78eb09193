//! What a picture gave up to fit the slots.

use core::fmt;

/// The last thing that a picture gave up. The steps are in order, and compare so.
///
/// ```
/// use dotglass::{character::{Compromise, Policy, fonts}, st7032i::{Canvas, Panel}};
///
/// let mut canvas = Canvas::new(Panel::WO1602I);
/// canvas.print_with(&fonts::CYRILLIC, "Температура\nводы в бойлере");
/// let (_, compromise) = canvas.shown(Policy::Readable, &fonts::CYRILLIC)?;
/// assert_eq!(compromise, Compromise::Capitals);
/// # Ok::<(), dotglass::Error<core::convert::Infallible>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Compromise {
    /// Every dot is as on the canvas.
    #[default]
    None,
    /// A highlight is on fewer cells or on none, and what was drawn over letters is gone.
    Decoration,
    /// Words are in capitals. Greek capitals have no tonos, as in print.
    Capitals,
    /// A letter has lost its accent: И for Й, z for ż.
    Accents,
    /// A letter is shown by one that looks much the same: Y for У, or 3 for З inside a word.
    NearTwins,
    /// A letter is in Latin letters: D for Д, and ZH for Ж, or Z where the line has no room.
    Transliteration,
    /// A letter of a script with no transliteration is `?`.
    Replacement,
    /// Cells are as under [`Policy::Approximate`](super::Policy::Approximate). Under `Readable`,
    /// the drawings and signs alone need more slots than there are.
    Approximation,
}

/// How the picture is shown, in a few words: "in capitals".
impl fmt::Display for Compromise {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::None => "as written",
            Self::Decoration => "with less decoration",
            Self::Capitals => "in capitals",
            Self::Accents => "with an accent lost",
            Self::NearTwins => "with a near twin for a letter",
            Self::Transliteration => "with a letter transliterated",
            Self::Replacement => "with a letter replaced by ?",
            Self::Approximation => "approximated",
        })
    }
}
