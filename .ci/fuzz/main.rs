//! Hands libFuzzer's inputs to the target that the variable `TARGET` names. `docs/architecture.md` has the command.

#![no_main]

#[allow(dead_code)]
#[path = "../../tests/support"]
mod support {
    mod line;
    mod memory;

    pub use line::Tapped;
    pub use memory::{InMemory, latin1, stored_file, unlatin1};
}
#[path = "../../tests/fuzzed/targets.rs"]
mod targets;

static CHOSEN: std::sync::LazyLock<targets::Check> = std::sync::LazyLock::new(|| {
    let name = std::env::var("TARGET").unwrap_or_default();
    targets::ALL
        .iter()
        .find(|target| target.0 == name)
        .expect("TARGET names no target")
        .1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| CHOSEN(bytes));
