//! Named sets of characters.

use std::ops::RangeInclusive;

/// A named set of characters, for [`Builder::set`](crate::Builder::set).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CharSet {
    /// The space and the 94 visible characters of ASCII.
    Ascii,
    /// ASCII and U+00A0 to U+00FF without the soft hyphen: the languages of western Europe.
    Latin1,
    /// U+0100 to U+017F: what central Europe, the Baltic and Turkish add to Latin-1.
    LatinExtendedA,
    /// The letters of modern Greek, with tonos and dialytika.
    Greek,
    /// U+0400 to U+045F, Ґ and ґ: the Slavic languages that are written in Cyrillic.
    Cyrillic,
    /// The 27 letters of Hebrew, final forms included.
    Hebrew,
}

impl CharSet {
    /// The characters of the set, in ascending order.
    ///
    /// ```
    /// assert!(dotglass_fonts::CharSet::Cyrillic.chars().any(|letter| letter == 'ї'));
    /// ```
    pub fn chars(self) -> impl Iterator<Item = char> {
        let ranges: &[RangeInclusive<char>] = match self {
            Self::Ascii => &[' '..='~'],
            Self::Latin1 => &[' '..='~', '\u{A0}'..='¬', '®'..='ÿ'],
            Self::LatinExtendedA => &['Ā'..='ſ'],
            Self::Greek => &['Ά'..='Ά', 'Έ'..='Ί', 'Ό'..='Ό', 'Ύ'..='Ρ', 'Σ'..='ώ'],
            Self::Cyrillic => &['Ѐ'..='џ', 'Ґ'..='ґ'],
            Self::Hebrew => &['\u{5D0}'..='\u{5EA}'],
        };
        ranges.iter().cloned().flatten()
    }

    /// Whether everyday text does without the character, so that good fonts may lack it.
    pub(crate) fn is_rare(self, character: char) -> bool {
        let rare = match self {
            Self::Ascii | Self::Hebrew => "",
            Self::Latin1 => "¤¦¨ª¬¯´¶¸¹º¼½¾",
            Self::LatinExtendedA => "ĈĉĊċĔĕĜĝĠġĤĥĦħĨĩĬĭĲĳĴĵĸĿŀŉŊŋŌōŎŏŖŗŜŝŦŧŨũŬŭŴŵŶŷſ",
            Self::Greek => "ΐΪΫΰ",
            Self::Cyrillic => "ЀЍѐѝҐґ",
        };
        rare.contains(character)
    }
}
