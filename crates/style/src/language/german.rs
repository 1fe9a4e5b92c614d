use super::{Language, inflected, with_rest, word};

pub(super) const GERMAN: Language = Language {
    cardinal,
    ordinal,
    and: "und",
    above_and_below: ["oben", "unten"],
    months: [
        "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
        "Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez",
    ],
    months_of_day: None,
    weekdays: ["Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag", "So Mo Di Mi Do Fr Sa"],
    date: "dd.MM.yyyy",
    time: "HH:mm",
};

fn cardinal(number: usize) -> String {
    stem(number) + if number % 100 == 1 { "s" } else { "" }
}

fn stem(number: usize) -> String {
    const SMALL: &str = "null ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn \
        sechzehn siebzehn achtzehn neunzehn";
    let tens = || word("zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig", number / 10 - 2);
    match number {
        0..20 => word(SMALL, number),
        20..100 if number.is_multiple_of(10) => tens(),
        20..100 => stem(number % 10) + "und" + &tens(),
        100..1000 => with_rest(stem(number / 100) + "hundert", "", number % 100, stem),
        _ => with_rest(stem(number / 1000) + "tausend", "", number % 1000, stem),
    }
}

fn ordinal(number: usize) -> String {
    let regular = if number == 0 || (1..20).contains(&(number % 100)) { "te" } else { "ste" };
    let endings = [("ein", "erste"), ("drei", "dritte"), ("sieben", "siebte"), ("acht", "achte"), ("", regular)];
    inflected(&stem(number), &endings)
}
