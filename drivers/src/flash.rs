//! Constant tables that stay in flash on every target.
//!
//! An AVR copies each constant to its RAM, unless it lies in program memory, from which only a
//! special instruction reads. Elsewhere a [`Flash`] is a plain slice.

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
    #[cfg(not(target_arch = "avr"))]
    pub(crate) fn get(self, index: usize) -> Option<T> {
        self.0.get(index).copied()
    }

    #[cfg(target_arch = "avr")]
    pub(crate) fn get(self, index: usize) -> Option<T> {
        (index < self.0.len()).then(|| self.0.load_at(index))
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = T> {
        (0..self.0.len()).map_while(move |index| self.get(index))
    }

    /// The first item whose key is not below `wanted`, and its index. The keys ascend.
    pub(crate) fn first_from<K: Ord>(self, wanted: K, key: impl Fn(T) -> K) -> Option<(usize, T)> {
        let (mut low, mut high) = (0, self.0.len());
        while low < high {
            let middle = (low + high) / 2;
            match key(self.get(middle)?) < wanted {
                true => low = middle + 1,
                false => high = middle,
            }
        }
        Some((low, self.get(low)?))
    }
}
