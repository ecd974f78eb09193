//! Constant tables that stay in flash on every target.
//!
//! An AVR copies each constant to its RAM, unless it lies in program memory, from which only a
//! special instruction reads. Elsewhere a [`Flash`] is a plain slice.

use core::borrow::Borrow;

#[cfg(target_arch = "avr")]
pub use avr_progmem::progmem;

/// A table of `T`. `flash!` makes one.
#[derive(Clone, Copy)]
pub struct Flash<T: 'static>(
    #[cfg(not(target_arch = "avr"))] pub &'static [T],
    #[cfg(target_arch = "avr")] pub avr_progmem::wrapper::ProgMem<[T]>,
);

/// The [`Flash`] of a constant slice, given the type of its items.
#[doc(hidden)]
#[macro_export]
macro_rules! flash {
    ($type:ty, $slice:expr) => {{
        const ITEMS: &[$type] = $slice;
        $crate::store!([$type; ITEMS.len()] = *ITEMS.first_chunk().unwrap())
    }};
}

#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! store {
    ($type:ty = $array:expr) => {{
        static STORED: $type = $array;
        $crate::for_macros::Flash(&STORED)
    }};
}

#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! store {
    ($type:ty = $array:expr) => {{
        $crate::for_macros::progmem! { static progmem STORED: $type = $array; }
        $crate::for_macros::Flash(STORED)
    }};
}

impl<T: Copy> Flash<T> {
    /// An item to read in place. Only an AVR has to copy it.
    #[cfg(not(target_arch = "avr"))]
    pub(crate) fn peek(self, index: usize) -> Option<impl Borrow<T>> {
        self.0.get(index)
    }

    #[cfg(target_arch = "avr")]
    pub(crate) fn peek(self, index: usize) -> Option<impl Borrow<T>> {
        (index < self.0.len()).then(|| self.0.load_at(index))
    }

    pub(crate) fn get(self, index: usize) -> Option<T> {
        Some(*self.peek(index)?.borrow())
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = T> {
        (0..self.0.len()).map_while(move |index| self.get(index))
    }

    /// The first item that `is_below` is false of, and its index. It is true of all before.
    pub(crate) fn first_from(self, is_below: impl Fn(&T) -> bool) -> Option<(usize, T)> {
        let (mut low, mut high) = (0, self.0.len());
        while low < high {
            let middle = (low + high) / 2;
            match is_below(self.peek(middle)?.borrow()) {
                true => low = middle + 1,
                false => high = middle,
            }
        }
        Some((low, self.get(low)?))
    }
}
