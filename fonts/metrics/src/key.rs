//! Font names as they are compared.

/// A name in lower case, with only its letters and digits, and full-width Latin made narrow.
pub fn key(name: &str) -> String {
    let narrow = |c| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    };
    name.chars().map(narrow).filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase()).collect()
}
