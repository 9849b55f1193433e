//! `tclc.toml`, `tclc init`, and make.

use crate::{
    compile::without_clearing,
    support::{Folder, latin1},
};

const MANIFEST: &str = "sources = [\"src/main.tcs\", \"src/lib.tcs\"]\ninclude = [\"inc\"]\noutput = \"out/clock.tcl\"\n\
                        [constants]\nsite = \"Gate\"\nbell = { hex = \"07\" }\ntries = 3\n\
                        [target]\nmodel = \"INTUS 3100\"\nversion = 6.2\nlabels = 2048\ntf = \"96k\"\n[terminals.desk]\nto = \"sim\"\n";

fn project() -> Folder {
    Folder::with(&[
        ("tclc.toml", MANIFEST),
        (
            "src/main.tcs",
            ".include \"big.tcs\"\n#0: K,site,D: SR,bell&tries,1: %help: #2000: S:",
        ),
        ("src/lib.tcs", ".export help\n#help: %:"),
        ("inc/big.tcs", ".var big 90000"),
    ])
}

#[test]
fn bare_commands_work_from_any_subfolder() {
    let folder = project();
    let mut images = Vec::new();
    for subfolder in ["", "src"] {
        folder.run(subfolder, &["build"], b"").is(0, &[]);
        assert_eq!(
            latin1(&without_clearing(&folder.read("out/clock.tcl"))),
            "IR,S:\rD#0:K,'Gate',D:SR,\"07\"&'3':%1:#2000:S:#1:%:\rI@0:\r"
        );
        std::fs::remove_file(folder.path("out/clock.tcl")).unwrap();
        folder.run(subfolder, &["lint"], b"").is(0, &[]);
        folder
            .run(subfolder, &["flash"], b"")
            .is(0, &["│Gate                │"]);
        images.push(
            folder
                .run(subfolder, &["build", "--emit", "image", "-o", "-"], b"")
                .is(0, &[])
                .bytes,
        );
    }
    assert_eq!(images[0], images[1]);
    folder.tclc("lint src/main.tcs").is(0, &[]);
}

#[test]
fn flags_override_the_manifest() {
    let folder = project();
    folder
        .tclc("build -o - -D site='Yard'")
        .is(0, &["K,'Yard',D"]);
    folder
        .tclc("lint --labels 1024")
        .is(1, &["terminal error 206"]);
    folder
        .tclc("lint --tf 48k")
        .is(1, &["does not fit into TF"]);
    folder
        .tclc("flash --to dsk")
        .is(2, &["did you mean `desk`"]);
    folder.tclc("build -D Site=1").is(2, &["cannot be a name"]);
}

#[test]
fn a_fault_in_the_manifest_is_shown_at_its_place() {
    let folder = project();
    for (right, wrong, parts) in [
        (
            "include",
            "includes",
            &[
                "tclc.toml:2:1",
                "unknown key `includes`",
                "did you mean `include`",
            ][..],
        ),
        (
            "labels",
            "lables",
            &["tclc.toml:11:1", "did you mean `labels`"],
        ),
        ("to =", "address =", &["the keys here are to, baud"]),
        ("INTUS 3100", "3101", &["tclc.toml:9:9", "unknown model"]),
        ("96k", "100k", &["steps of 3k; try 102k"]),
        ("96k", "3M", &["exceed `memory`"]),
        ("\"sim\"", "\"tcp://\"", &["is not a terminal"]),
        (
            "tries = 3",
            "tries = 3.5",
            &["a constant is a whole number"],
        ),
        ("[target]", "[target", &["tclc.toml:8"]),
    ] {
        folder.write("tclc.toml", MANIFEST.replace(right, wrong));
        folder.tclc("build").is(1, parts);
    }
    assert!(
        folder
            .tclc("lint --format json")
            .is(1, &[])
            .out
            .starts_with("[\n  {\"code\":\"project\"")
    );
}

#[test]
fn init_creates_a_working_project_and_overwrites_nothing() {
    let folder = Folder::with(&[]);
    folder.tclc("init new").is(0, &[]);
    folder
        .run("new", &["test", "--deny", "warnings"], b"")
        .is(0, &["3 passed, 0 failed"]);
    folder.run("new", &["flash"], b"").is(0, &["Main entrance"]);
    folder.write("new/main.tcs", "mine");
    folder.tclc("init new").is(2, &["exists already"]);
    assert_eq!(folder.text("new/main.tcs"), "mine");
}

#[cfg(unix)]
#[test]
fn make_rebuilds_when_any_input_changes_whatever_its_name() {
    use std::time::{Duration, SystemTime};
    let folder = Folder::with(&[]);
    folder.tclc("init").is(0, &[]);
    let names = [
        "a blank.tcs",
        "hash#.tcs",
        "$(dollar) x.tcs",
        "co:lon=%.tcs",
        "st*r[1]|.tcs",
    ];
    let main = folder.text("main.tcs");
    names.iter().for_each(|name| folder.write(name, "; empty"));
    folder.write(
        "main.tcs",
        names
            .iter()
            .map(|name| format!(".include \"{name}\"\n"))
            .collect::<String>()
            + &main,
    );
    let make = |arguments: &[&str]| {
        let mut make = std::process::Command::new("make");
        let output = make
            .current_dir(folder.path(""))
            .env_remove("MAKEFLAGS")
            .arg(concat!("TCLC=", env!("CARGO_BIN_EXE_tclc")))
            .args(arguments)
            .output()
            .unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8_lossy(&output.stderr).contains("wrote"),
        )
    };
    assert_eq!(
        [make(&[]), make(&["-q"]), make(&["test"])],
        [(0, true), (0, false), (0, false)]
    );
    let touch = |name: &str, time| {
        std::fs::File::options()
            .write(true)
            .open(folder.path(name))
            .unwrap()
            .set_modified(time)
            .unwrap()
    };
    for name in names {
        touch(name, SystemTime::now() + Duration::from_secs(60));
        assert_eq!(make(&["-q"]).0, 1, "{name}");
        touch(name, SystemTime::UNIX_EPOCH + Duration::from_secs(60));
        assert_eq!(make(&["-q"]).0, 0, "{name}");
    }
    folder.write("main.tcs", main);
    names
        .iter()
        .for_each(|name| std::fs::remove_file(folder.path(name)).unwrap());
    assert_eq!(make(&[]), (0, true));
}

#[test]
fn a_setting_is_checked_against_the_target_that_the_flags_give() {
    let manifest = "sources = ['main.tcs']\n[setup]\nsummer_start = 'M3.5.0/2'\n";
    let folder = Folder::with(&[("tclc.toml", manifest), ("main.tcs", "#0: S:")]);
    folder.tclc("lint").is(0, &[]);
    folder
        .tclc("build --tcl-version 5.50 --format short")
        .is(1, &["tclc.toml:3:1", "needs TCL"]);
}
