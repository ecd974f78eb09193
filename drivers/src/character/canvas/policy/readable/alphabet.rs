//! Scripts and capitals. The tables behind `char::to_uppercase` would outweigh the whole policy.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Latin,
    Greek,
    Cyrillic,
    /// One whose capitals and sounds are not known here.
    Other,
}

/// The script of a letter. `None` for a digit, a sign or an icon.
pub fn script(character: char) -> Option<Script> {
    match character {
        'Ѐ'..='ԯ' => Some(Script::Cyrillic),
        '×' | '÷' | '\u{37E}' | '\u{387}' => None,
        'A'..='Z' | 'a'..='z' | 'À'..='ɏ' | 'ə' | 'ʻ' | 'Ḁ'..='ỿ' => Some(Script::Latin),
        'µ' | 'Ά'..='ώ' => Some(Script::Greek),
        // The digits of Arabic, and of the scripts of India, Thailand and Laos.
        '٠'..='٩' | '۰'..='۹' | '๐'..='๙' | '໐'..='໙' => None,
        '\u{900}'..='\u{DFF}' if matches!(u32::from(character) % 0x80, 0x66..=0x6F) => None,
        'Ա'..='\u{1FFF}' | 'ぁ'..='\u{31FF}' | '\u{3400}'..='\u{D7FF}' => Some(Script::Other),
        _ => None,
    }
}

/// The capital of a small letter, with its accent.
pub fn capital(letter: char) -> Option<char> {
    let code = u32::from(letter);
    let is_odd = code % 2 == 1;
    let capital = match letter {
        'а'..='я' | 'a'..='z' => code - 0x20,
        'ѐ'..='џ' => code - 0x50,
        // Turkish has I for ı and İ for i, which cannot be told from the letters alone.
        '÷' | 'ı' => return None,
        'ÿ' => 'Ÿ' as u32,
        'ə' => 'Ə' as u32,
        'µ' => 'Μ' as u32,
        'ς' => 'Σ' as u32,
        'ά' => 'Ά' as u32,
        'έ'..='ί' => code - 0x25,
        'ό' => 'Ό' as u32,
        'ύ' | 'ώ' => code - 0x3F,
        'ΐ' => 'Ϊ' as u32,
        'ΰ' => 'Ϋ' as u32,
        'à'..='þ' | 'α'..='ϋ' => code - 0x20,
        // In these blocks each small letter follows its capital.
        'Ā'..='ķ' | 'Ŋ'..='ŷ' | 'ơ' | 'Ș'..='ț' | 'Ạ'..='ỹ' if is_odd => code - 1,
        'Ґ'..='ҿ' | 'Ӑ'..='ӿ' if is_odd => code - 1,
        'Ĺ'..='ň' | 'Ź'..='ž' | 'ư' if !is_odd => code - 1,
        _ => return None,
    };
    char::from_u32(capital)
}

pub fn is_small(letter: char) -> bool {
    capital(letter).is_some() || matches!(letter, 'ß' | 'ı' | 'ĸ')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn capitals_are_those_of_unicode() {
        for letter in '\0'..='\u{FFFF}' {
            let ours = capital(letter);
            let common = matches!(letter, ' '..='ž' | 'ά'..='ώ' | 'а'..='џ') && letter != 'ı';
            match (letter.to_uppercase().len(), letter.to_uppercase().next()) {
                (1, theirs) if ours.is_some() || common => {
                    assert_eq!(ours, theirs.filter(|&theirs| theirs != letter), "{letter}");
                }
                _ => assert!(ours.is_none() || "ΐΰ".contains(letter), "{letter}"),
            }
        }
    }

    #[test]
    fn no_decimal_digit_of_a_common_script_is_a_letter() {
        assert!("0٣۳३৩௩๓²₂½°€".chars().all(|digit| script(digit).is_none()));
    }
}
