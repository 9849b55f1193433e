//! Images, and `tclc inspect`.

use crate::support::{
    Folder, InMemory, build_one, ebnf::Grammar, for_all, in_repository, records, snapshot,
};
use tclc::compile::{Options, emit::image};

const SOURCE: &str = ".record pair\n key 2\n value 3\n.end\n.var table pair[2]\n\n#0:    K,'abc',table[1].value:\n#oops: DI,1,0:  SR,table:  S:\n";

fn with_image() -> Folder {
    let folder = Folder::with(&[("a.tcs", SOURCE)]);
    folder
        .tclc("build a.tcs --emit image -o a.tcb --labels 2048 --model 3100")
        .is(0, &[]);
    folder
}

#[test]
fn an_image_gives_back_exactly_the_records_of_any_record_file() {
    let statements = proptest::collection::vec(
        (
            Grammar::read(&["records"]).sentences("statement"),
            0..3usize,
        ),
        1..8,
    );
    for_all(300, (statements, 20..254usize), |(statements, width)| {
        let text: Vec<char> = statements
            .iter()
            .flat_map(|(statement, blanks)| {
                format!("{statement}{:blanks$}", "")
                    .chars()
                    .collect::<Vec<_>>()
            })
            .collect();
        let lines: String = text
            .chunks(width)
            .map(|part| format!("D{}\n", part.iter().collect::<String>()))
            .collect();
        let direct = build_one("a.tcl", &format!("Jfirst: \n{lines}N last"));
        let Ok(bytes) = image::write(direct.program.as_ref().unwrap(), &direct.sources, |name| {
            name.into()
        })
        .map_err(|found| assert_eq!(found.code.name(), "secret-in-image")) else {
            return;
        };
        let through_image = tclc::compile::build::build(
            &["a.tcb".into()],
            &Options::default(),
            &InMemory(&[("a.tcb", &bytes)]),
        )
        .unwrap();
        assert_eq!(records(&through_image), records(&direct));
    });
}

#[test]
fn every_command_takes_an_image_without_its_source() {
    let folder = with_image();
    let direct = folder.tclc("build a.tcs -o -").out;
    std::fs::remove_file(folder.path("a.tcs")).unwrap();
    assert_eq!(folder.tclc("build a.tcb -o -").is(0, &[]).out, direct);
    for command in ["flash a.tcb --to sim", "sim a.tcb"] {
        folder
            .tclc(command)
            .is(0, &["a.tcs:8:8", "DI,1,0:", "┌────────────────────┐"]);
    }
    folder.write(
        "a.scenario",
        "test names\nexpect error 235\nexpect table[1].value = 'abc'",
    );
    folder.tclc("test a.scenario --program a.tcb").is(0, &[]);
    folder.tclc("build a.tcb -o b.tcb").is(0, &[]);
    assert_eq!(folder.read("b.tcb"), folder.read("a.tcb"));
}

#[test]
fn inspect_lists_and_disassembles() {
    snapshot(
        "inspect",
        SOURCE,
        &with_image().tclc("inspect a.tcb").is(0, &[]).out,
    );
}

#[test]
fn a_cut_altered_or_newer_image_is_refused_by_name() {
    let folder = with_image();
    let good = folder.read("a.tcb");
    let changed = |at: usize| [&good[..at], &[good[at] ^ 2], &good[at + 1..]].concat();
    for (bytes, cause) in [
        (good[..good.len() - 1].to_vec(), "cut short"),
        (Vec::new(), "cut short"),
        (changed(60), "altered or damaged"),
        ([&good[..], b"x"].concat(), "altered or damaged"),
        (
            [&good[..9], &[3], &good[10..]].concat(),
            "format version 3, which is newer",
        ),
        ([&good[..4], &good[5..]].concat(), "copy it again as binary"),
        (b"D#0:S:".into(), "not a tclc image"),
    ] {
        folder.write("bad.tcb", bytes);
        for command in [
            "inspect bad.tcb",
            "build bad.tcb -o -",
            "flash bad.tcb --to sim",
        ] {
            assert_eq!(folder.tclc(command).is(1, &["bad.tcb", cause]).out, "");
        }
    }
    folder
        .tclc("build a.tcb a.tcs -o -")
        .is(1, &["linked already"]);
}

#[test]
fn no_password_or_key_goes_into_an_image() {
    for statement in [
        "K,'letmein1',CV+141",
        "K,'2letmein1',CV+132",
        "K,T,CV+160,16",
        "KW,1,'0011',CV+263",
        "K,'x',CV+(P11)",
    ] {
        let folder = Folder::with(&[("a.tcl", &format!("I{statement}:"))]);
        folder
            .tclc("build a.tcl -o a.tcb")
            .is(1, &["must not hold one"]);
        assert_eq!(folder.names(), ["a.tcl"]);
    }
    Folder::with(&[("a.tcl", "IK,'2',CV+132:K,\"01\",CV+44:RD,$7,CV+141,8:")])
        .tclc("build a.tcl -o a.tcb")
        .is(0, &[]);
}

#[test]
fn an_image_of_format_1_opens() {
    let folder = Folder::with(&[]);
    folder.write(
        "v1.tcb",
        std::fs::read(in_repository("tests/samples/image-1.tcb")).unwrap(),
    );
    let source = std::fs::read_to_string(in_repository("tests/samples/image-1.tcl")).unwrap();
    assert_eq!(
        folder.tclc("build v1.tcb -o -").is(0, &[]).out,
        source.replace('\n', "\r")
    );
    folder.write(
        "names.tcb",
        std::fs::read(in_repository("tests/samples/image-1-names.tcb")).unwrap(),
    );
    folder.write(
        "a.scenario",
        "test names\nexpect error 235\nexpect table[1].value = 'abc'",
    );
    folder
        .tclc("test a.scenario --program names.tcb")
        .is(0, &[]);
}

#[test]
fn an_image_of_format_2_opens_with_its_tables_and_bookings() {
    let bytes = std::fs::read(in_repository("tests/samples/image-2.tcb")).unwrap();
    let image = image::read(&bytes, &mut Default::default()).unwrap();
    assert_eq!(image.version, 2);
    super::data::check_declarations(&image.program);
    assert_eq!(image.program.expansions.len(), 2);
    assert_eq!(image.program.label_number("staff.idle"), Ok(1));
}
