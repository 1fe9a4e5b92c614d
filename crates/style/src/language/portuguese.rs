use super::{Language, with_rest, word};

pub(super) const BRAZILIAN: Language = Language {
    cardinal,
    ordinal,
    and: "e",
    above_and_below: ["acima", "abaixo"],
    months: [
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
        "jan fev mar abr mai jun jul ago set out nov dez",
    ],
    months_of_day: None,
    weekdays: [
        "domingo segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado",
        "dom seg ter qua qui sex sáb",
    ],
    date: "dd/MM/yyyy",
    time: "HH:mm",
};

pub(super) const EUROPEAN: Language =
    Language { cardinal: |number| cardinal(number).replace("dezess", "dezass").replace("dezen", "dezan"), ..BRAZILIAN };

fn cardinal(number: usize) -> String {
    const SMALL: &str = "zero um dois três quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezesseis \
        dezessete dezoito dezenove";
    const TENS: &str = "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa";
    const HUNDREDS: &str =
        "cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos";
    match number {
        0..20 => word(SMALL, number),
        20..100 => with_rest(word(TENS, number / 10 - 2), " e ", number % 10, cardinal),
        100 => "cem".into(),
        101..1000 => with_rest(word(HUNDREDS, number / 100 - 1), " e ", number % 100, cardinal),
        _ => {
            let joint = if number % 1000 < 100 || number.is_multiple_of(100) { " e " } else { " " };
            with_rest(thousands(number, cardinal) + "mil", joint, number % 1000, cardinal)
        }
    }
}

fn thousands(number: usize, spell: fn(usize) -> String) -> String {
    if number < 2000 { String::new() } else { spell(number / 1000) + " " }
}

fn ordinal(number: usize) -> String {
    const TENS: &str =
        "décimo vigésimo trigésimo quadragésimo quinquagésimo sexagésimo septuagésimo octogésimo nonagésimo";
    const HUNDREDS: &str = "centésimo ducentésimo trecentésimo quadringentésimo quingentésimo sexcentésimo \
        septingentésimo octingentésimo nongentésimo";
    match number {
        0..10 => word("zero primeiro segundo terceiro quarto quinto sexto sétimo oitavo nono", number),
        10..100 => with_rest(word(TENS, number / 10 - 1), " ", number % 10, ordinal),
        100..1000 => with_rest(word(HUNDREDS, number / 100 - 1), " ", number % 100, ordinal),
        _ => with_rest(thousands(number, ordinal) + "milésimo", " ", number % 1000, ordinal),
    }
}
