use super::{Language, inflected, with_rest, word};

pub(super) const ITALIAN: Language = Language {
    cardinal,
    ordinal,
    and: "e",
    above_and_below: ["sopra", "sotto"],
    months: [
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
        "gen feb mar apr mag giu lug ago set ott nov dic",
    ],
    months_of_day: None,
    weekdays: ["domenica lunedì martedì mercoledì giovedì venerdì sabato", "dom lun mar mer gio ven sab"],
    date: "dd/MM/yyyy",
    time: "HH:mm",
};

fn cardinal(number: usize) -> String {
    if number > 3 { inflected(&unstressed(number), &[("tre", "tré")]) } else { unstressed(number) }
}

fn unstressed(number: usize) -> String {
    const SMALL: &str = "zero uno due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici \
        quindici sedici diciassette diciotto diciannove";
    const TENS: &str = "venti trenta quaranta cinquanta sessanta settanta ottanta novanta";
    // A word loses its last vowel before some others.
    let elided = |mut head: String, rest: usize, vowels: &[char]| {
        if rest > 0 && unstressed(rest).starts_with(vowels) {
            head.pop();
        }
        with_rest(head, "", rest, unstressed)
    };
    match number {
        0..20 => word(SMALL, number),
        20..100 => elided(word(TENS, number / 10 - 2), number % 10, &['u', 'o']),
        100..200 => elided("cento".into(), number % 100, &['o']),
        200..1000 => elided(unstressed(number / 100) + "cento", number % 100, &['o']),
        1000..2000 => with_rest("mille".into(), "", number % 1000, unstressed),
        _ => with_rest(unstressed(number / 1000) + "mila", "", number % 1000, unstressed),
    }
}

fn ordinal(number: usize) -> String {
    if number <= 10 {
        return word("zero primo secondo terzo quarto quinto sesto settimo ottavo nono decimo", number);
    }
    let whole = [("tre", "treesimo"), ("sei", "seiesimo"), ("dieci", "decimo"), ("mila", "millesimo")];
    inflected(&unstressed(number), &[&whole[..], &["a", "e", "i", "o"].map(|vowel| (vowel, "esimo"))].concat())
}
