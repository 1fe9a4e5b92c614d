//! `ST_NumberFormat`: how the numbers of lists, pages and notes are written.

/// An unknown format, and a number that a format cannot write, come out in decimal.
pub fn format(number: i32, format: &str) -> String {
    let positive = usize::try_from(number).ok().filter(|number| (1..32768).contains(number));
    match (format, positive) {
        ("none" | "bullet", _) => String::new(),
        ("decimalZero", _) => format!("{number:02}"),
        ("numberInDash", _) => format!("- {number} -"),
        ("lowerRoman", Some(number)) => roman(number).to_lowercase(),
        ("upperRoman", Some(number)) => roman(number),
        ("lowerLetter", Some(number)) => repeated(number, "abcdefghijklmnopqrstuvwxyz"),
        ("upperLetter", Some(number)) => repeated(number, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
        ("chicago", Some(number)) => repeated(number, "*†‡§"),
        _ => number.to_string(),
    }
}

/// After the last letter comes the first one twice.
fn repeated(number: usize, alphabet: &str) -> String {
    let count = alphabet.chars().count();
    alphabet.chars().nth((number - 1) % count).map(String::from).unwrap_or_default().repeat((number - 1) / count + 1)
}

fn roman(mut number: usize) -> String {
    let values = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    let mut text = String::new();
    for (value, letters) in values.into_iter().zip("M CM D CD C XC L XL X IX V IV I".split(' ')) {
        text += &letters.repeat(number / value);
        number %= value;
    }
    text
}
