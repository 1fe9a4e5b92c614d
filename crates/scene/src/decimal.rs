//! Short decimal numbers, as PDF and SVG both spell them.

/// Appends `value` rounded to at most 9 `places`, with no exponent and no needless zero. What is not a number is 0.
pub fn push_decimal(out: &mut Vec<u8>, value: f64, places: u32) {
    const LARGEST: f64 = i32::MAX as f64;
    let mut places = places.min(9);
    let scaled = value.clamp(-LARGEST, LARGEST) * f64::from(10u32.pow(places));
    let mut rest = (scaled.abs() + 0.5) as u64;
    if rest == 0 {
        return out.push(b'0');
    }
    while places > 0 && rest.is_multiple_of(10) {
        (rest, places) = (rest / 10, places - 1);
    }
    let start = out.len();
    let mut digits = 0;
    while rest > 0 || digits < places {
        out.push(b'0' + (rest % 10) as u8);
        (rest, digits) = (rest / 10, digits + 1);
        if digits == places {
            out.push(b'.');
        }
    }
    if scaled < 0.0 {
        out.push(b'-');
    }
    out[start..].reverse();
}

/// The decimal places that keep a coordinate within a hundredth of a point once it is magnified by `scale`.
pub fn places_for(scale: f64) -> u32 {
    if scale <= 1.5 { 2 } else { (scale.log10().ceil() as u32).saturating_add(2).min(9) }
}

/// How much a transform magnifies, along the axis that it stretches more.
pub fn magnification(transform: kurbo::Affine) -> f64 {
    let [a, b, c, d, ..] = transform.as_coeffs();
    (a * a + b * b).max(c * c + d * d).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_plain() {
        let cases = [(72.0, "72"), (100.0, "100"), (-0.05, "-.05"), (1.256, "1.26"), (-0.004, "0"), (10.5, "10.5")];
        for (value, expected) in cases.into_iter().chain([(f64::NAN, "0"), (f64::INFINITY, "2147483647")]) {
            let mut out = Vec::new();
            push_decimal(&mut out, value, 2);
            assert_eq!(out, expected.as_bytes(), "{value}");
        }
    }
}
