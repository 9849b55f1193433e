//! Looking names up in a built program, and telling the expansions of a macro apart.

use crate::support::{InMemory, build_one, build_with};
use tclc::compile::{Options, build::Build, emit::image, program::Program};

/// The program of a build, and the one that its image gives back.
fn direct_and_stored(build: Build) -> [Program; 2] {
    let program = build.program.unwrap();
    let bytes = image::write(&program, &build.sources, |name| name.into()).unwrap();
    let files = InMemory(&[("a.tcb", &bytes)]);
    let stored = tclc::compile::build::build(&["a.tcb".into()], &Options::default(), &files);
    [program, stored.unwrap().program.unwrap()]
}

#[test]
fn a_module_and_a_name_reach_what_is_private() {
    let files = [
        ("main.tcs", ".var count 2\n#0: @idle:\n#idle: S:"),
        (
            "lib/Side-Door.tcs",
            ".record r\n a 1\n b 3\n.end\n.var count 4\n.var side_door r\n#7: @idle:\n#idle: S:",
        ),
    ];
    for program in direct_and_stored(build_with(&files, &Options::default())) {
        let place = |text| {
            let (place, length) = program.locate(text).unwrap();
            format!("{place},{}", length.unwrap())
        };
        assert_eq!(place("main.count"), "TF,2");
        assert_eq!(place("side_door.count+1"), "TF+3,3");
        assert_eq!(place("Side-Door.count"), "TF+2,4");
        assert_eq!(place("side_door.b"), "TF+7,3");
        assert_eq!(place("side_door.side_door.b"), "TF+7,3");
        let ambiguous = program.locate("count").unwrap_err();
        assert!(ambiguous.contains("`main.count` or `side_door.count`"));
        assert!(
            program
                .locate("main.cont")
                .unwrap_err()
                .contains("`count`?")
        );
        assert_eq!(program.variable_name(&program.variables[0]), "main.count");

        assert_eq!(program.label_number("main.idle"), Ok(1));
        assert_eq!(program.label_number("side_door.idle"), Ok(2));
        assert!(
            program
                .label_number("idle")
                .unwrap_err()
                .contains("several")
        );
        assert_eq!(program.label_name(2), "#side_door.idle");
    }
}

#[test]
fn each_expansion_of_a_macro_is_told_apart() {
    let source = ".macro inner()\n C2:\n.end\n.macro outer()\n inner():\n.end\n\
        #0: outer(): outer():\n if T,='a': inner(): end: S:";
    for program in direct_and_stored(build_one("a.tcs", source)) {
        let all = program.loaded_provenance();
        let calls: Vec<String> = all
            .iter()
            .map(|it| {
                let names = program
                    .expansions_from(it.expansion)
                    .map(|it| &*it.macro_name);
                names.collect::<Vec<_>>().join(" in ")
            })
            .collect();
        let nested = "inner in outer";
        assert_eq!(calls, ["", nested, nested, "", "inner", "", ""]);
        assert_ne!(all[1].expansion, all[2].expansion);
        let generated: Vec<_> = (0..all.len())
            .filter(|&nth| all[nth].is_generated)
            .collect();
        assert_eq!(generated, [5]);
    }
}

#[test]
fn a_label_that_is_a_constant_has_its_name() {
    let source = ".const idle = 12\n#0: @idle:\n#{idle}: S:\n#{idle + 1}: S:";
    let program = build_one("a.tcs", source).program.unwrap();
    assert_eq!(program.label_number("idle"), Ok(12));
    assert_eq!(
        [program.label_name(12), program.label_name(13)],
        ["#idle", "#13"]
    );
}

#[test]
fn the_guard_takes_two_labels_that_the_program_does_not_use() {
    let guard = |text: &str| {
        let labels = build_one("a.tcl", text).program.unwrap().guard_labels()?;
        Some((labels.stop, labels.start))
    };
    assert_eq!(guard("D#0:S:"), Some((510, 511)));
    assert_eq!(guard("D#0:T5,@510:S:#511:S:"), Some((508, 509)));
    assert_eq!(guard("D#1:S:"), None);
    let up_to = |end: u32| (0..end).map(|it| format!("D#{it}:\n")).collect::<String>();
    assert_eq!(guard(&up_to(513)), Some((513, 514)));
    assert_eq!(guard(&up_to(1023)), None);
}
