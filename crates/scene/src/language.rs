//! Language tags.

/// A well-formed BCP 47 tag. Subtags beyond its room are left off, which only makes it less specific.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Language([u8; Language::LONGEST]);

impl Language {
    const LONGEST: usize = 15;

    /// None for what names no language, such as Word's `x-none`. An underscore is taken for a hyphen.
    pub fn new(tag: &str) -> Option<Language> {
        let mut subtags = tag.trim().split(['-', '_']).map(str::as_bytes);
        let first =
            subtags.next().filter(|it| (2..=3).contains(&it.len()) && it.iter().all(u8::is_ascii_alphabetic))?;
        let (mut bytes, mut length) = ([0; Language::LONGEST], first.len());
        bytes[..length].copy_from_slice(first);
        for subtag in subtags.take_while(|it| (2..=8).contains(&it.len()) && it.iter().all(u8::is_ascii_alphanumeric)) {
            let Some([hyphen, room @ ..]) = bytes.get_mut(length..=length + subtag.len()) else { break };
            *hyphen = b'-';
            room.copy_from_slice(subtag);
            length += 1 + subtag.len();
        }
        Some(Language(bytes))
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_are_mended_or_dropped() {
        let kept = [("fr", "fr"), ("en_US", "en-US"), ("sr-Latn-RS", "sr-Latn-RS"), ("de-", "de"), ("de-(x)", "de")];
        for (stated, expected) in kept.into_iter().chain([("sl-Latn-IT-rozaj", "sl-Latn-IT")]) {
            assert_eq!(Language::new(stated).unwrap().as_str(), expected);
        }
        for stated in ["", "x-none", "a1-US", "1033", "english", "é"] {
            assert_eq!(Language::new(stated), None, "{stated}");
        }
    }
}
