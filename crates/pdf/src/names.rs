//! Names that must differ throughout a file, whichever document they come from.

use rustc_hash::FxHashMap;

/// Each name that is taken, with the last number that was tried after it.
#[derive(Default)]
pub struct Names(FxHashMap<String, usize>);

impl Names {
    /// The name itself if it is free, or else the first of `name_2`, `name_3` and so on that is.
    pub fn claim(&mut self, name: &str) -> String {
        let mut number = self.0.get(name).copied().unwrap_or(1);
        let mut free = name.to_owned();
        while self.0.contains_key(&free) {
            number += 1;
            free = format!("{name}_{number}");
        }
        self.0.insert(free.clone(), 1);
        self.0.insert(name.to_owned(), number);
        free
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_number_is_added_until_the_name_is_free() {
        let mut names = super::Names::default();
        assert_eq!(["a", "a_2", "a", "a", "a_3"].map(|name| names.claim(name)), ["a", "a_2", "a_3", "a_4", "a_3_2"]);
    }
}
