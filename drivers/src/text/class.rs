//! Characters that do not simply take a cell of their own.

use super::{CharMap, char_map};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    Other,
    /// An accent or a vowel point, which belongs to the character before it.
    Combining,
    /// The soft hyphen, joiners, direction marks, variation selectors and the byte-order mark.
    Invisible,
    /// It belongs to a kana before it, but has a cell.
    VoiceMark,
}

const CLASSES: CharMap<Class> = char_map!(Class {
    '\u{AD}' => Invisible,
    '\u{300}'..='\u{36F}' | '\u{483}'..='\u{489}' => Combining,
    // Hebrew, Arabic and Thai
    '\u{591}'..='\u{5BD}' | '\u{5BF}' | '\u{5C1}'..='\u{5C2}' => Combining,
    '\u{5C4}'..='\u{5C5}' | '\u{5C7}' => Combining,
    '\u{610}'..='\u{61A}' | '\u{64B}'..='\u{65F}' | '\u{670}' => Combining,
    '\u{E31}' | '\u{E34}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}' => Combining,
    '\u{1AB0}'..='\u{1AFF}' | '\u{1DC0}'..='\u{1DFF}' => Combining,
    '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' => Invisible,
    '\u{20D0}'..='\u{20FF}' => Combining,
    '\u{3099}'..='゜' => VoiceMark,
    '\u{FE00}'..='\u{FE0F}' => Invisible,
    '\u{FE20}'..='\u{FE2F}' => Combining,
    '\u{FEFF}' => Invisible,
    '\u{FF9E}'..='\u{FF9F}' => VoiceMark,
});

impl Class {
    pub fn of(character: char) -> Self {
        CLASSES.get(character).unwrap_or(Self::Other)
    }

    pub fn takes_no_room(self) -> bool {
        matches!(self, Self::Combining | Self::Invisible)
    }
}

pub(crate) fn takes_no_room(character: char) -> bool {
    Class::of(character).takes_no_room()
}
