use super::{Language, inflected, with_rest, word};

pub(super) const FRENCH: Language = Language {
    cardinal,
    ordinal,
    and: "et",
    above_and_below: ["ci-dessus", "ci-dessous"],
    months: [
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
    ],
    months_of_day: None,
    weekdays: ["dimanche lundi mardi mercredi jeudi vendredi samedi", "dim. lun. mar. mer. jeu. ven. sam."],
    date: "dd/MM/yyyy",
    time: "HH:mm",
};

/// A multiple of twenty or a hundred is plural only at the very end.
fn cardinal(number: usize) -> String {
    let is_plural = number % 100 == 80 || (number.is_multiple_of(100) && number % 1000 > 100);
    singular(number) + if is_plural { "s" } else { "" }
}

fn singular(number: usize) -> String {
    const SMALL: &str = "zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize \
        dix-sept dix-huit dix-neuf";
    let counted = |unit: usize, name: &str| {
        let head = if number / unit == 1 { name.into() } else { format!("{} {name}", singular(number / unit)) };
        with_rest(head, " ", number % unit, singular)
    };
    let joint = if number % 10 == 1 { " et " } else { "-" };
    match number {
        0..20 => word(SMALL, number),
        20..60 => with_rest(word("vingt trente quarante cinquante", number / 10 - 2), joint, number % 10, singular),
        60..80 => with_rest("soixante".into(), joint, number - 60, singular),
        80..100 => with_rest("quatre-vingt".into(), "-", number - 80, singular),
        100..1000 => counted(100, "cent"),
        _ => counted(1000, "mille"),
    }
}

fn ordinal(number: usize) -> String {
    match number {
        1 => "premier".into(),
        _ => inflected(&singular(number), &[("q", "quième"), ("f", "vième"), ("e", "ième"), ("", "ième")]),
    }
}
