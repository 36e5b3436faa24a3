// For Rust, what `harness.h` is for C. A value is its text, and the living ones are counted.

use harness::*;

#[allow(unused_macros)]
macro_rules! leave {
    ($yy:ident) => {
        match WAY_OUT.get() {
            'e' => return Err("left".into()),
            'a' => return Err($yy.abort("left")),
            _ => std::panic::resume_unwind(Box::new(())),
        }
    };
}

#[allow(dead_code)]
mod harness {
    use std::cell::{Cell, RefCell};
    use std::collections::HashMap;
    use std::sync::atomic::Ordering;

    pub type Runs = std::sync::atomic::AtomicU32;

    thread_local! {
        pub static OBJECTS: Cell<i64> = const { Cell::new(0) };
        pub static ACTIONS_LEFT: Cell<i32> = const { Cell::new(0) };
        pub static WAY_OUT: Cell<char> = const { Cell::new('-') };
        static HASH: Cell<u32> = const { Cell::new(0) };
        static TRUE_RUNS: RefCell<HashMap<u32, u32>> = RefCell::default();
    }

    #[derive(Debug)]
    pub struct V(String);

    pub fn value(text: String) -> V {
        OBJECTS.set(OBJECTS.get() + 1);
        V(text)
    }

    impl Clone for V {
        fn clone(&self) -> V {
            value(self.0.clone())
        }
    }

    impl Default for V {
        fn default() -> V {
            nothing()
        }
    }

    impl Drop for V {
        fn drop(&mut self) {
            OBJECTS.set(OBJECTS.get() - 1);
        }
    }

    pub trait Logged {
        fn text(&self) -> String;
    }

    impl Logged for V {
        fn text(&self) -> String {
            self.0.clone()
        }
    }

    impl Logged for () {
        fn text(&self) -> String {
            "1".into()
        }
    }

    impl<T: Logged> Logged for Option<T> {
        fn text(&self) -> String {
            self.iter().map(T::text).collect()
        }
    }

    impl<T: Logged> Logged for Vec<T> {
        fn text(&self) -> String {
            self.iter().map(|item| item.text() + ",").collect()
        }
    }

    pub trait Change: From<V> {
        fn change(&mut self, to: V) {
            *self = to.into();
        }
    }

    impl<T: From<V>> Change for T {}

    pub fn put(piece: &str) {
        print!("{piece}");
        HASH.set(piece.bytes().fold(HASH.get(), |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into())));
    }

    pub fn borrow(value: &impl Logged) {
        put(&value.text());
    }

    pub fn take(value: impl Logged) {
        borrow(&value);
    }

    pub fn discard(_: V) {}

    pub fn nothing() -> V {
        value(String::new())
    }

    pub fn present() -> V {
        value(().text())
    }

    pub fn append(list: V, item: V) -> V {
        value(format!("{}{},", list.0, item.0))
    }

    pub fn begin(action: u32) {
        print!("|{action}: ");
        HASH.set(action);
    }

    pub fn end() -> V {
        value(format!("v{:x}", HASH.get()))
    }

    pub fn count(action: u32, runs: &Runs) {
        let before = TRUE_RUNS.with_borrow_mut(|all| all.insert(action, all.get(&action).map_or(1, |it| it + 1)));
        if runs.fetch_add(1, Ordering::Relaxed) != before.unwrap_or(0) {
            print!("|FAULT: an action has several copies|");
        }
    }

    pub fn must_leave() -> bool {
        let is_due = ACTIONS_LEFT.replace(ACTIONS_LEFT.get() - 1) == 1;
        print!("{}", if is_due { "|left" } else { "" });
        is_due
    }

    pub fn merge(first: V, second: V) -> V {
        print!("|merge: {}|merge: {}", first.0, second.0);
        if first.0 < second.0 { first } else { second }
    }
}

fn main() {
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let words = Vec::from_iter(line.split(' '));
        ACTIONS_LEFT.set(words[0].parse().unwrap());
        WAY_OUT.set(words[1].parse().unwrap());
        let token = |(at, letter)| (token(letter, || value(format!("{letter}{at:x}"))), at..at + 1);
        match std::panic::catch_unwind(|| parse(words[3].char_indices().map(token))) {
            Ok(Ok(())) => print!("|status 0"),
            Ok(Err(failure)) => {
                failure.errors.iter().for_each(|error| print!("|error: {error}"));
                print!("|status {}", u8::from(failure.recovered.is_none()));
            }
            Err(_) => print!("|status 4"),
        }
        if OBJECTS.replace(0) != 0 {
            print!("|FAULT: constructions and destructions differ");
        }
        println!();
    }
}
