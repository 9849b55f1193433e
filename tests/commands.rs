//! What holds for the command line as a whole.

use crate::{
    compile::without_clearing,
    support::{Folder, in_repository},
};
use tclc::host::Endpoint;

/// Each subcommand, as its words.
fn below(folder: &Folder, command: &str) -> Vec<String> {
    let help = folder
        .tclc(format!("{command} --help").trim())
        .is(0, &[])
        .out;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let names = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|it| !["", "help"].contains(it));
    let direct: Vec<String> = names
        .map(|name| format!("{command} {name}").trim().into())
        .collect();
    direct
        .iter()
        .flat_map(|name| below(folder, name))
        .chain(direct.clone())
        .collect()
}

#[test]
fn each_command_has_a_man_page_a_line_in_the_docs_and_an_example_at_the_end_of_its_help() {
    let (folder, docs) = (
        Folder::with(&[]),
        std::fs::read_to_string(in_repository("docs/commands.md")).unwrap(),
    );
    let all = below(&folder, "");
    assert!(
        all.contains(&"config diff".into()) && all.contains(&"man".into()),
        "{all:?}"
    );
    for command in all {
        for flag in ["-h", "--help"] {
            let help = folder
                .tclc(&format!("{command} {flag}"))
                .is(0, &["\nExample"])
                .out;
            let example = help.rsplit("\nExample").next().unwrap();
            assert!(
                example
                    .lines()
                    .nth(1)
                    .unwrap()
                    .starts_with(&format!("  tclc {command}")),
                "{example}"
            );
        }
        assert!(
            in_repository(&format!("man/man1/tclc-{}.1", command.replace(' ', "-"))).exists(),
            "{command}"
        );
        let word = command.rsplit(' ').next().unwrap();
        assert!(
            docs.contains(&format!("`{word}")) || docs.contains(&format!("`{command}")),
            "{command}"
        );
    }
}

#[test]
fn a_serial_port_may_be_named_as_its_system_names_it() {
    for name in [
        "COM3",
        "com3",
        "COM3:",
        "serial:COM3",
        "serial:com3:",
        r"\\.\COM3",
        r"serial:\\.\COM3",
    ] {
        assert_eq!(name.parse(), Ok(Endpoint::Serial("COM3".into())), "{name}");
    }
    assert_eq!(
        "/dev/ttyUSB0".parse(),
        Ok(Endpoint::Serial("/dev/ttyUSB0".into()))
    );
    assert!("COM".parse::<Endpoint>().is_err() && "common".parse::<Endpoint>().is_err());
}

#[test]
fn files_that_name_other_files_may_use_either_separator() {
    let folder = Folder::with(&[
        (
            "tclc.toml",
            "sources = ['src\\main.tcs']\ninclude = ['lib\\all']\noutput = 'out\\a.tcl'\ntests = ['t\\a']",
        ),
        ("src/main.tcs", ".include \"parts\\one.tcs\"\n"),
        ("lib/all/parts/one.tcs", "#0: SR,'x': S:"),
        (
            "t/a/one.scenario",
            "program ..\\..\\src\\main.tcs\ntest it\nexpect record 'x'",
        ),
    ]);
    folder.tclc("build").is(0, &[]);
    assert_eq!(
        without_clearing(&folder.read("out/a.tcl")),
        b"IR,S:\rD#0:SR,'x':S:\rI@0:\r"
    );
    folder.tclc("test").is(0, &["1 passed"]);
}
