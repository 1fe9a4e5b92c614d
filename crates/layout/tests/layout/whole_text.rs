//! Whatever a document holds, layout ends, and every word comes out once and in its story's order.

use crate::parts::*;
use crate::support::*;

/// Writes a random document in which each word is the letter of its story and a rising number.
struct Writer {
    seed: u64,
    /// The words written so far in the body, in notes, and in stories that have no order among themselves.
    counts: [usize; 3],
    notes: Vec<String>,
}

const STORIES: [char; 3] = ['b', 'n', 'c'];

impl Writer {
    fn below(&mut self, bound: usize) -> usize {
        self.seed = self.seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.seed >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    fn words(&mut self, story: usize) -> String {
        let count = if self.below(8) == 0 { self.below(700) } else { self.below(30) };
        self.counts[story] += count;
        run(
            "",
            &(self.counts[story] - count..self.counts[story])
                .map(|number| format!("{}{number}; ", STORIES[story]))
                .collect::<String>(),
        )
    }

    fn extra(&mut self, story: usize) -> String {
        match self.below(12) {
            0 => PAGE_BREAK.into(),
            1 => r#"<w:r><w:br w:type="column"/></w:r>"#.into(),
            2 | 3 => {
                let area = [self.below(400), self.below(300), 10 + self.below(600), 10 + self.below(900)]
                    .map(|length| length as f64);
                float(self.pick(&["paragraph", "margin", "line"]), area, self.pick(&["Square", "TopAndBottom", "None"]))
            }
            4 if story == 0 => {
                let text = self.words(1);
                self.notes.push(footnote(self.notes.len() + 1, &para("", &text)));
                footnote_reference(self.notes.len())
            }
            _ => String::new(),
        }
    }

    fn block(&mut self, story: usize, depth: usize) -> String {
        if depth < 2 && self.below(6) == 0 {
            let rows: Vec<_> = (0..1 + self.below(4)).map(|_| self.row(depth)).collect();
            return table(self.pick(&["", FIXED, r#"<w:tblpPr w:vertAnchor="text" w:tblpY="40"/>"#]), &rows) + "<w:p/>";
        }
        let props = self.pick(&[
            "",
            "",
            "<w:keepNext/>",
            "<w:keepLines/>",
            JUSTIFIED,
            "<w:pageBreakBefore/>",
            r#"<w:spacing w:before="9000"/>"#,
        ]);
        para(props, &[self.words(story), self.extra(story), self.words(story)].concat())
    }

    fn row(&mut self, depth: usize) -> String {
        let cells: Vec<_> = (0..2).map(|_| cell(90.0, "", &self.block(2, depth + 1))).collect();
        row(self.pick(&["", "", "<w:cantSplit/>", r#"<w:trHeight w:val="15000"/>"#]), &cells)
    }

    fn section(&mut self) -> String {
        let blocks: String = (0..self.below(8)).map(|_| self.block(0, 0)).collect();
        blocks + &section_end(&[self.pick(&["", CONTINUOUS]), self.pick(&["", TWO_COLUMNS])].concat())
    }
}

#[test]
fn every_word_comes_out_once_and_in_order() {
    for seed in 0..150 {
        let mut writer = Writer { seed, counts: [0; 3], notes: Vec::new() };
        let body: String = (0..3).map(|_| writer.section()).collect();
        let text = doc(body).part("footnotes", &writer.notes.concat()).mode(14 + seed as u8 % 2).lay_out().text();
        let digits = |count: &usize| (0..*count).map(|number| number.to_string().len()).sum::<usize>();
        let written: usize = writer.counts.iter().map(digits).sum::<usize>() + digits(&(writer.notes.len() + 1)) - 1;
        assert_eq!(text.matches(|c: char| c.is_ascii_digit()).count(), written, "seed {seed}");
        for (story, letter) in STORIES.into_iter().enumerate() {
            let number = |word: &str| word.split_once(';')?.0.parse::<usize>().ok();
            let found: Vec<_> = text.split(letter).skip(1).filter_map(number).collect();
            if letter == 'c' {
                // A page break can fall within a word of a narrow cell, with other cells between its halves.
                assert_eq!(text.matches('c').count(), writer.counts[story], "seed {seed}");
                continue;
            }
            let departure = found.iter().zip(0..).find(|(found, expected)| *found != expected);
            assert_eq!((departure, found.len()), (None, writer.counts[story]), "seed {seed}, story {letter}");
        }
    }
}
