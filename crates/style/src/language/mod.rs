//! The words that fields and lists write in the language of their run.

mod dutch;
mod english;
mod french;
mod german;
mod italian;
mod portuguese;
mod russian;
mod spanish;

/// Lists of words are divided by spaces.
pub(crate) struct Language {
    /// For numbers below a million.
    pub cardinal: fn(usize) -> String,
    pub ordinal: fn(usize) -> String,
    /// What joins an amount to its hundredths.
    pub and: &'static str,
    /// Where a bookmark lies: before the field, and after it.
    pub above_and_below: [&'static str; 2],
    /// In full, and as Windows shortens them.
    pub months: [&'static str; 2],
    /// After the number of a day, where that differs.
    pub months_of_day: Option<&'static str>,
    /// From Sunday.
    pub weekdays: [&'static str; 2],
    /// The pictures of a date and of a time that state none.
    pub date: &'static str,
    pub time: &'static str,
}

impl Language {
    /// None for a language whose words we lack. Text that states none is English.
    pub fn find(tag: Option<&str>) -> Option<&'static Language> {
        let tag = tag.unwrap_or("").to_ascii_lowercase().replace('_', "-");
        Some(match tag.split_once('-').unwrap_or((&tag, "")) {
            ("en", "gb" | "au" | "nz" | "ie" | "in") => &english::BRITISH,
            ("en" | "" | "x" | "zxx" | "und", _) => &english::AMERICAN,
            ("es", _) => &spanish::SPANISH,
            ("fr", _) => &french::FRENCH,
            ("de", _) => &german::GERMAN,
            ("it", _) => &italian::ITALIAN,
            ("pt", "pt") => &portuguese::EUROPEAN,
            ("pt", _) => &portuguese::BRAZILIAN,
            ("nl", _) => &dutch::DUTCH,
            ("ru", _) => &russian::RUSSIAN,
            _ => return None,
        })
    }

    pub fn or_english(tag: Option<&str>) -> &'static Language {
        Language::find(tag).unwrap_or(&english::AMERICAN)
    }
}

pub(crate) fn word(words: &str, index: usize) -> String {
    words.split(' ').nth(index).unwrap_or("").to_owned()
}

/// `head`, and after it the `rest` in words if there is any.
fn with_rest(head: String, joint: &str, rest: usize, spell: impl Fn(usize) -> String) -> String {
    if rest == 0 { head } else { head + joint + &spell(rest) }
}

/// Replaces the first of the endings that the word has.
fn inflected(word: &str, endings: &[(&str, &str)]) -> String {
    endings.iter().find_map(|(old, new)| Some(word.strip_suffix(old)?.to_owned() + new)).unwrap_or_else(|| word.into())
}

#[cfg(test)]
mod tests;
