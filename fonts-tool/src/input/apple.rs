//! Apple's bitmap fonts, whose tables are OpenType's under other names.

use std::collections::BTreeMap;

use ttf_parser::RawFace;

const RENAMED: [(&[u8; 4], &[u8; 4]); 3] =
    [(b"bdat", b"EBDT"), (b"bloc", b"EBLC"), (b"bhed", b"head")];

/// The length of the `hhea` table, which parsers demand and a font without outlines may lack.
const HHEA: usize = 36;

/// Face `index` as an OpenType file of its own. `None` if it has no `bdat` table, or is damaged.
pub fn as_opentype(data: &[u8], index: u32) -> Option<Vec<u8>> {
    let face = RawFace::parse(data, index).ok()?;
    let mut tables = BTreeMap::new();
    for record in face.table_records {
        let range = record.offset as usize..record.offset.checked_add(record.length)? as usize;
        data.get(range)?;
        tables.insert(record.tag.to_bytes(), (record.offset, record.length));
    }
    tables.get(b"bdat")?;
    for (apple, open) in RENAMED {
        if let Some(table) = tables.remove(apple) {
            tables.entry(*open).or_insert(table);
        }
    }
    let end = data.len().next_multiple_of(4);
    tables.entry(*b"hhea").or_insert((end as u32, HHEA as u32));

    // A new directory goes before the old file, whose tables stay where they are.
    let count = u16::try_from(tables.len()).ok()?;
    let shift = 12 + 16 * u32::from(count);
    let mut file = [&[0, 1, 0, 0], &count.to_be_bytes()[..], &[0; 6]].concat();
    for (tag, (offset, length)) in tables {
        let record = [u32::from_be_bytes(tag), 0, shift + offset, length];
        file.extend(record.into_iter().flat_map(u32::to_be_bytes));
    }
    file.extend(data);
    file.resize(shift as usize + end + HHEA, 0);
    Some(file)
}
