//! Moving a whole frame.

/// Moves every bit toward bit 0 by `bits`, or away from it if negative, and brings in zeros.
/// `changed` is told of each word and the bits that flipped in it.
pub(super) fn shift(words: &mut [u32], bits: i32, mut changed: impl FnMut(usize, u32)) {
    let (whole, part) = (
        bits.div_euclid(32) as isize,
        bits.rem_euclid(32).unsigned_abs(),
    );
    for step in 0..words.len() {
        // Each word is read before it is overwritten.
        let to = if bits < 0 {
            words.len() - 1 - step
        } else {
            step
        };
        let source = |ahead: isize| *words.get(to.wrapping_add_signed(ahead)).unwrap_or(&0);
        let moved = source(whole) >> part | source(whole + 1).unbounded_shl(32 - part);
        if let Some(word) = words.get_mut(to) {
            changed(to, core::mem::replace(word, moved) ^ moved);
        }
    }
}
