//! What did not stop a run but deserves a look.

use std::{
    collections::{BTreeMap, HashMap},
    fmt,
};

use crate::{label, rom, sizing::Sizing, sprite::Sprite};

/// A doubt about some characters. `Display` gives one line with the cause and the remedy.
///
/// ```
/// use dotglass_fonts::{Builder, WarningKind};
///
/// let glyphs = Builder::new().chars("Ж日").skip_missing().build()?;
/// assert_eq!(glyphs.warnings()[0].kind(), WarningKind::Missing);
/// assert_eq!(glyphs.warnings()[0].chars(), ['日']);
/// # Ok::<(), dotglass_fonts::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    chars: Vec<char>,
}

/// The class of a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// Glyphs have no dots, and are not white space.
    Blank,
    /// Different characters have the same dots. Look-alikes, such as Latin A and Cyrillic А, may.
    Alike,
    /// No font has these characters, so they are left out.
    Missing,
    /// These take no cell, so they are left out: accents that join no letter, for example.
    ZeroWidth,
    /// These have an override or an icon, but the ST7032i shows them from its ROM.
    ShownByRom,
    /// On a checked screen, the driver drops these accents or shows a stand-in.
    Fallback,
    /// Literal text spells these as a program would, as in `0x2665`, and so does not ask for them.
    SpeltOut,
    /// These come from a BDF font of another size than the one asked for.
    Unscaled,
}

impl Warning {
    /// The class of the warning.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// The characters that it is about, in ascending order. The message names only the first few.
    pub fn chars(&self) -> &[char] {
        &self.chars
    }

    /// `None` if there are no such characters.
    pub(crate) fn about(kind: WarningKind, chars: impl IntoIterator<Item = char>) -> Option<Self> {
        let mut chars = Vec::from_iter(chars);
        chars.sort_unstable();
        chars.dedup();
        (!chars.is_empty()).then_some(Self { kind, chars })
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, remedy) = match self.kind {
            WarningKind::Blank => ("no dots in", "use another font or an override"),
            WarningKind::Alike => ("the same dots for", "tell them apart with an override"),
            WarningKind::Missing => ("no font has", "add a fallback font or an override"),
            WarningKind::ZeroWidth => ("no cell and no glyph for", "use precomposed letters"),
            WarningKind::ShownByRom => (
                "the driver takes its ROM's dots, not yours, for",
                "bind yours to another character, such as U+E000",
            ),
            WarningKind::SpeltOut => (
                "the digits and letters of a code were taken as text, not as",
                "write a code point with U+ before it",
            ),
            WarningKind::Unscaled => (
                "a BDF font of another size gave, unscaled,",
                "ask for the font's own size, or use another font",
            ),
            WarningKind::Fallback => (
                "a screen drops or shows a stand-in for",
                "use precomposed letters, a font that has them, or fewer distinct ones",
            ),
        };
        write!(f, "{cause} {}; {remedy}", label::characters(&self.chars))
    }
}

/// The blank glyphs, and each group of equal ones. `beside_rom` also compares with the ROM's.
pub(crate) fn about_dots(
    glyphs: &BTreeMap<char, Sprite>,
    sizing: Sizing,
    beside_rom: bool,
) -> Vec<Warning> {
    let mut groups: HashMap<&Sprite, Vec<char>> = HashMap::new();
    let mut blank = Vec::new();
    for (&character, glyph) in glyphs {
        match glyph.is_blank() {
            true => blank.extend(Some(character).filter(|one| !one.is_whitespace())),
            // At a size, equal glyphs are the font's design, as I and l often are.
            false if matches!(sizing, Sizing::Em(_)) => {}
            false => groups.entry(glyph).or_default().push(character),
        }
    }

    let alike = groups.into_iter().filter_map(|(glyph, mut group)| {
        group.extend(rom::character_with(&glyph.bitmap()).filter(|_| beside_rom));
        let first = rom::appearance(group[0]);
        let differ = group[1..].iter().any(|&one| rom::appearance(one) != first);
        Warning::about(WarningKind::Alike, group).filter(|_| differ)
    });
    let mut warnings: Vec<_> = alike.collect();
    warnings.sort_by(|a, b| a.chars.cmp(&b.chars));
    warnings.extend(Warning::about(WarningKind::Blank, blank));
    warnings
}
