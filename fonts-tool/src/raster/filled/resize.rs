//! Makes finished dots a little larger or smaller, at the rows and columns where it shows least.

use std::ops::Range;

use crate::sprite::Sprite;

/// Losing a stroke, or the gap between two, counts as this many changed dots.
const LOST: usize = 4;

/// Drops rows and columns until the glyph has no more than these. Its bottom stays.
///
/// `None` if that would halve it.
pub fn squeeze(glyph: &mut Sprite, width: i32, height: i32) -> Option<()> {
    if glyph.width >= 2 * width || glyph.height() >= 2 * height {
        return None;
    }
    while glyph.height() > height {
        // An accent has no row to spare. It ends at a blank one, or within the top quarter.
        let rows = &mut glyph.rows;
        let gap = rows[..rows.len() / 2]
            .iter()
            .position(|row| !row.contains(&true));
        rows.remove(plainest(rows, gap.unwrap_or(rows.len() / 4)..rows.len()));
        glyph.top += 1;
    }
    while glyph.width > width {
        let column = |x| glyph.rows.iter().map(|row| row[x]).collect();
        let columns: Vec<Vec<bool>> = (0..glyph.width as usize).map(column).collect();
        let x = plainest(&columns, 0..columns.len());
        glyph.rows.iter_mut().for_each(|row| _ = row.remove(x));
        glyph.width -= 1;
    }
    Some(())
}

/// Repeats or drops rows of each half, until the glyph starts at `top` and ends before `bottom`.
pub fn level(glyph: &mut Sprite, top: i32, bottom: i32) {
    for (is_upper, missing) in [(true, glyph.top - top), (false, bottom - glyph.bottom())] {
        for _ in 0..missing.abs() {
            let (count, middle) = (glyph.rows.len(), glyph.rows.len() / 2);
            let y = plainest(
                &glyph.rows,
                if is_upper { 0..middle } else { middle..count },
            );
            match missing > 0 {
                true => glyph.rows.insert(y, glyph.rows[y].clone()),
                false => _ = glyph.rows.remove(y),
            }
        }
    }
    glyph.top = top;
}

/// Of some lines, the one that is most like those beside it.
fn plainest(lines: &[Vec<bool>], among: Range<usize>) -> usize {
    let first = among.start;
    let cost = |&index: &usize| {
        let beside = |index: usize, at: usize| lines.get(index).is_some_and(|line| line[at]);
        let dots = lines[index].iter().enumerate().map(|(at, &on)| {
            match (
                beside(index.wrapping_sub(1), at) != on,
                beside(index + 1, at) != on,
            ) {
                (true, true) => LOST,
                (false, false) => 0,
                _ => 1,
            }
        });
        dots.sum::<usize>()
    };
    among.min_by_key(cost).unwrap_or(first)
}
