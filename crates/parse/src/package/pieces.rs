//! Interleaved parts (ISO/IEC 29500-2): `NAME/[0].piece`, `NAME/[1].piece` and so on, up to `NAME/[N].last.piece`.

use rustc_hash::FxHashMap;

/// By the name of each such part, its entries in order. None where a piece is missing.
pub fn gather(entries: &FxHashMap<String, usize>) -> FxHashMap<String, Option<Vec<usize>>> {
    let mut parts = FxHashMap::<_, Vec<_>>::default();
    for (name, &entry) in entries {
        if let Some((part, number, is_last)) = split(name) {
            parts.entry(part).or_default().push((number, is_last, entry));
        }
    }
    let in_order = |mut pieces: Vec<(usize, bool, usize)>| {
        pieces.sort_unstable();
        let last = pieces.len() - 1;
        let entry =
            |(index, (number, is_last, entry))| (number == index && is_last == (index == last)).then_some(entry);
        pieces.into_iter().enumerate().map(entry).collect()
    };
    parts.into_iter().map(|(part, pieces)| (part.to_owned(), in_order(pieces))).collect()
}

/// The part's name, the piece's number, and whether it is the last.
fn split(name: &str) -> Option<(&str, usize, bool)> {
    let (part, piece) = name.strip_suffix(".piece")?.rsplit_once("/[")?;
    let (number, rest) = piece.split_once(']')?;
    Some((part, number.parse().ok()?, rest == ".last"))
}
