//! The order of the library's layers.

use crate::support::in_repository;
use tclc::base::paths::files_below;

const LAYERS: [&str; 8] = [
    "base", "terminal", "syntax", "compile", "analysis", "sim", "host", "tools",
];

fn first_word(text: &str) -> &str {
    let text = text.trim_start();
    let end = text.find(|letter: char| !letter.is_alphanumeric() && letter != '_');
    &text[..end.unwrap_or(text.len())]
}

/// The first word of a path, or of each path in a group such as `{a::b, c::{d, e}}`.
fn roots(path: &str) -> Vec<&str> {
    if !path.starts_with('{') {
        return vec![first_word(path)];
    }
    let (mut found, mut depth) = (Vec::new(), 0);
    for (at, letter) in path.char_indices() {
        match letter {
            '{' => depth += 1,
            '}' if depth == 1 => break,
            '}' => depth -= 1,
            _ => {}
        }
        if depth == 1 && matches!(letter, '{' | ',') {
            found.push(first_word(&path[at + 1..]));
        }
    }
    found
}

/// The layers after `layer` that a module names, if it lies `depth` modules below the crate's root.
fn later_layers<'a>(layer: &str, depth: usize, source: &'a str) -> Vec<&'a str> {
    let own = LAYERS.iter().position(|&name| name == layer).unwrap();
    let mut named = Vec::new();
    for root in ["crate::".to_owned(), "super::".repeat(depth)] {
        named.extend(source.split(&root).skip(1).flat_map(roots));
    }
    named.retain(|name| LAYERS[own + 1..].contains(name));
    named
}

#[test]
fn no_layer_imports_a_later_one() {
    let root = in_repository("src");
    for path in files_below(&root, "rs").unwrap() {
        let parts: Vec<_> = path
            .strip_prefix(&root)
            .unwrap()
            .iter()
            .map(|part| part.to_str().unwrap())
            .collect();
        if parts == ["lib.rs"] {
            continue;
        }
        assert!(
            LAYERS.contains(&parts[0]),
            "{} is in no layer",
            path.display()
        );
        let depth = parts.len() - usize::from(path.ends_with("mod.rs"));
        let source = std::fs::read_to_string(&path).unwrap();
        let later = later_layers(parts[0], depth, &source);
        assert!(later.is_empty(), "{} imports {later:?}", path.display());
    }
}

#[test]
fn each_way_to_import_is_seen() {
    let grouped = "use crate::{\n base::{host, x},\n sim::{a, b},\n tools,\n};";
    assert_eq!(later_layers("syntax", 2, grouped), ["sim", "tools"]);
    assert_eq!(
        later_layers("sim", 2, "let x = crate::host::f();"),
        ["host"]
    );
    assert_eq!(later_layers("sim", 2, "use super::super::host;"), ["host"]);
}
