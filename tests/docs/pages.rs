//! The pages for single commands show real output. A line `...` stands for lines that a page leaves out.

use super::{
    page::{Block, blocks, shows_real_output, text_of},
    reader::Reader,
};
use crate::support::{Folder, Served, in_repository};
use std::path::Path;

/// Whether `shown` is `real`, with a line `...` in the place of some lines.
fn is_excerpt(shown: &str, real: &str) -> bool {
    let Some((first, later)) = shown.split_once("...\n") else {
        return shown == real;
    };
    let Some(rest) = real.strip_prefix(first) else {
        return false;
    };
    let mut line_starts = rest.match_indices('\n').map(|(at, _)| at + 1);
    line_starts.any(|start| is_excerpt(later, &rest[start..]))
}

fn follow(reader: &mut Reader, block: &Block) -> String {
    let real = reader.follow(block);
    if is_excerpt(&block.body, &real) {
        block.body.clone()
    } else {
        real
    }
}

fn check(page: &str, folder: Folder) {
    let mut reader = Reader::new(folder);
    shows_real_output(page, |block| follow(&mut reader, block));
}

fn copy_of_example(name: &str) -> Folder {
    fn copy(from: &Path, prefix: &str, to: &Folder) {
        for entry in std::fs::read_dir(from).unwrap() {
            let path = entry.unwrap().path();
            let name = format!("{prefix}{}", path.file_name().unwrap().display());
            if path.is_dir() {
                copy(&path, &format!("{name}/"), to);
            } else {
                to.write(&name, std::fs::read(&path).unwrap());
            }
        }
    }
    let folder = Folder::with(&[]);
    copy(&in_repository(&format!("examples/{name}")), "", &folder);
    folder
}

/// Starts a new terminal, and returns it with the lines for `tclc.toml` that call it `gate`.
fn gate(folder: &Folder) -> (Served, String) {
    let terminal = folder.serve("--listen 127.0.0.1:0");
    let lines = format!("\n[terminals.gate]\nto = 'tcp://{}'\n", terminal.address);
    (terminal, lines)
}

#[test]
fn an_excerpt_leaves_out_whole_lines_and_changes_none() {
    assert!(is_excerpt("a\n...\nd\n...\n", "a\nb\nc\nd\ne\n"));
    for shown in ["a\n...\nx\n", "a\n...\nb\n", "...\nb\n", "a\nb\n"] {
        assert!(!is_excerpt(shown, "a\nb\nab\n"), "{shown}");
    }
}

#[test]
fn commands_projects_and_editors() {
    let hello = "D#0:K,'Hello',D:T10,@1:S:\n";
    check("docs/commands.md", Folder::with(&[("hello.tcl", hello)]));
    check("docs/projects.md", Folder::with(&[]));
    check("docs/editors.md", Folder::with(&[]));
}

#[test]
fn language_and_images() {
    let presses = &blocks("docs/language.md", "tcs")[0];
    for page in ["docs/language.md", "docs/image-format.md"] {
        check(page, Folder::with(&[("presses.tcs", presses)]));
    }
}

#[test]
fn lint() {
    let canteen = text_of("examples/canteen.tcl").replace("310320330", "310320335");
    let folder = Folder::with(&[
        ("canteen.tcl", &canteen),
        ("main.tcs", "#0: S:\n"),
        ("tclc.toml", "sources = ['main.tcs']"),
    ]);
    check("docs/lint.md", folder);
}

#[test]
fn xref() {
    let canteen = text_of("examples/canteen.tcl");
    check("docs/xref.md", Folder::with(&[("canteen.tcl", &canteen)]));
}

#[test]
fn pictures() {
    let folder = copy_of_example("welcome");
    std::fs::remove_file(folder.path("tests/german.png")).unwrap();
    check("docs/pictures.md", folder);
}

#[test]
fn setup() {
    let folder = Folder::with(&[("a.tcs", "#0: S:")]);
    let (_terminal, lines) = gate(&folder);
    folder.write("tclc.toml", &lines);
    folder.tclc("flash a.tcs --to gate").is(0, &[]);
    folder.write("tclc.toml", lines + &blocks("docs/setup.md", "toml")[0]);
    check("docs/setup.md", folder);
}

#[test]
fn monitor() {
    let folder = copy_of_example("time-clock");
    let (_terminal, lines) = gate(&folder);
    folder.write("tclc.toml", folder.text("tclc.toml") + &lines);
    for command in ["flash --to gate", "table put staff staff.csv --to gate"] {
        folder.tclc(command).is(0, &[]);
    }
    shows_real_output("docs/monitor.md", |block| {
        let command = block.body.lines().next().unwrap();
        let arguments: Vec<&str> = command.split(' ').skip(2).collect();
        let mut real = format!("{command}\n");
        for typed in block.body.lines() {
            if !typed.starts_with(['?', 'I', 'J']) {
                continue;
            }
            let ran = folder.run("", &arguments, typed.as_bytes()).is(0, &[]);
            for line in [typed].into_iter().chain(ran.out.lines()) {
                real += &format!("{}\n", line.trim_end());
            }
        }
        real
    });
}
