//! `tclc table`: no row is ever torn, and little goes over the line.

use super::{
    STAFF, program,
    wire::{counted, load, new_terminal, tf, watched},
};
use crate::support::{Folder, for_all, unlatin1};
use proptest::{collection::vec, prelude::*};
use serde_json::{Value, json};
use tclc::{
    compile::program::{Program, Table},
    host::{
        data::{
            builds::{BuildId, Holding},
            table::{Access, Filling, Putting, Rows, get, put},
        },
        flash::Order,
    },
    sim::Terminal,
    terminal::{Quirk, Quirks},
};

fn loaded(program: &Program, quirks: Quirks) -> Terminal {
    let mut terminal = new_terminal(quirks);
    load(&mut terminal, program, Order::default());
    terminal
}

fn access(program: &Program) -> Access {
    Access::of(program, false)
}

/// The rows that the program sees.
pub fn visible(terminal: &Terminal, table: &Table) -> Rows {
    let tf = tf(terminal);
    let length = match &table.count {
        Some(count) => {
            let digits = &tf[count.offset as usize..][..count.size as usize];
            str::from_utf8(digits).unwrap().parse().unwrap()
        }
        None => table.capacity as usize,
    };
    Rows::of(
        table,
        &tf[table.offset as usize..][..length * table.row_size as usize],
    )
}

/// Returns the bytes on the line. `look` gets the rows after each record.
#[track_caller]
fn put_rows(
    terminal: &mut Terminal,
    program: &Program,
    rows: &Rows,
    look: &dyn Fn(&Rows),
) -> usize {
    let table = &program.tables[0];
    let filling = Filling {
        table: table.clone(),
        rows: rows.clone(),
        path: "staff.csv".into(),
    };
    let (result, bytes) = watched(terminal, &mut |it| look(&visible(it, table)), |session| {
        put(session, access(program), &filling, Putting::Force)
    });
    result.unwrap();
    assert_eq!(visible(terminal, table), *rows);
    bytes
}

#[test]
fn the_program_can_use_the_table_after_every_record() {
    let shapes = [
        (6, "count n key id"),
        (6, "count n key id sorted"),
        (6, "count n"),
        (6, "key id"),
        (6, ""),
        (90, "count n key id sorted"),
        (300, "count n key id sorted"),
        (300, "key id"),
    ];
    let programs = shapes.map(|(size, options)| {
        let record = format!(".record entry\nid 1\ntext {size}\n.end\n.var n 2\n");
        program(&format!(
            "{record}.table staff entry[9] {options}\n.var next 2"
        ))
    });
    let rows = || {
        vec(
            (b'a'..b'm', prop::sample::select(b"xy'\r\xFF".to_vec())),
            0..12,
        )
    };
    for_all(
        160,
        (0..shapes.len(), rows(), rows()),
        |(shape, old, new)| {
            let (program, table) = (&programs[shape], &programs[shape].tables[0]);
            let [old, new] = [old, new].map(|entries| {
                let mut rows = Rows::default();
                for (id, letter) in entries {
                    if rows.0.len() < 9 && rows.0.iter().all(|row| row[0] != id) {
                        rows.0
                            .push([vec![id], vec![letter; shapes[shape].0]].concat());
                    }
                }
                rows.settle(table);
                rows
            });
            let mut terminal = loaded(program, Quirks::default());
            put_rows(&mut terminal, program, &old, &|_| {});
            let has = |rows: &Rows, id: u8| rows.0.iter().any(|row| row[0] == id);
            let has_room = table.is_sorted || old.0.len() + new.0.len() <= 9;
            put_rows(&mut terminal, program, &new, &|seen| {
                assert!(
                    seen.0
                        .iter()
                        .all(|row| old.0.contains(row) || new.0.contains(row)),
                    "{seen:?}"
                );
                assert!(
                    !table.is_sorted || seen.0.is_sorted_by_key(|row| row[0]),
                    "{seen:?}"
                );
                for row in old.0.iter().filter(|row| has(&new, row[0])) {
                    assert!(
                        has(seen, row[0]) || table.key.is_none() || !has_room,
                        "{seen:?}"
                    );
                }
            });
            let (read, _) = counted(&mut terminal, |session| {
                get(session, access(program), table)
            });
            assert_eq!(read.unwrap(), new);
            assert_eq!(
                tf(&terminal)[(table.offset + table.size()) as usize..][..2],
                *b"00"
            );
        },
    );
}

pub fn people(count: usize) -> Rows {
    let names = [
        "Ada Keller",
        "Jörg Müller",
        "Bruno Lang",
        "Sibel Yilmaz",
        "Jan de Vries",
    ];
    let row = |nth: usize| {
        format!(
            "{:08}{:20}",
            1000 + 2 * nth,
            format!("{} {nth}", names[nth % 5])
        )
    };
    Rows((0..count).map(|nth| unlatin1(&row(nth))).collect())
}

pub const LARGE: &str = ".record person\nbadge 8 digits\nname 20\n.end\n.var n 4
    .table staff person[1600] count n key badge sorted";

#[test]
fn put_sends_little_more_than_what_differs() {
    let program = program(LARGE);
    let mut terminal = loaded(&program, Quirks::default());
    let mut rows = people(1500);
    let mut share =
        |rows: &Rows| put_rows(&mut terminal, &program, rows, &|_| {}) as f64 / 42_000.0;
    let first = share(&rows);
    let same = share(&rows);
    rows.0[700][10] = b'X';
    let changed = share(&rows);
    rows.0
        .insert(1, unlatin1(&format!("{:08}{:20}", 1001, "New")));
    let inserted = share(&rows);
    rows.0.remove(900);
    let removed = share(&rows);
    rows.0.iter_mut().for_each(|row| row[8..].reverse());
    let all = share(&rows);
    assert!(first <= 1.6 && same <= 0.05 && all <= 3.0);
    assert!(changed <= 0.15 && inserted <= 0.15 && removed <= 0.15);
}

#[test]
fn only_a_whole_load_with_nothing_after_it_is_a_build() {
    let program = program(".var a 1\n#7: K,'x',a: S:");
    let held = |terminal: &mut Terminal| {
        let (holding, _) = counted(terminal, |it| it.attempt(|it| Holding::read(it, None)));
        holding.unwrap().build
    };
    for later in ["D#9:S:", "D#0:S:", "DK,'a',T:", "IR,D,7:", "IR,S:"] {
        let mut terminal = loaded(&program, Quirks::default());
        assert_eq!(held(&mut terminal), Some(BuildId::of(&program)));
        counted(&mut terminal, |it| {
            it.send(format!("{later}\r").as_bytes()).unwrap()
        });
        assert_eq!(held(&mut terminal), None, "{later}");
    }
    for (quirk, is_known) in [
        (Quirk::LargerCode, true),
        (Quirk::LineFeeds, true),
        (Quirk::TextsScrambled, false),
        (Quirk::UnreadableCode, false),
    ] {
        let mut terminal = loaded(&program, [quirk].into_iter().collect());
        assert_eq!(held(&mut terminal).is_some(), is_known, "{quirk:?}");
    }
}

fn project() -> Folder {
    Folder::with(&[
        ("tclc.toml", "sources = ['main.tcs']"),
        ("main.tcs", &format!("{STAFF}#0: S:")),
        ("staff.csv", "badge;name\n7;Ada\n12;=Jörg\n"),
        ("next.csv", "badge;name\n7;Ada Lang\n13;Eve\n"),
        ("none.csv", "badge;name\n"),
    ])
}

#[test]
fn put_get_and_diff_agree() {
    let folder = project();
    let sim = folder.serve("--listen 127.0.0.1:0");
    let table = |words: &str| folder.tclc(&format!("table {words} {}", sim.to()));
    table("put staff staff.csv").is(3, &["cannot tell which build"]);
    folder.tclc(&format!("flash {}", sim.to())).is(0, &[]);
    table("put staff staff.csv").is(0, &["2 rows added"]);
    table("put staff next.csv --dry-run").is(0, &["-  00000012  =Jörg", "+  00000007  Ada Lang"]);
    assert_eq!(
        table("get staff").out,
        "badge,name\n00000007,Ada\n00000012,'=Jörg\n"
    );
    table("get staff -o copy.json").is(0, &["read 2 rows"]);
    table("diff staff copy.json").is(0, &[]);
    let json: Value =
        serde_json::from_str(&table("diff staff next.csv --format json").is(1, &[]).out).unwrap();
    assert_eq!(
        [&json[0]["added"], &json[0]["changed"], &json[0]["removed"]],
        [&json!(1); 3]
    );
    assert_eq!(json[0]["differences"][0]["terminal"]["name"], "=Jörg");
    table("put staff none.csv").is(3, &["--force empties it"]);
    assert_eq!(sim.ask("TF,24"), "000200000007Ada         ");
    table("put staff none.csv --force").is(0, &["2 rows removed"]);

    folder.write("main.tcs", format!(".var first 1\n{STAFF}#0: S:"));
    table("put staff staff.csv").is(3, &["it holds the build"]);
    assert_eq!(sim.ask("TF,4"), "0000");
}

#[test]
fn a_faulty_file_is_refused_before_any_terminal_is_called() {
    let folder = project();
    folder.write("staff.csv", "badge;name\nx;Ada\n7;Łukasz\n");
    let table = |words: &str| folder.tclc(&format!("table {words} --to sim"));
    table("put staff staff.csv").is(1, &["staff.csv: row 2, column `badge`", "staff.csv: row 3"]);
    table("diff staff staff.csv").is(2, &["row 2"]);
    table("put staf next.csv").is(2, &["did you mean `staff`"]);
    table("put staff next.csv").is(0, &["2 rows added"]);
}
