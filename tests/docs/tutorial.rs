//! What a new user follows first: the README, the tutorial, and the project that `tclc init` makes.

use super::{
    page::{shows_real_output, text_of},
    reader::Reader,
};
use crate::support::Folder;

#[test]
fn the_readme_shows_real_output() {
    let folder = Folder::with(&[
        (
            "door.tcl",
            "IR,S:\nD#0:E,(M,8N,@10):S:\nD#10:K,'E'O0:@0:\nI@0:\n",
        ),
        (
            "in-service.tcl",
            "IR,S:\nD#0:SE,'01[A':SE,'01[B':S:\nI@0:\n",
        ),
        ("examples/clock.tcl", &text_of("examples/clock.tcl")),
        (
            "examples/clock.scenario",
            &text_of("examples/clock.scenario"),
        ),
    ]);
    let terminal = folder.serve("in-service.tcl --listen 127.0.0.1:0");
    let mut reader = Reader::new(folder);
    reader.stand_in("192.0.2.10:3001", &terminal.address);
    shows_real_output("README.md", |block| reader.follow(block));
    drop(terminal);
}

#[test]
fn the_tutorial_works_as_it_says() {
    let mut reader = Reader::new(Folder::with(&[]));
    shows_real_output("docs/tutorial.md", |block| {
        #[cfg(target_os = "linux")]
        if block.attribute("after-debugging").is_some() {
            debug_as_the_table_says(&reader);
        }
        reader.follow(block)
    });
}

/// Each row of the tutorial's table has a key, a text, an explanation, and what the window then shows.
#[cfg(target_os = "linux")]
fn debug_as_the_table_says(reader: &Reader) {
    let page = text_of("docs/tutorial.md");
    let rows: Vec<&str> = page.lines().filter(|it| it.starts_with("| `")).collect();
    assert!(rows.len() > 2);
    let mut window = super::window::Window::open(reader.tclc().arg("sim"));
    window.wait_for("Your badge, please");
    for row in rows {
        let cells: Vec<&str> = row.split('|').collect();
        let code_in = |column: usize| cells[column].split('`').skip(1).step_by(2);
        window.press(&code_in(1).chain(code_in(2)).collect::<String>());
        window.press("\r");
        for shown in code_in(4) {
            window.wait_for(shown);
        }
    }
    window.quit();
}

#[test]
fn a_new_project_is_formatted_clean_and_fully_tested() {
    let folder = Folder::with(&[]);
    for command in [
        "init",
        "fmt --check",
        "lint --deny warnings",
        "test --min-coverage 100",
    ] {
        folder.tclc(command).is(0, &[]);
    }
}

/// `first_project/` is what `init` of tclc 0.1.0 wrote, and the docs of that release gave it these three checks. Never change it.
#[test]
fn a_project_of_the_first_release_still_passes_its_checks() {
    let folder = Folder::with(&[]);
    for name in ["tclc.toml", "main.tcs", "tests/main.scenario"] {
        folder.write(name, text_of(&format!("tests/docs/first_project/{name}")));
    }
    folder.tclc("fmt --check").is(0, &[]);
    folder.tclc("lint --deny warnings").is(0, &[]);
    // That release counted each statement of a macro once, and found that 10 of 12 ran.
    folder.tclc("test --min-coverage 80").is(0, &["2 passed"]);
    folder.tclc("test --min-coverage 84").is(1, &[]);
}
