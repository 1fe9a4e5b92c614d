//! Custom formats name a sequence by its first members ([MS-DOCX] 2.4).

const SEQUENCES: &str = "ｱ, ｲ, ｳ=aiueo;ア, イ, ウ=aiueoFullWidth;أ, ب, ج=arabicAbjad;أ, ب, ت=arabicAlpha;\
One, Two, Three=cardinalText;*, †, ‡=chicago;一, 十, 一○○(简)=chineseCounting;一, 十, 一百(简)=chineseCountingThousand;\
壹, 贰, 叁=chineseLegalSimplified;ㄱ, ㄴ, ㄷ=chosung;1=decimal;①, ②, ③=decimalEnclosedCircle;\
⒈, ⒉, ⒊=decimalEnclosedFullstop;⑴, ⑵, ⑶=decimalEnclosedParen;１, ２, ３=decimalFullWidth;01, 02, 03=decimalZero;\
가, 나, 다=ganada;א, י, ק=hebrew1;א, ב, ג=hebrew2;1, A, B=hex;अ, आ, इ=hindiConsonants;एक, दो, तीन=hindiCounting;\
१, २, ३=hindiNumbers;क, ख, ग=hindiVowels;一, 一〇, 一〇〇=ideographDigital;㈠, ㈡, ㈢=ideographEnclosedCircle;\
壹, 貳, 參=ideographLegalTraditional;甲, 乙, 丙=ideographTraditional;子, 丑, 寅=ideographZodiac;\
甲子, 乙丑, 丙寅=ideographZodiacTraditional;ｲ, ﾛ, ﾊ=iroha;イ, ロ, ハ=irohaFullWidth;一, 二, 三=japaneseCounting;\
一, 二, 三, 万=japaneseDigitalTenThousand;壱, 弐, 参=japaneseLegal;일, 이, 삼=koreanCounting;일, 일영, 일영영=koreanDigital;\
一, 一零, 一零零=koreanDigital2;하나, 둘, 셋=koreanLegal;a=lowerLetter;i=lowerRoman;=none;- 1 -, - 2 -, - 3 -=numberInDash;\
1st, 2nd, 3rd=ordinal;First, Second, Third=ordinalText;а, б, в=russianLower;А, Б, В=russianUpper;\
一, 十, 一○○(繁)=taiwaneseCounting;一, 十, 一百(繁)=taiwaneseCountingThousand;一, 一○, 一○○(繁)=taiwaneseDigital;\
หนึ่ง, สอง, สาม=thaiCounting;ก, ข, ค=thaiLetters;๑, ๒, ๓=thaiNumbers;A=upperLetter;I=upperRoman;\
mô\u{323}t, hai, ba=vietnameseCounting;A, Ç, Ĝ=turkishUpper;a, ç, ĝ=turkishLower;А, Й, К=bulgarianUpper;\
а, й, к=bulgarianLower;Α, Β, Γ=greekUpper;α, β, γ=greekLower";

/// The name that we know a format by.
pub(super) fn standard_name(format: &str) -> &str {
    let members = format.strip_suffix(", ...");
    if members.is_none() && format.len() > 1 {
        return format;
    }
    let mut sequences = SEQUENCES.split(';').filter_map(|entry| entry.split_once('='));
    sequences.find(|(known, _)| *known == members.unwrap_or(format)).map_or(format, |(_, name)| name)
}
