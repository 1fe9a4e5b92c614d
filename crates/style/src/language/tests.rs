//! The expected words are those of each language's grammar. They have not been compared with Word's.

use super::Language;

#[track_caller]
fn assert_spelt(spell: fn(usize) -> String, cases: &str) {
    for (number, words) in cases.split(';').filter_map(|case| case.split_once('=')) {
        assert_eq!(spell(number.trim().parse().unwrap()), words);
    }
    assert!((0..2100).chain([999_999]).all(|number| !spell(number).is_empty()));
}

#[test]
fn spanish() {
    let language = Language::find(Some("es-MX")).unwrap();
    assert_spelt(
        language.cardinal,
        "16=dieciséis;31=treinta y uno;100=cien;101=ciento uno;1500=mil quinientos;21000=veintiún mil",
    );
    assert_spelt(language.ordinal, "3=tercero;13=decimotercero;21=vigésimo primero;200=ducentésimo");
}

#[test]
fn french() {
    let language = Language::find(Some("fr-FR")).unwrap();
    assert_spelt(
        language.cardinal,
        "21=vingt et un;71=soixante et onze;80=quatre-vingts;91=quatre-vingt-onze;200=deux cents;\
        201=deux cent un;80000=quatre-vingt mille",
    );
    assert_spelt(language.ordinal, "1=premier;4=quatrième;5=cinquième;9=neuvième;21=vingt et unième");
}

#[test]
fn german() {
    let language = Language::find(Some("de-DE")).unwrap();
    assert_spelt(language.cardinal, "1=eins;21=einundzwanzig;101=einhunderteins;1230=eintausendzweihundertdreißig");
    assert_spelt(language.ordinal, "1=erste;7=siebte;19=neunzehnte;20=zwanzigste;103=einhundertdritte");
}

#[test]
fn italian() {
    let language = Language::find(Some("it-IT")).unwrap();
    assert_spelt(language.cardinal, "3=tre;21=ventuno;23=ventitré;28=ventotto;180=centottanta;2001=duemilauno");
    assert_spelt(language.ordinal, "2=secondo;11=undicesimo;23=ventitreesimo;1000=millesimo");
}

#[test]
fn portuguese() {
    let language = Language::find(Some("pt-BR")).unwrap();
    assert_spelt(
        language.cardinal,
        "16=dezesseis;100=cem;121=cento e vinte e um;1100=mil e cem;2201=dois mil duzentos e um",
    );
    assert_spelt(language.ordinal, "11=décimo primeiro;42=quadragésimo segundo");
}

#[test]
fn dutch() {
    let language = Language::find(Some("nl-NL")).unwrap();
    assert_spelt(language.cardinal, "22=tweeëntwintig;41=eenenveertig;100=honderd;2001=tweeduizend een");
    assert_spelt(language.ordinal, "1=eerste;2=tweede;8=achtste;20=twintigste");
}

#[test]
fn russian() {
    let language = Language::find(Some("ru-RU")).unwrap();
    assert_spelt(language.cardinal, "42=сорок два;1000=одна тысяча;2300=две тысячи триста;11000=одиннадцать тысяч");
    assert_spelt(
        language.ordinal,
        "3=третий;21=двадцать первый;50=пятидесятый;80=восьмидесятый;90=девяностый;200=двухсотый;\
        2000=двухтысячный;2025=две тысячи двадцать пятый",
    );
}
