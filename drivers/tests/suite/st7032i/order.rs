//! No cell ever shows another's glyph, and none goes blank unless it must.

use std::collections::HashSet;

use dotglass::st7032i::{Glyph, rom};
use dotglass_sim::drop_after;
use fastrand::Rng;

use super::{cell, flush, put_cells, random_glyph};
use crate::support::rigs::{self, St7032iChip};

type Lcd = dotglass::St7032i<dotglass_sim::I2c>;

/// Flushes `new`, and checks the glass after every write. True if a cell went blank.
fn goes_blank(lcd: &mut Lcd, chip: &St7032iChip, new: &[Glyph]) -> bool {
    goes_blank_in(lcd, chip, new, |lcd| _ = flush(lcd, chip))
}

/// The same, for any way to `send`.
fn goes_blank_in(
    lcd: &mut Lcd,
    chip: &St7032iChip,
    new: &[Glyph],
    send: impl FnOnce(&mut Lcd),
) -> bool {
    let start = chip.glass();
    put_cells(lcd, new);
    let ((), film) = chip.film(|| send(lcd));
    let mut blank = false;
    for (index, new) in new.iter().enumerate() {
        let old = cell(&start, index).rows();
        for now in film.iter().map(|glass| cell(glass, index)) {
            if !(0..8).all(|y| [old[y], new.rows()[y]].contains(&now.rows()[y])) {
                assert_eq!(
                    now,
                    Glyph::default(),
                    "cell {index}, from {old:?} to {new:?}"
                );
                blank = true;
            }
        }
        assert_eq!(cell(&chip.glass(), index), *new);
    }
    blank
}

/// `cells` picks from `distinct` of the `pool`, and from the ROM.
fn frame(pool: &mut [Glyph], distinct: usize, cells: usize, random: &mut Rng) -> Vec<Glyph> {
    random.shuffle(pool);
    let pick = |_| match random.u8(..5) {
        0 => rom::glyph(random.u8(b'A'..b'D')),
        _ => pool[random.usize(..distinct)],
    };
    (0..cells).map(pick).collect()
}

#[test]
fn random_frames_are_safe_after_every_write() {
    let mut random = Rng::with_seed(1);
    let mut pool: Vec<Glyph> = (0..14).map(|_| random_glyph(&mut random)).collect();
    for (slots, hz) in [(8, 100_000), (8, 400_000), (6, 100_000)] {
        let (mut lcd, chip) = rigs::st7032i(16, slots, hz);
        for _ in 0..120 {
            let distinct = if random.bool() {
                slots
            } else {
                random.u8(1..=slots)
            };
            let new = frame(
                &mut pool,
                distinct.into(),
                [12, 32][random.usize(..2)],
                &mut random,
            );
            let padded = [new, vec![Glyph::default(); 32]].concat();
            goes_blank(&mut lcd, &chip, &padded[..32]);
        }
    }
}

#[test]
fn the_order_holds_across_slices_dropped_futures_and_a_take_over() {
    let mut random = Rng::with_seed(5);
    let mut pool: Vec<Glyph> = (0..14).map(|_| random_glyph(&mut random)).collect();
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    let delay = &mut chip.delay();
    for way in (0..3).cycle().take(120) {
        let new = frame(&mut pool, 8, 32, &mut random);
        goes_blank_in(&mut lcd, &chip, &new, |lcd| match way {
            0 => {
                while !lcd
                    .flush_slice(random.u32(..1500), delay)
                    .unwrap()
                    .is_done()
                {}
            }
            1 => while drop_after(random.u64(..40), lcd.flush_async(delay)).is_none() {},
            _ => {
                lcd.take_over();
                lcd.flush(delay).unwrap();
            }
        });
    }
    assert!(
        chip.violations()
            .iter()
            .all(|violation| !violation.rule.is_electrical())
    );
}

#[test]
fn a_cell_shows_only_its_own_pictures_while_drawing_goes_on_between_slices() {
    let mut random = Rng::with_seed(6);
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    // Each cell's glyphs have its number in every row, so that no other's can pass for them.
    let mut own = |index: u8| Glyph::from_rows([0; 8].map(|_| (index + 1) << 1 | random.u8(..2)));
    let ((), film) = chip.film(|| {
        for step in 0..240 {
            let cells: Vec<_> = (0..12)
                .map(|index| {
                    if (index + step / 9) % 3 == 0 {
                        Glyph::default()
                    } else {
                        own(index)
                    }
                })
                .collect();
            put_cells(&mut lcd, &cells);
            lcd.flush_slice(1000, &mut chip.delay()).unwrap();
        }
    });
    assert!(film.len() > 1000);
    for (glass, index) in film
        .iter()
        .flat_map(|glass| (0..12).map(move |index| (glass, index)))
    {
        let rows = cell(glass, index).rows();
        assert!(rows == [0; 8] || rows.iter().all(|row| usize::from(row >> 1) == index + 1));
    }
}

#[test]
fn eight_glyphs_give_way_to_eight_others_and_trade_places() {
    let mut random = Rng::with_seed(2);
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    for _ in 0..20 {
        let mut eight: Vec<Glyph> = (0..8).map(|_| random_glyph(&mut random)).collect();
        assert!(!goes_blank(&mut lcd, &chip, &eight));
        random.shuffle(&mut eight);
        let slots = chip.slots();
        assert!(!goes_blank(&mut lcd, &chip, &eight));
        assert_eq!(chip.slots(), slots);
    }
}

#[test]
fn a_refresh_blanks_no_cell_that_a_flush_would_not() {
    let mut random = Rng::with_seed(4);
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    let mut cells: Vec<Glyph> = (0..8).map(|_| random_glyph(&mut random)).collect();
    goes_blank(&mut lcd, &chip, &cells);
    for _ in 0..8 * dotglass::st7032i::REFRESH_SLICES {
        // One glyph gives way to a new one, and its cell moves to a resident one.
        cells[0] = random_glyph(&mut random);
        cells.rotate_left(random.usize(1..8));
        put_cells(&mut lcd, &cells);
        let (_, film) = chip.film(|| lcd.refresh(&mut chip.delay()).unwrap());
        assert!(
            film.iter()
                .all(|glass| (0..8).all(|at| cell(glass, at) != Glyph::default()))
        );
    }
}

/// Searches every order of moving a cell to its new picture, and of loading a slot whose cells
/// all want that glyph. A cell is on a slot, or on the ROM.
fn has_safe_order(slots: Vec<Glyph>, cells: Vec<Option<usize>>, new: &[Glyph]) -> bool {
    let in_rom = |glyph: &Glyph| rom::code_of(glyph).is_some();
    let (mut seen, mut open) = (HashSet::new(), vec![(slots, cells)]);
    while let Some((slots, cells)) = open.pop() {
        if !seen.insert((
            slots.iter().map(Glyph::rows).collect::<Vec<_>>(),
            cells.clone(),
        )) {
            continue;
        }
        let cells: Vec<_> = cells
            .iter()
            .zip(new)
            .map(|(on, new)| on.filter(|_| !in_rom(new)))
            .collect();
        if cells
            .iter()
            .zip(new)
            .all(|(on, new)| in_rom(new) || on.is_some_and(|slot| slots[slot] == *new))
        {
            return true;
        }
        for (index, glyph) in new.iter().enumerate().filter(|(_, glyph)| !in_rom(glyph)) {
            for slot in 0..slots.len() {
                let (mut slots, mut cells) = (slots.clone(), cells.clone());
                if slots[slot] == *glyph {
                    cells[index] = Some(slot);
                } else if cells
                    .iter()
                    .zip(new)
                    .all(|(on, new)| *on != Some(slot) || new == glyph)
                {
                    slots[slot] = *glyph;
                }
                open.push((slots, cells));
            }
        }
    }
    false
}

#[test]
fn a_cell_goes_blank_only_where_no_order_avoids_it() {
    let mut random = Rng::with_seed(3);
    let mut pool: Vec<Glyph> = (0..6).map(|_| random_glyph(&mut random)).collect();
    let mut blanks = 0;
    for slots in [2, 3, 4] {
        let (mut lcd, chip) = rigs::st7032i(16, slots, 100_000);
        for _ in 0..300 {
            let new = frame(
                &mut pool,
                slots.into(),
                4 + 2 * usize::from(slots),
                &mut random,
            );
            let on_slot = |&code: &u8| (code < slots).then_some(code.into());
            let (held, cells) = (
                chip.slots(),
                chip.codes()[0]
                    .iter()
                    .take(new.len())
                    .map(on_slot)
                    .collect(),
            );
            if goes_blank(&mut lcd, &chip, &new) {
                assert!(!has_safe_order(held, cells, &new));
                blanks += 1;
            }
        }
    }
    assert!(blanks > 20, "{blanks}");
}
