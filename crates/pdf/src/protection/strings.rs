//! Finds the strings in what `pdf-writer` has written. Only the dictionaries of streams need this: every other object
//! lies in an object stream, which is encrypted whole.

/// Puts what `change` makes of each string in its place, in hexadecimal.
pub fn replace(mut rest: &[u8], change: impl Fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let mut out = Vec::with_capacity(rest.len());
    loop {
        let string = match rest {
            [] => return out,
            [b'<', b'<', after @ ..] => {
                out.extend(b"<<");
                rest = after;
                continue;
            }
            [b'<', ..] => hexadecimal(&mut rest),
            [b'(', ..] => literal(&mut rest),
            [byte, after @ ..] => {
                out.push(*byte);
                rest = after;
                continue;
            }
        };
        out.push(b'<');
        out.extend(change(&string).iter().flat_map(|byte| format!("{byte:02X}").into_bytes()));
        out.push(b'>');
    }
}

fn number(digits: &[u8], radix: u32) -> u8 {
    str::from_utf8(digits).ok().and_then(|digits| u8::from_str_radix(digits, radix).ok()).unwrap_or(0)
}

fn hexadecimal(rest: &mut &[u8]) -> Vec<u8> {
    let end = rest.iter().position(|byte| *byte == b'>').unwrap_or(rest.len());
    let string = rest[1..end].chunks(2).map(|digits| number(digits, 16)).collect();
    *rest = rest.get(end + 1..).unwrap_or_default();
    string
}

fn literal(rest: &mut &[u8]) -> Vec<u8> {
    let (mut string, mut depth) = (Vec::new(), 0);
    loop {
        let (byte, length) = match **rest {
            [] => return string,
            [b'\\', high @ b'0'..=b'3', middle, low, ..] => (number(&[high, middle, low], 8), 4),
            [b'\\', letter, ..] => {
                (b"nrtbf".iter().position(|it| *it == letter).map_or(letter, |at| b"\n\r\t\x08\x0C"[at]), 2)
            }
            [byte, ..] => {
                depth += i32::from(byte == b'(') - i32::from(byte == b')');
                (byte, 1)
            }
        };
        *rest = &rest[length..];
        if depth == 0 {
            return string.split_off(1);
        }
        string.push(byte);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn strings_of_every_spelling_are_found() {
        let written = br"<</A(a(b)\)\\\n\001)/B<</C<FF00>>>/D[()]>>";
        assert_eq!(super::replace(written, <[u8]>::to_vec), b"<</A<61286229295C0A01>/B<</C<FF00>>>/D[<>]>>");
    }
}
