use super::*;

#[track_caller]
fn assert_written(name: &str, cases: &[(i32, &str)]) {
    cases.iter().for_each(|&(number, expected)| assert_eq!(format(number, name), expected, "{name}"));
}

const STANDARD: &str = "decimal upperRoman lowerRoman upperLetter lowerLetter ordinal cardinalText ordinalText hex chicago \
    ideographDigital japaneseCounting aiueo iroha decimalFullWidth decimalHalfWidth japaneseLegal japaneseDigitalTenThousand \
    decimalEnclosedCircle decimalFullWidth2 aiueoFullWidth irohaFullWidth decimalZero bullet ganada chosung \
    decimalEnclosedFullstop decimalEnclosedParen decimalEnclosedCircleChinese ideographEnclosedCircle ideographTraditional \
    ideographZodiac ideographZodiacTraditional taiwaneseCounting ideographLegalTraditional taiwaneseCountingThousand \
    taiwaneseDigital chineseCounting chineseLegalSimplified chineseCountingThousand koreanDigital koreanCounting koreanLegal \
    koreanDigital2 vietnameseCounting russianLower russianUpper none numberInDash hebrew1 hebrew2 arabicAlpha arabicAbjad \
    hindiVowels hindiConsonants hindiNumbers hindiCounting thaiLetters thaiNumbers thaiCounting bahtText dollarText";

#[test]
fn every_format_of_the_standard_is_known_and_writes_any_number_briefly() {
    for name in STANDARD.split(' ') {
        assert!(is_known(name), "{name}");
        for number in (-1..130).chain([999, 1000, 32767, 999_999, i32::MAX, i32::MIN]) {
            assert!(format(number, name).len() < 200, "{name} {number}");
        }
    }
    assert!(!is_known("klingon"));
    assert_written("klingon", &[(7, "7")]);
}

#[test]
fn letters_double_after_the_alphabet() {
    assert_written("upperLetter", &[(26, "Z"), (27, "AA"), (54, "BBB")]);
    assert_written("chicago", &[(4, "§"), (6, "††")]);
    assert_written("hebrew2", &[(22, "ת"), (23, "תא")]);
}

#[test]
fn ideographs_name_their_units() {
    assert_written("japaneseCounting", &[(11, "十一"), (111, "百十一"), (10_000, "一万")]);
    assert_written("chineseCountingThousand", &[(12, "十二"), (101, "一百〇一"), (110, "一百一十")]);
    assert_written("chineseCounting", &[(21, "二十一"), (100, "一○○")]);
    assert_written("ideographLegalTraditional", &[(10, "壹拾")]);
    assert_written("koreanLegal", &[(21, "스물하나")]);
    assert_written("ideographZodiacTraditional", &[(11, "甲戌"), (60, "癸亥")]);
}

#[test]
fn enclosed_numbers_run_out_into_decimal() {
    assert_written("decimalEnclosedCircle", &[(20, "⑳"), (21, "21")]);
}

#[test]
fn words_and_ordinals() {
    assert_written("cardinalText", &[(121, "One hundred twenty-one")]);
    assert_written("ordinalText", &[(5, "Fifth"), (12, "Twelfth"), (20, "Twentieth"), (103, "One hundred third")]);
    assert_written("ordinal", &[(1, "1st"), (12, "12th"), (23, "23rd")]);
    assert_written("thaiCounting", &[(21, "ยี่สิบเอ็ด")]);
    assert_written("hindiCounting", &[(50, "पचास"), (99, "निन्यानवे")]);
    assert_written("hebrew1", &[(15, "טו"), (123, "קכג")]);
    assert_eq!(format_in(3, "ordinal", Some("de-DE")), "3.");
}

#[test]
fn custom_formats_are_named_by_their_first_members() {
    assert_written("001, 002, 003, ...", &[(12, "012")]);
    assert_written("α, β, γ, ...", &[(6, "στ"), (1111, ",αρια"), (10_000, "α"), (20_000, "β")]);
    assert_written("A, Ç, Ĝ, ...", &[(4, "Ç"), (12, "İ"), (30, "AA")]);
    assert_written("а, й, к, ...", &[(10, "й"), (28, "ю")]);
    assert_written("①, ②, ③, ...", &[(2, "②")]);
    assert_written("I", &[(4, "IV")]);
}
