//! A map that threads share, and that starts afresh when it has grown too large.

use std::hash::Hash;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

const MOST_BYTES: usize = 32 << 20;
const BYTES_PER_ENTRY: usize = 128;

struct Entries<K, V> {
    values: FxHashMap<K, Option<Arc<V>>>,
    bytes: usize,
}

pub struct Cache<K, V>(Mutex<Entries<K, V>>);

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Cache(Mutex::new(Entries { values: FxHashMap::default(), bytes: 0 }))
    }
}

impl<K: Hash + Eq, V> Cache<K, V> {
    /// `make` gives the value and its size in bytes. A failure is remembered too.
    pub fn get(&self, key: K, make: impl FnOnce() -> Option<(V, usize)>) -> Option<Arc<V>> {
        if let Some(found) = self.lock().values.get(&key) {
            return found.clone();
        }
        let (value, bytes) = make().map_or((None, 0), |(value, bytes)| (Some(Arc::new(value)), bytes));
        let mut entries = self.lock();
        if entries.bytes > MOST_BYTES {
            entries.values.clear();
            entries.bytes = 0;
        }
        entries.bytes += bytes + BYTES_PER_ENTRY;
        entries.values.insert(key, value.clone());
        value
    }

    fn lock(&self) -> MutexGuard<'_, Entries<K, V>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
