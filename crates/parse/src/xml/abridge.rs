//! Leaves out most of a long part without parsing it, by counting where its tags open and close.

use std::ops::Range;

/// The name of the element that stands where the first piece is left out. No real one can have it.
pub const GAP: &str = "…";

/// The part with only the first `count` of its root's grandchildren, and the later ones in which one of `words` occurs.
/// None if that would save little.
pub fn abridge(text: &str, count: usize, words: &[&str]) -> Option<String> {
    let all = grandchildren(text.as_bytes())?;
    let start = all.get(count)?.start;
    let occurrences = words.iter().flat_map(|word| memchr::memmem::find_iter(&text.as_bytes()[start..], word));
    let mut is_kept = vec![false; all.len()];
    for at in occurrences {
        is_kept[all.partition_point(|element| element.start <= start + at) - 1] = true;
    }
    let (mut abridged, mut from) = (format!("{}<{GAP}/>", &text[..start]), start);
    for (element, _) in all.iter().zip(is_kept).skip(count).filter(|(_, is_kept)| !is_kept) {
        abridged += &text[from..element.start];
        from = element.end;
    }
    abridged += &text[from..];
    (abridged.len() < text.len() / 2).then_some(abridged)
}

/// None where the count can be wrong: after a comment or CDATA, which can hold anything, and after a `/>` in text or in
/// a value, which makes the root seem to close early.
fn grandchildren(text: &[u8]) -> Option<Vec<Range<usize>>> {
    let (mut found, mut depth, mut start) = (Vec::new(), 0usize, 0);
    let mut in_end_tag = false;
    for at in memchr::memchr2_iter(b'<', b'>', text) {
        match (text[at], text.get(at + 1)) {
            (b'<', Some(b'?')) if depth == 0 => {}
            (b'<', Some(b'!' | b'?')) => return None,
            (b'<', Some(b'/')) => in_end_tag = true,
            (b'<', _) => {
                start = if depth == 2 { at } else { start };
                depth += 1;
            }
            _ if std::mem::take(&mut in_end_tag) || text[..at].ends_with(b"/") => {
                depth = depth.checked_sub(1)?;
                found.extend((depth == 2).then_some(start..at + 1));
            }
            _ => {}
        }
    }
    (depth == 0).then_some(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn part(second: &str) -> String {
        format!("<?xml?><a><b><p/>{second}{}<p><end/></p><p/></b></a>", "<p><r x='>'/>text</p>".repeat(9))
    }

    #[test]
    fn the_first_elements_and_those_with_a_word_are_kept() {
        let expected = "<?xml?><a><b><p/><t><p>1 > 0</p></t><…/><p><end/></p></b></a>";
        assert_eq!(abridge(&part("<t><p>1 > 0</p></t>"), 2, &["end"]).as_deref(), Some(expected));
    }

    #[test]
    fn what_would_mislead_the_count_is_not_abridged() {
        for second in ["<p>a/>b</p>", "<p x='/>'></p>", "<!-- <p> -->", "<p><![CDATA[</p>]]></p>", "<p>"] {
            assert_eq!(abridge(&part(second), 2, &[]), None, "{second}");
        }
    }
}
