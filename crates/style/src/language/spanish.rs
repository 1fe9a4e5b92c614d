use super::{Language, inflected, with_rest, word};

pub(super) const SPANISH: Language = Language {
    cardinal,
    ordinal,
    and: "con",
    above_and_below: ["más atrás", "más adelante"],
    months: [
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        "ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic.",
    ],
    months_of_day: None,
    weekdays: ["domingo lunes martes miércoles jueves viernes sábado", "dom. lun. mar. mié. jue. vie. sáb."],
    date: "dd/MM/yyyy",
    time: "H:mm",
};

fn cardinal(number: usize) -> String {
    const SMALL: &str = "cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince \
        dieciséis diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro veinticinco \
        veintiséis veintisiete veintiocho veintinueve";
    const TENS: &str = "treinta cuarenta cincuenta sesenta setenta ochenta noventa";
    const HUNDREDS: &str =
        "ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos";
    match number {
        0..30 => word(SMALL, number),
        30..100 => with_rest(word(TENS, number / 10 - 3), " y ", number % 10, cardinal),
        100 => "cien".into(),
        101..1000 => with_rest(word(HUNDREDS, number / 100 - 1), " ", number % 100, cardinal),
        _ => with_rest(thousands(number, " ") + "mil", " ", number % 1000, cardinal),
    }
}

/// What stands before the word for a thousand.
fn thousands(number: usize, joint: &str) -> String {
    match number / 1000 {
        1 => String::new(),
        count => inflected(&cardinal(count), &[("veintiuno", "veintiún"), ("uno", "un")]) + joint,
    }
}

fn ordinal(number: usize) -> String {
    const SMALL: &str = "cero primero segundo tercero cuarto quinto sexto séptimo octavo noveno décimo undécimo duodécimo \
        decimotercero decimocuarto decimoquinto decimosexto decimoséptimo decimoctavo decimonoveno";
    const TENS: &str = "vigésimo trigésimo cuadragésimo quincuagésimo sexagésimo septuagésimo octogésimo nonagésimo";
    const HUNDREDS: &str = "centésimo ducentésimo tricentésimo cuadringentésimo quingentésimo sexcentésimo \
        septingentésimo octingentésimo noningentésimo";
    match number {
        0..20 => word(SMALL, number),
        20..100 => with_rest(word(TENS, number / 10 - 2), " ", number % 10, ordinal),
        100..1000 => with_rest(word(HUNDREDS, number / 100 - 1), " ", number % 100, ordinal),
        _ => with_rest(thousands(number, "") + "milésimo", " ", number % 1000, ordinal),
    }
}
