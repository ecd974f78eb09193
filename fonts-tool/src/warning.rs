//! What did not stop a run but deserves a look.

use std::{
    collections::{BTreeMap, HashMap},
    fmt,
};

use crate::{AnyPanel, label, rom, sizing::Sizing, sprite::Sprite};

/// What to do about a blank line that can be read in two ways.
pub(crate) const CLARIFY: &str = "start each screen with a // comment, to show where it begins";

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
    /// A size or a place that the message names.
    detail: String,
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
    /// These have an override or an icon, but the driver shows them from its ROM.
    ShownByRom,
    /// On a checked screen, the driver drops these accents or shows a stand-in.
    Fallback,
    /// Literal text spells these as a program would, as in `0x2665`, and so does not ask for them.
    SpeltOut,
    /// These come from a bitmap font of another size than the one asked for.
    Unscaled,
    /// These come from a pixel font that is drawn off its own size, which loses strokes.
    OffGrid,
    /// In a BDF font, the rows of these do not match the box that it states for them.
    Irregular,
    /// These kanji, or other letters of full width, have too many strokes for the cell.
    Blot,
    /// These are written from right to left, and the drivers do not reorder text.
    RightToLeft,
    /// These change their shape or place beside other letters, which the drivers do not do.
    Unjoined,
    /// The icons of these were scaled down to fit.
    Resampled,
    /// A blank line in a file of screens was read as an empty row, but may end a screen.
    Ambiguous,
    /// No panel was named, so these are left out for the ST7032i's ROM. Another ROM lacks them.
    RomAssumed,
    /// The driver's ready-made fonts lack these, so they come from another font.
    NotReadyMade,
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
        (!chars.is_empty()).then(|| Self::new(kind, chars))
    }

    pub(crate) fn new(kind: WarningKind, chars: Vec<char>) -> Self {
        let detail = String::new();
        Self {
            kind,
            chars,
            detail,
        }
    }

    pub(crate) fn with(mut self, detail: impl ToString) -> Self {
        self.detail = detail.to_string();
        self
    }

    /// The warning without the characters that `is_cured`. `None` if none is left.
    pub(crate) fn except(mut self, is_cured: impl Fn(&char) -> bool) -> Option<Self> {
        self.chars.retain(|one| !is_cured(one));
        (!self.chars.is_empty()).then_some(self)
    }

    /// The message, with `subject` in place of the characters.
    pub(crate) fn message(&self, subject: &str) -> String {
        let detail = &self.detail;
        match self.kind {
            WarningKind::Blank => {
                format!("no dots in {subject}; use another font or icon, or an override")
            }
            WarningKind::Alike => {
                format!("the same dots for {subject}; tell them apart with an override")
            }
            WarningKind::Missing => {
                format!("no font has {subject}; add a fallback font or an override")
            }
            WarningKind::ZeroWidth => {
                format!("no cell and no glyph for {subject}; use precomposed letters")
            }
            WarningKind::ShownByRom => format!(
                "the driver takes its ROM's dots, not yours, for {subject}; bind yours to another character, such as U+E000"
            ),
            WarningKind::SpeltOut => format!(
                "the digits and letters of a code were taken as text, not as {subject}; write a code point with U+ before it"
            ),
            WarningKind::Unscaled => format!(
                "a bitmap font of another size gave, unscaled, {subject}; ask for the font's own size of {detail} px, or use another font"
            ),
            WarningKind::Fallback => format!(
                "a screen drops or shows a stand-in for {subject}; use precomposed letters, a font that has them, or fewer distinct ones"
            ),
            WarningKind::OffGrid => format!(
                "a pixel font off its own size may lose strokes in {subject}; use --size {detail} or a multiple of it, or another font"
            ),
            WarningKind::Irregular => format!(
                "the font's rows do not match its BBX for {subject}; look at them, and correct the BDF file or add an override"
            ),
            WarningKind::Blot => format!(
                "the cell is too small for the strokes of {subject}; use kana, a larger cell or an override"
            ),
            WarningKind::RightToLeft => format!(
                "text is not reordered, so it runs from left to right for {subject}; store each line in the order in which it is seen"
            ),
            WarningKind::Unjoined => format!(
                "letters are not joined, and vowel signs not moved, for {subject}; use Arabic presentation forms, or draw whole words as pictures"
            ),
            WarningKind::Resampled => format!(
                "a picture was scaled down for {subject}; look at the result, or draw it with one pixel for each dot"
            ),
            WarningKind::Ambiguous => format!(
                "{detail}: the file is ambiguous, and a blank line was read as an empty row of this screen; {CLARIFY}"
            ),
            WarningKind::RomAssumed => format!(
                "the font is for the ST7032i alone, since other ROMs lack {subject}; name your module with --panel or Builder::skip_rom_of"
            ),
            WarningKind::NotReadyMade => {
                format!("the ready-made fonts lack {subject}; give the firmware a font of your own")
            }
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(&label::characters(&self.chars)))
    }
}

/// The letters whose script needs more than one glyph after another from left to right.
pub(crate) fn about_scripts(chars: impl Iterator<Item = char> + Clone) -> Vec<Warning> {
    let letters = chars.filter(|one| one.is_alphabetic());
    // From Hebrew to Arabic's extensions, and their presentation forms.
    let is_right_to_left = |one: &char| matches!(one, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}');
    // From Arabic to the scripts of India; Tibetan and Myanmar; Khmer and Mongolian.
    let is_joined = |one: &char| matches!(one, '\u{600}'..='\u{DFF}' | '\u{F00}'..='\u{109F}' | '\u{1780}'..='\u{18AF}');
    let warnings = [
        Warning::about(
            WarningKind::RightToLeft,
            letters.clone().filter(is_right_to_left),
        ),
        Warning::about(WarningKind::Unjoined, letters.filter(is_joined)),
    ];
    warnings.into_iter().flatten().collect()
}

/// The blank glyphs, and each group of equal ones, among which those of these panels' ROMs count.
pub(crate) fn about_dots(
    glyphs: &BTreeMap<char, Sprite>,
    sizing: Sizing,
    panels: &[AnyPanel],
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
        let in_rom = |panel| rom::confused_with(panel, &glyph.bitmap());
        group.extend(panels.iter().filter_map(in_rom));
        let first = rom::appearance(group[0]);
        let differ = group[1..].iter().any(|&one| rom::appearance(one) != first);
        Warning::about(WarningKind::Alike, group).filter(|_| differ)
    });
    let mut warnings: Vec<_> = alike.collect();
    warnings.sort_by(|a, b| a.chars.cmp(&b.chars));
    warnings.extend(Warning::about(WarningKind::Blank, blank));
    warnings
}
