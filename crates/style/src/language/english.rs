use super::{Language, inflected, with_rest, word};

pub(super) const AMERICAN: Language = Language {
    cardinal,
    ordinal,
    and: "and",
    above_and_below: ["above", "below"],
    months: [
        "January February March April May June July August September October November December",
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
    ],
    months_of_day: None,
    weekdays: ["Sunday Monday Tuesday Wednesday Thursday Friday Saturday", "Sun Mon Tue Wed Thu Fri Sat"],
    date: "M/d/yyyy",
    time: "h:mm AM/PM",
};

pub(super) const BRITISH: Language = Language { date: "dd/MM/yyyy", time: "HH:mm", ..AMERICAN };

fn cardinal(number: usize) -> String {
    const SMALL: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
        sixteen seventeen eighteen nineteen";
    const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
    match number {
        0..20 => word(SMALL, number),
        20..100 => with_rest(word(TENS, number / 10 - 2), "-", number % 10, cardinal),
        100..1000 => with_rest(cardinal(number / 100) + " hundred", " ", number % 100, cardinal),
        _ => with_rest(cardinal(number / 1000) + " thousand", " ", number % 1000, cardinal),
    }
}

fn ordinal(number: usize) -> String {
    let irregular = [("one", "first"), ("two", "second"), ("three", "third"), ("eight", "eighth"), ("nine", "ninth")];
    inflected(&cardinal(number), &[&irregular[..], &[("ve", "fth"), ("y", "ieth"), ("", "th")]].concat())
}
