use super::{Language, inflected, with_rest, word};

pub(super) const RUSSIAN: Language = Language {
    cardinal,
    ordinal,
    and: "и",
    above_and_below: ["выше", "ниже"],
    months: [
        "Январь Февраль Март Апрель Май Июнь Июль Август Сентябрь Октябрь Ноябрь Декабрь",
        "янв фев мар апр май июн июл авг сен окт ноя дек",
    ],
    months_of_day: Some("января февраля марта апреля мая июня июля августа сентября октября ноября декабря"),
    weekdays: ["воскресенье понедельник вторник среда четверг пятница суббота", "Вс Пн Вт Ср Чт Пт Сб"],
    date: "dd.MM.yyyy",
    time: "H:mm",
};

fn cardinal(number: usize) -> String {
    const SMALL: &str = "ноль один два три четыре пять шесть семь восемь девять десять одиннадцать двенадцать тринадцать \
        четырнадцать пятнадцать шестнадцать семнадцать восемнадцать девятнадцать";
    const TENS: &str = "двадцать тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто";
    const HUNDREDS: &str = "сто двести триста четыреста пятьсот шестьсот семьсот восемьсот девятьсот";
    const THOUSANDS: [(&str, &str); 5] = [
        ("один", "одна тысяча"),
        ("два", "две тысячи"),
        ("три", "три тысячи"),
        ("четыре", "четыре тысячи"),
        ("", " тысяч"),
    ];
    match number {
        0..20 => word(SMALL, number),
        20..100 => with_rest(word(TENS, number / 10 - 2), " ", number % 10, cardinal),
        100..1000 => with_rest(word(HUNDREDS, number / 100 - 1), " ", number % 100, cardinal),
        _ => with_rest(inflected(&cardinal(number / 1000), &THOUSANDS), " ", number % 1000, cardinal),
    }
}

/// The form in which a number begins a compound word.
fn combining(number: usize) -> String {
    #[rustfmt::skip]
    const ENDINGS: [(&str, &str); 12] = [
        ("один", "одно"), ("два", "двух"), ("три", "трёх"), ("четыре", "четырёх"), ("восемь", "восьми"),
        ("сорок", "сорока"), ("двести", "двухсот"), ("триста", "трёхсот"), ("четыреста", "четырёхсот"),
        ("ьдесят", "идесяти"), ("ьсот", "исот"), ("ь", "и"),
    ];
    cardinal(number).split(' ').map(|word| inflected(word, &ENDINGS).replace("восеми", "восьми")).collect()
}

/// Only the last word is an ordinal.
fn ordinal(number: usize) -> String {
    let last = match (number % 1000, number % 100, number % 10) {
        (0, ..) => number,
        (hundreds, 0, _) => hundreds,
        (_, small @ ..20, _) | (_, small, 0) | (.., small) => small,
    };
    let own = match last {
        0..9 => word("нулевой первый второй третий четвёртый пятый шестой седьмой восьмой", last),
        9..=30 => inflected(&cardinal(last), &[("ь", "ый")]),
        40 => "сороковой".into(),
        100 => "сотый".into(),
        1000 => "тысячный".into(),
        _ if last < 1000 => inflected(&combining(last), &[("и", "ый"), ("о", "ый"), ("", "ый")]),
        _ => combining(last / 1000) + "тысячный",
    };
    if last == number { own } else { cardinal(number - last) + " " + &own }
}
