//! Numerals that name their tens, hundreds and thousands.

use super::in_digits;

pub(super) const STEMS: &str = "甲乙丙丁戊己庚辛壬癸";
pub(super) const BRANCHES: &str = "子丑寅卯辰巳午未申酉戌亥";

/// Where a 1 is left out before its unit.
#[derive(Clone, Copy, PartialEq)]
enum One {
    Never,
    /// Only from 10 to 19.
    InTeens,
    BelowMyriad,
    Always,
}

pub(super) fn write(number: usize, format: &str) -> Option<String> {
    let (digits, units, one, marks_gaps) = match format {
        "chineseCounting" | "taiwaneseCounting" if number >= 100 => {
            return Some(in_digits(number, "○一二三四五六七八九"));
        }
        "chineseCounting" | "taiwaneseCounting" => ("○一二三四五六七八九", "十百千万", One::InTeens, false),
        "chineseCountingThousand" => ("〇一二三四五六七八九", "十百千万", One::InTeens, true),
        "taiwaneseCountingThousand" => ("零一二三四五六七八九", "十百千萬", One::InTeens, true),
        "chineseLegalSimplified" => ("零壹贰叁肆伍陆柒捌玖", "拾佰仟萬", One::Never, true),
        "ideographLegalTraditional" => ("零壹貳參肆伍陸柒捌玖", "拾佰仟萬", One::Never, true),
        "japaneseCounting" => ("〇一二三四五六七八九", "十百千万", One::BelowMyriad, false),
        "japaneseLegal" => ("〇壱弐参四伍六七八九", "拾百阡萬", One::Never, false),
        "koreanLegal" if (1..100).contains(&number) => return Some(native_korean(number)),
        "koreanCounting" | "koreanLegal" => ("영일이삼사오육칠팔구", "십백천만", One::Always, false),
        _ => return None,
    };
    Some(if number == 0 { in_digits(0, digits) } else { counted(number, digits, units, one, marks_gaps) })
}

fn counted(number: usize, digits: &str, units: &str, one: One, marks_gaps: bool) -> String {
    let (mut text, mut in_gap) = (String::new(), false);
    for (place, unit) in [(10_000, Some(3)), (1000, Some(2)), (100, Some(1)), (10, Some(0)), (1, None)] {
        let count = if place == 10_000 { number / place } else { number / place % 10 };
        if count == 0 {
            in_gap = !text.is_empty();
            continue;
        }
        if std::mem::take(&mut in_gap) && marks_gaps {
            text += &in_digits(0, digits);
        }
        let drops_one = match one {
            One::Never => false,
            One::InTeens => number < 20,
            One::BelowMyriad => place < 10_000,
            One::Always => true,
        };
        match count {
            1 if drops_one && unit.is_some() => {}
            1..=9 => text += &in_digits(count, digits),
            _ => text += &counted(count, digits, units, one, marks_gaps),
        }
        text.extend(unit.and_then(|unit| units.chars().nth(unit)));
    }
    text
}

fn native_korean(number: usize) -> String {
    const TENS: [&str; 10] = ["", "열", "스물", "서른", "마흔", "쉰", "예순", "일흔", "여든", "아흔"];
    const ONES: [&str; 10] = ["", "하나", "둘", "셋", "넷", "다섯", "여섯", "일곱", "여덟", "아홉"];
    [TENS[number / 10], ONES[number % 10]].concat()
}
