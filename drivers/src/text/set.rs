//! Sets of characters as tables.

use crate::flash::Flash;

/// Characters of the Basic Multilingual Plane, as the first and last of each range. On an AVR that
/// is a fifth of the flash that `matches!` takes, which compares four bytes at a time.
#[derive(Clone, Copy)]
pub(crate) struct CharSet(pub Flash<[u16; 2]>);

/// A [`CharSet`] of characters and ranges, in ascending order.
macro_rules! char_set {
    (@last $only:literal) => { $only };
    (@last $first:literal $last:literal) => { $last };
    ($($first:literal $(..= $last:literal)?),* $(,)?) => {
        $crate::text::CharSet($crate::flash!(
            [u16; 2],
            &[$([$first as u16, char_set!(@last $first $($last)?) as u16]),*]
        ))
    };
}

pub(crate) use char_set;

impl CharSet {
    pub fn contains(self, character: char) -> bool {
        let Ok(code) = u16::try_from(character) else {
            return false;
        };
        let range = self.0.iter().find(|&[_, last]| code <= last);
        range.is_some_and(|[first, _]| code >= first)
    }
}
