use super::{Language, inflected, with_rest, word};

pub(super) const DUTCH: Language = Language {
    cardinal,
    ordinal,
    and: "en",
    above_and_below: ["hierboven", "hieronder"],
    months: [
        "januari februari maart april mei juni juli augustus september oktober november december",
        "jan feb mrt apr mei jun jul aug sep okt nov dec",
    ],
    months_of_day: None,
    weekdays: ["zondag maandag dinsdag woensdag donderdag vrijdag zaterdag", "zo ma di wo do vr za"],
    date: "d-M-yyyy",
    time: "HH:mm",
};

fn cardinal(number: usize) -> String {
    const SMALL: &str = "nul een twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien \
        zestien zeventien achttien negentien";
    let tens = || word("twintig dertig veertig vijftig zestig zeventig tachtig negentig", number / 10 - 2);
    let count = |unit: usize| if number / unit == 1 { String::new() } else { cardinal(number / unit) };
    match number {
        0..20 => word(SMALL, number),
        20..100 if number.is_multiple_of(10) => tens(),
        20..100 => inflected(&cardinal(number % 10), &[("e", "eën"), ("", "en")]) + &tens(),
        100..1000 => with_rest(count(100) + "honderd", "", number % 100, cardinal),
        _ => with_rest(count(1000) + "duizend", " ", number % 1000, cardinal),
    }
}

fn ordinal(number: usize) -> String {
    let regular = if number == 0 || (1..20).contains(&(number % 100)) { "de" } else { "ste" };
    inflected(&cardinal(number), &[("een", "eerste"), ("drie", "derde"), ("acht", "achtste"), ("", regular)])
}
