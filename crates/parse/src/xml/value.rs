//! The simple types of attribute values.

use docx2pdf_scene::Pt;

/// A finite decimal number within the range of the format's widest integers in use.
pub fn number(text: &str) -> Option<f64> {
    let whole = text.parse::<i32>().ok().map(f64::from);
    whole.or_else(|| text.trim().parse::<f64>().ok().filter(|number| number.abs() < 1e15))
}

pub fn on_off(text: &str) -> Option<bool> {
    let is_one_of = |spellings: [&str; 4]| spellings.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    if is_one_of(["1", "true", "on", "t"]) {
        Some(true)
    } else {
        is_one_of(["0", "false", "off", "f"]).then_some(false)
    }
}

/// A measure such as `2.5cm`, or a bare number of `unit`s.
pub fn length(text: &str, unit: Pt) -> Option<Pt> {
    if let Some(count) = number(text) {
        return Some(unit * count);
    }
    let text = text.trim();
    let (digits, suffix) = text.split_at_checked(text.len().checked_sub(2)?)?;
    let points = match suffix {
        "pt" => 1.0,
        "in" => 72.0,
        "cm" => 72.0 / 2.54,
        "mm" => 72.0 / 25.4,
        "pc" | "pi" => 12.0,
        "px" => 0.75,
        _ => return None,
    };
    Some(Pt(number(digits)? * points))
}

/// A fraction of 1, from `50%` or from a bare number of which `whole` makes 1.
pub fn fraction(text: &str, whole: f64) -> Option<f64> {
    match text.trim().strip_suffix('%') {
        Some(percent) => Some(number(percent)? / 100.0),
        None => Some(number(text)? / whole),
    }
}
