//! The expressions of `=` fields, and the comparisons of IF and COMPARE.

use std::cmp::Ordering;

const DEEPEST: usize = 64;
/// Longer ones first, so that `<=` is not taken for `<`.
pub(super) const COMPARISONS: [&str; 6] = ["<>", "<=", ">=", "=", "<", ">"];

pub(super) fn holds(comparison: &str, order: Ordering) -> bool {
    comparison.contains(match order {
        Ordering::Less => '<',
        Ordering::Equal => '=',
        Ordering::Greater => '>',
    })
}

/// None for a syntax error, an unknown name, a table reference or a division by zero.
pub(super) fn evaluate(text: &str, decimal: char, bookmark: &dyn Fn(&str) -> Option<f64>) -> Option<f64> {
    let mut parser = Parser { rest: text, decimal, bookmark, depth: 0 };
    parser.comparison().filter(|value| value.is_finite() && parser.rest.trim().is_empty())
}

struct Parser<'a> {
    rest: &'a str,
    decimal: char,
    bookmark: &'a dyn Fn(&str) -> Option<f64>,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn take(&mut self, tokens: &[&'static str]) -> Option<&'static str> {
        let token = tokens.iter().find(|token| self.rest.trim_start().starts_with(**token))?;
        self.rest = &self.rest.trim_start()[token.len()..];
        Some(token)
    }

    /// Operands with operators of one precedence between them, from the left.
    fn chain(&mut self, operators: &[&'static str], operand: fn(&mut Self) -> Option<f64>) -> Option<f64> {
        let mut left = operand(self)?;
        while let Some(operator) = self.take(operators) {
            let right = operand(self)?;
            left = match operator {
                "+" => left + right,
                "-" => left - right,
                "*" => left * right,
                "/" => left / right,
                "^" => left.powf(right),
                comparison => truth(holds(comparison, left.partial_cmp(&right)?)),
            };
        }
        Some(left)
    }

    fn comparison(&mut self) -> Option<f64> {
        self.chain(&COMPARISONS, |it| {
            it.chain(&["+", "-"], |it| it.chain(&["*", "/"], |it| it.chain(&["^"], Self::operand)))
        })
    }

    fn operand(&mut self) -> Option<f64> {
        self.depth += 1;
        let value = match self.take(&["-", "+", "$", "("]) {
            _ if self.depth > DEEPEST => return None,
            Some("-") => -self.operand()?,
            Some("(") => self.comparison().filter(|_| self.take(&[")"]).is_some())?,
            Some(_) => self.operand()?,
            None => self.word()?,
        };
        self.depth -= 1;
        Some(if self.take(&["%"]).is_some() { value / 100.0 } else { value })
    }

    fn word(&mut self) -> Option<f64> {
        let text: &'a str = self.rest.trim_start();
        let is_part = |it: char| it.is_alphanumeric() || it == '_' || it == self.decimal;
        let (word, rest) = text.split_at(text.find(|it| !is_part(it)).unwrap_or(text.len()));
        self.rest = rest;
        if !word.starts_with(|it: char| it.is_alphabetic() || it == '_') {
            return word.replace(self.decimal, ".").parse().ok();
        }
        let name = word.to_ascii_uppercase();
        if self.take(&["("]).is_none() {
            return ["FALSE", "TRUE"]
                .iter()
                .position(|it| *it == name)
                .map(|it| it as f64)
                .or_else(|| (self.bookmark)(word));
        }
        if name == "DEFINED" {
            let value = self.comparison();
            return self.take(&[")"]).map(|_| truth(value.is_some_and(f64::is_finite)));
        }
        let mut arguments = vec![self.comparison()?];
        while self.take(&[",", ";", ")"])? != ")" {
            arguments.push(self.comparison()?);
        }
        call(&name, &arguments)
    }
}

fn truth(is_true: bool) -> f64 {
    f64::from(u8::from(is_true))
}

fn call(name: &str, arguments: &[f64]) -> Option<f64> {
    let all = arguments.iter().copied();
    Some(match (name, arguments) {
        ("ABS", [x]) => x.abs(),
        ("INT", [x]) => x.trunc(),
        ("SIGN", [x]) => truth(*x > 0.0) - truth(*x < 0.0),
        ("NOT", [x]) => truth(*x == 0.0),
        ("AND", [x, y]) => truth(*x != 0.0 && *y != 0.0),
        ("OR", [x, y]) => truth(*x != 0.0 || *y != 0.0),
        ("MOD", [x, y]) => x % y,
        ("ROUND", [x, places]) => (x * 10f64.powf(places.floor())).round() / 10f64.powf(places.floor()),
        ("IF", [test, yes, no]) => *(if *test != 0.0 { yes } else { no }),
        ("SUM", _) => all.sum(),
        ("PRODUCT", _) => all.product(),
        ("COUNT", _) => all.len() as f64,
        ("AVERAGE", _) => all.sum::<f64>() / arguments.len() as f64,
        ("MIN", _) => all.reduce(f64::min)?,
        ("MAX", _) => all.reduce(f64::max)?,
        _ => return None,
    })
}
