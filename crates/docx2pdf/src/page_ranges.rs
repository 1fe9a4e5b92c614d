//! Which pages to give.

use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::Error;

/// Physical pages, counted from 1. The default is all of them.
///
/// ```
/// let pages: docx2pdf::PageRanges = "-2,4-6,9-".parse()?;
/// assert!(pages.contains(1) && !pages.contains(3) && pages.contains(6) && pages.contains(100));
/// # Ok::<(), docx2pdf::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PageRanges(Vec<RangeInclusive<usize>>);

impl Default for PageRanges {
    fn default() -> PageRanges {
        PageRanges(vec![1..=usize::MAX])
    }
}

impl PageRanges {
    /// Whether that page is among them.
    pub fn contains(&self, page: usize) -> bool {
        self.0.iter().any(|range| range.contains(&page))
    }

    pub(crate) fn has_any_after(&self, page: usize) -> bool {
        self.0.iter().any(|range| *range.end() > page)
    }
}

impl FromStr for PageRanges {
    type Err = Error;

    fn from_str(text: &str) -> Result<PageRanges, Error> {
        let invalid = |part: &str| {
            Error::InvalidOption(format!("'{part}' is not a page or a range: write, say, 2,4-6,9- and count from 1"))
        };
        let ranges = text.split(',').map(|part| parse_range(part.trim()).ok_or_else(|| invalid(part)));
        Ok(PageRanges(ranges.collect::<Result<_, _>>()?))
    }
}

fn parse_range(text: &str) -> Option<RangeInclusive<usize>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let number = |text: &str, open_end: usize| if text.is_empty() { Some(open_end) } else { text.trim().parse().ok() };
    let range = number(first, 1)?..=number(last, usize::MAX)?;
    (!(first.is_empty() && last.is_empty()) && *range.start() >= 1 && !range.is_empty()).then_some(range)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_names_no_page_is_refused() {
        for text in ["", "0", "-", "6-4", "1-2-3", "1,,2", "0-3", "x", "99999999999999999999999"] {
            assert!(text.parse::<PageRanges>().is_err(), "{text}");
        }
    }
}
