//! Knowing the loaded build, upgrades that keep the data, and going back.

use super::{
    STAFF, program,
    wire::{load, new_terminal, tf},
};
use crate::support::{Folder, Served, in_repository};
use serde_json::Value;
use tclc::{
    base::source::Sources,
    compile::emit::image,
    host::{
        data::{
            builds::{BuildId, Store},
            upgrade::Saved,
        },
        flash::Order,
    },
    terminal::Quirks,
};

/// A project that has loaded its program and two people into a terminal.
fn in_service() -> (Folder, Served) {
    let folder = Folder::with(&[
        (
            "tclc.toml",
            "sources = ['main.tcs']\n[tables]\nstaff = 'staff.csv'",
        ),
        ("main.tcs", &format!("{STAFF}#0: S:")),
        ("staff.csv", "badge,name\n7,Ada\n12,Bernadette\n"),
    ]);
    let sim = folder.serve("--listen 127.0.0.1:0");
    let filled = "filled `staff` with 2 rows from staff.csv";
    folder.tclc(&format!("flash {}", sim.to())).is(0, &[filled]);
    folder.write("tclc.toml", "sources = ['main.tcs']");
    (folder, sim)
}

const TWO_PEOPLE: &str = "badge,name\n00000007,Ada\n00000012,Bernadette\n";

#[test]
fn verify_and_if_changed_know_the_build_also_from_its_image() {
    let (folder, sim) = in_service();
    let tclc = |words: &str| folder.tclc(&format!("{words} {}", sim.to()));
    folder.tclc("build -o image.tcb").is(0, &[]);
    let elsewhere = Folder::with(&[]);
    elsewhere.write("image.tcb", folder.read("image.tcb"));
    elsewhere
        .tclc(&format!("verify image.tcb {}", sim.to()))
        .is(0, &[]);
    let info: Value = serde_json::from_str(&tclc("info --format json").out).unwrap();
    let build = info[0]["program"].as_str().unwrap();
    assert!(folder.path(&format!(".tclc/images/{build}.tcb")).is_file());

    sim.after("IK,'runs',T:", "T,4");
    folder.write(
        "main.tcs",
        format!("; A comment makes no other build.\n{STAFF}#0: S:"),
    );
    folder.write("staff.csv", "badge,name\n7,Eve\n");
    folder.write(
        "tclc.toml",
        "sources = ['main.tcs']\n[tables]\nstaff = 'staff.csv'",
    );
    tclc("flash --if-changed").is(0, &["unchanged", "filled `staff` with 1 row"]);
    assert_eq!(sim.ask("T,4&TF,15"), "runs000100000007Eve");

    // The same records with another layout are another build.
    folder.write("main.tcs", format!("{}#0: S:", STAFF.replace("[5]", "[6]")));
    tclc("verify").is(1, &["NOT this one"]);
    tclc("flash --if-changed").is(0, &["started"]);
    assert_eq!(sim.ask("T,4"), "0000");
}

#[test]
fn an_upgrade_that_would_lose_data_changes_nothing_unless_it_is_forced() {
    let (folder, sim) = in_service();
    let tclc = |words: &str| folder.tclc(&format!("{words} {}", sim.to()));
    let without_names = STAFF.replace("name 12", "level 1 digits");
    folder.write("main.tcs", format!("{without_names}#0: S:"));
    let loss = "`staff.name` has no place any more (2 rows)";
    tclc("flash").is(3, &[loss, "Its program is unchanged"]);
    tclc("flash --dry-run --force").is(
        0,
        &["keep 2 rows of `staff`", &format!("LOSE data: {loss}")],
    );
    assert_eq!(sim.ask("TF,15"), "000200000007Ada");
    tclc("flash --force").is(0, &["LOST data", ".before.tf"]);
    assert_eq!(sim.ask("TF,22"), "0002000000070000000120");

    tclc("rollback").is(0, &["went back", "kept 2 rows"]);
    folder.write("main.tcs", format!("{STAFF}#0: S:"));
    assert_eq!(tclc("table get staff").out, TWO_PEOPLE);
    tclc("rollback").is(3, &["no build into it before"]);
}

#[test]
fn another_folder_needs_the_old_image_and_says_so() {
    let (folder, sim) = in_service();
    folder.tclc("build -o old.tcb").is(0, &[]);
    let elsewhere = Folder::with(&[("new.tcs", &format!(".var first 3\n{STAFF}#0: S:"))]);
    elsewhere.write("old.tcb", folder.read("old.tcb"));
    let tclc = |words: &str| elsewhere.tclc(&format!("{words} {}", sim.to()));
    tclc("flash new.tcs --dry-run").is(0, &["no table is carried over", "--from IMAGE"]);
    tclc("flash new.tcs --dry-run --keep-tf tf").is(0, &["copied to their old places"]);
    tclc("flash new.tcs --from new.tcs").is(3, &["--from names"]);
    assert_eq!(elsewhere.names(), ["new.tcs", "old.tcb"]);
    tclc("flash new.tcs --from old.tcb").is(0, &["kept 2 rows"]);
    assert_eq!(tclc("table get staff new.tcs").out, TWO_PEOPLE);
}

#[test]
fn a_load_that_broke_off_is_finished_or_undone_from_the_copy() {
    for (command, first_bytes) in [("flash", "0000002"), ("rollback", "0002000")] {
        let (folder, sim) = in_service();
        // The terminal refuses a statement of this build in the middle of the load.
        let source = format!(".var first 3\n{STAFF}#0: S:\n");
        folder.write("main.tcs", format!("{source}.area after\nDI,1,(first):"));
        folder
            .tclc(&format!("flash {}", sim.to()))
            .is(3, &["its TF is safe in"]);
        assert_eq!(sim.ask("TF,7"), "0000000");
        folder.write("main.tcs", source);
        folder
            .tclc(&format!("{command} {}", sim.to()))
            .is(0, &["kept 2 rows"]);
        assert_eq!(sim.ask("TF,7"), first_bytes);
    }
}

#[test]
fn a_copy_is_not_restored_over_a_terminal_that_was_never_reset() {
    let (folder, program) = (Folder::with(&[]), program(".var note 5"));
    let mut terminal = new_terminal(Quirks::default());
    load(&mut terminal, &program, Order::default());
    let keep = folder.path("keep");
    let order = Order {
        keep_table: Some(&keep),
        ..Order::default()
    };
    let place = program.locate("note").unwrap().0;
    terminal.poke(&place, b"older").unwrap();
    let kept = load(&mut terminal, &program, order).0.data.saved.unwrap();
    // This is what a host leaves that dies between saving TF and the reset.
    std::fs::rename(&kept, kept.to_str().unwrap().replace(".before", "")).unwrap();
    terminal.poke(&place, b"newer").unwrap();
    load(&mut terminal, &program, order);
    assert_eq!(tf(&terminal)[..5], *b"newer");
}

#[test]
fn the_stored_samples_open() {
    let sample = |name: &str| in_repository(&format!("tests/samples/{name}"));
    let image = image::read(
        &std::fs::read(sample("data-1.tcb")).unwrap(),
        &mut Sources::default(),
    );
    // Terminals in service hold this name.
    let build = BuildId::of(&image.unwrap().program);
    let first = Saved::read(&sample("table-1.tf")).unwrap().unwrap();
    assert!(first.build.is_none() && !first.bytes.is_empty());
    let second = Saved::read(&sample("table-2.tf")).unwrap().unwrap();
    assert_eq!(
        (second.build, &second.bytes[..15]),
        (Some(build), &b"000100000007Ada"[..])
    );

    let folder = Folder::with(&[]);
    folder.write(
        ".tclc/terminals/gate_1.json",
        std::fs::read(sample("data-history-1.json")).unwrap(),
    );
    let history = Store::of_project(&folder.path(""))
        .history("gate", "1", None)
        .unwrap();
    assert_eq!(
        (history.loads[0].build, history.loads[1].before),
        (build, Some(build))
    );
}
