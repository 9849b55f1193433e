//! The rule that tells make what a build has read.

use std::path::{Path, PathBuf};

/// A path as GNU make reads it. `%` is a pattern only in a target.
fn escaped(path: &Path, is_target: bool) -> Result<String, String> {
    let impossible = || {
        format!(
            "make cannot name the file {}; rename it without `;`, `\\`, control characters or a `)` at its end",
            path.display()
        )
    };
    let mut text = path.to_str().ok_or_else(impossible)?.to_string();
    if cfg!(windows) {
        text = text.replace('\\', "/");
    }
    if text.contains(char::is_control) || text.contains([';', '\\']) || text.ends_with(')') {
        return Err(impossible());
    }
    let mut escaped = String::from(if text.starts_with('~') { "./" } else { "" });
    for (at, letter) in text.char_indices() {
        match letter {
            '$' => escaped += "$$",
            // make finds the assignment in a line before it looks at backslashes.
            '=' => escaped += "$(strip =)",
            ':' if cfg!(windows) && at == 1 => escaped.push(letter),
            '%' if !is_target => escaped.push(letter),
            '|' if is_target => escaped.push(letter),
            ' ' | '#' | ':' | '%' | '|' | '*' | '?' | '[' => escaped.extend(['\\', letter]),
            _ => escaped.push(letter),
        }
    }
    Ok(escaped)
}

/// Each input also gets an empty rule, so that make goes on when one has been deleted.
pub fn rule(output: &Path, inputs: &[PathBuf]) -> Result<String, String> {
    let mut rule = escaped(output, true)? + ":";
    let mut empty_rules = String::new();
    for input in inputs.iter().filter(|input| *input != Path::new("-")) {
        rule += &format!(" \\\n  {}", escaped(input, false)?);
        empty_rules += &format!("\n{} :\n", escaped(input, true)?);
    }
    Ok(format!("{rule}\n{empty_rules}"))
}
