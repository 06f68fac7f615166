//! The browser's storage. gloo's would do, but it stores JSON, and panics where a page is denied storage.

use afterglow_player::{Lifetime, Storage};

const PREFIX: &str = "afterglow:1:";

pub struct BrowserStorage;

fn open(lifetime: Lifetime) -> Option<web_sys::Storage> {
    let window = gloo::utils::window();
    let storage = match lifetime {
        Lifetime::Lasting => window.local_storage(),
        Lifetime::ThisTab => window.session_storage(),
    };
    storage.ok()?
}

impl Storage for BrowserStorage {
    fn get(&self, lifetime: Lifetime, key: &str) -> Option<String> {
        open(lifetime)?.get_item(&format!("{PREFIX}{key}")).ok()?
    }

    fn set(&self, lifetime: Lifetime, key: &str, text: Option<&str>) -> bool {
        let key = format!("{PREFIX}{key}");
        open(lifetime).is_some_and(|storage| match text {
            Some(text) => storage.set_item(&key, text).is_ok(),
            None => storage.remove_item(&key).is_ok(),
        })
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = open(Lifetime::Lasting) else {
            return Vec::new();
        };
        (0..storage.length().unwrap_or(0))
            .filter_map(|index| storage.key(index).ok()?)
            .filter_map(|key| key.strip_prefix(PREFIX).map(str::to_owned))
            .collect()
    }
}
