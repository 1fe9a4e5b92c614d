//! Numbers in words, and ordinals.

use super::first_capital;
use crate::language::{Language, word};

pub(super) fn write(number: usize, format: &str, language: &str) -> Option<String> {
    let words = || Language::or_english(Some(language));
    Some(match format {
        "ordinal" => format!("{number}{}", ordinal_ending(number, language).unwrap_or(english_ending(number))),
        "cardinalText" => first_capital(&(words().cardinal)(number)),
        "ordinalText" => first_capital(&(words().ordinal)(number)),
        "dollarText" => format!("{} {} 00/100", first_capital(&(words().cardinal)(number)), words().and),
        "thaiCounting" => thai(number),
        "bahtText" => thai(number) + "บาทถ้วน",
        "vietnameseCounting" => vietnamese(number),
        "hindiCounting" => hindi(number),
        _ => return None,
    })
}

/// Whether the format would be written in English for want of the language's words.
pub(super) fn lacks_words(format: &str, language: &str) -> bool {
    let needs_words = match format {
        "ordinal" => ordinal_ending(1, language).is_none(),
        _ => matches!(format, "cardinalText" | "ordinalText" | "dollarText"),
    };
    needs_words && Language::find(Some(language)).is_none()
}

fn last_digit(number: usize) -> usize {
    if (11..=13).contains(&(number % 100)) { 0 } else { number % 10 }
}

fn english_ending(number: usize) -> &'static str {
    ["th", "st", "nd", "rd"].get(last_digit(number)).unwrap_or(&"th")
}

fn ordinal_ending(number: usize, language: &str) -> Option<&'static str> {
    Some(match (language.split('-').next().unwrap_or(""), last_digit(number)) {
        ("de" | "da" | "nb" | "nn" | "fi" | "cs" | "sk" | "pl" | "hu" | "sl" | "hr" | "et" | "lv" | "tr", _) => ".",
        ("fr", _) if number == 1 => "er",
        ("fr" | "nl", _) => "e",
        ("es" | "pt", _) => "º",
        ("it", _) => "°",
        ("ru", _) => "-й",
        ("el", _) => "ο",
        ("sv", 1 | 2) => ":a",
        ("sv", _) => ":e",
        _ => return None,
    })
}

/// `count` of a unit, and then the rest if there is any.
fn compound(number: usize, (unit, name): (usize, &str), spell: fn(usize) -> String) -> String {
    let head = format!("{} {name}", spell(number / unit));
    if number.is_multiple_of(unit) { head } else { format!("{head} {}", spell(number % unit)) }
}

fn thai(number: usize) -> String {
    let digit = |digit| word("ศูนย์ หนึ่ง สอง สาม สี่ ห้า หก เจ็ด แปด เก้า", digit);
    let places = [(100_000, "แสน"), (10_000, "หมื่น"), (1000, "พัน"), (100, "ร้อย"), (10, "สิบ"), (1, "")];
    let place = |(place, unit): (usize, &str)| match (place, number / place % 10) {
        (_, 0) => String::new(),
        (10, 1) => unit.to_owned(),
        (10, 2) => format!("ยี่{unit}"),
        (1, 1) if number > 10 => "เอ็ด".to_owned(),
        (_, count) => digit(count) + unit,
    };
    if number == 0 { digit(0) } else { places.map(place).concat() }
}

fn vietnamese(number: usize) -> String {
    let digit = |digit| word("không một hai ba bốn năm sáu bảy tám chín mười", digit);
    let tens = || if number < 20 { digit(10) } else { digit(number / 10) + " mươi" };
    match (number, number % 10) {
        (0..=10, _) => digit(number),
        (11..100, 0) => tens(),
        (21..100, 1) => tens() + " mốt",
        (11..100, 5) => tens() + " lăm",
        (11..100, ones) => format!("{} {}", tens(), digit(ones)),
        (100..1000, ones) if (1..10).contains(&(number % 100)) => {
            format!("{} trăm lẻ {}", digit(number / 100), digit(ones))
        }
        (100..1000, _) => compound(number, (100, "trăm"), vietnamese),
        _ => compound(number, (1000, "ngàn"), vietnamese),
    }
}

fn hindi(number: usize) -> String {
    const BELOW_HUNDRED: &str = "शून्य एक दो तीन चार पाँच छः सात आठ नौ दस ग्यारह बारह तेरह चौदह पंद्रह सोलह सत्रह अठारह उन्नीस \
        बीस इक्कीस बाईस तेईस चौबीस पच्चीस छब्बीस सत्ताईस अट्ठाईस उनतीस तीस इकतीस बत्तीस तैंतीस चौंतीस पैंतीस छत्तीस सैंतीस अड़तीस उनतालीस \
        चालीस इकतालीस बयालीस तैंतालीस चौवालीस पैंतालीस छियालीस सैंतालीस अड़तालीस उनचास पचास इक्यावन बावन तिरपन चौवन पचपन छप्पन सत्तावन \
        अट्ठावन उनसठ साठ इकसठ बासठ तिरसठ चौंसठ पैंसठ छियासठ सड़सठ अड़सठ उनहत्तर सत्तर इकहत्तर बहत्तर तिहत्तर चौहत्तर पचहत्तर छिहत्तर \
        सतहत्तर अठहत्तर उन्यासी अस्सी इक्यासी बयासी तिरासी चौरासी पचासी छियासी सत्तासी अट्ठासी नवासी नब्बे इक्यानवे बानवे तिरानवे चौरानवे \
        पचानवे छियानवे सत्तानवे अट्ठानवे निन्यानवे";
    match number {
        0..100 => word(BELOW_HUNDRED, number),
        100..1000 => compound(number, (100, "सौ"), hindi),
        1000..100_000 => compound(number, (1000, "हज़ार"), hindi),
        _ => compound(number, (100_000, "लाख"), hindi),
    }
}
