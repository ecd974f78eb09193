//! Tables from ranges of characters to values.

use crate::flash::Flash;

/// Ranges within the Basic Multilingual Plane: the first character, how many follow it, and the
/// value. On an AVR that is a fifth of the flash of a `match`, which compares four bytes at a time.
#[derive(Clone, Copy)]
pub(crate) struct CharMap<T: 'static>(pub Flash<(u16, u8, T)>);

/// A [`CharMap`] to variants of an enum, written as a `match` whose characters ascend.
macro_rules! char_map {
    (@last $only:literal) => { $only };
    (@last $first:literal $last:literal) => { $last };
    ($type:ident { $($($first:literal $(..= $last:literal)?)|+ => $variant:ident,)* }) => {
        $crate::text::CharMap($crate::flash!((u16, u8, $type), &[$($({
            let more = char_map!(@last $first $($last)?) as u32 - $first as u32;
            assert!(more <= u8::MAX as u32);
            ($first as u16, more as u8, $type::$variant)
        },)+)*]))
    };
}

pub(crate) use char_map;

impl<T: Copy> CharMap<T> {
    pub fn get(self, character: char) -> Option<T> {
        let code = u16::try_from(character).ok()?;
        for (first, more, value) in self.0.iter() {
            if code.checked_sub(first)? <= more.into() {
                return Some(value);
            }
        }
        None
    }
}
