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
        $crate::text::CharMap($crate::flash!((u16, u8, $type), &$crate::text::CharMap::packed([
            $($(($first, char_map!(@last $first $($last)?), $type::$variant),)+)*
        ])))
    };
}

pub(crate) use char_map;

impl<T: Copy> CharMap<T> {
    /// From the first and last character of each range.
    pub const fn packed<const N: usize>(ranges: [(char, char, T); N]) -> [(u16, u8, T); N] {
        let (mut packed, mut at) = ([(0, 0, ranges[0].2); N], 0);
        while at < N {
            let (first, last, value) = ranges[at];
            let more = last as u32 - first as u32;
            assert!(more <= 0xFF && last <= '\u{FFFF}', "a range is too large");
            assert!(
                at == 0 || ranges[at - 1].1 < first,
                "the ranges must ascend"
            );
            packed[at] = (first as u16, more as u8, value);
            at += 1;
        }
        packed
    }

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
