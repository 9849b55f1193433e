//! `tclc table`: no row is ever torn, and little goes over the line.

use super::{
    STAFF,
    draining::on_line,
    program,
    wire::{counted, load, new_terminal, tf, watched},
};
use crate::support::{Folder, for_all, unlatin1};
use proptest::{collection::vec, prelude::*};
use serde_json::{Value, json};
use std::{
    cell::Cell,
    collections::{HashMap, HashSet},
};
use tclc::{
    compile::program::{Program, Table},
    host::{
        data::{
            builds::{BuildId, Holding},
            table::{Access, Difference, Filling, Putting, Rows, get, put},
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

/// Returns what differed, and the bytes on the line. `look` gets the rows after each record.
#[track_caller]
fn put_rows(
    terminal: &mut Terminal,
    program: &Program,
    rows: &Rows,
    look: Option<&dyn Fn(&Rows)>,
) -> (Difference, usize) {
    let table = &program.tables[0];
    let filling = Filling {
        table: table.clone(),
        rows: rows.clone(),
        path: "staff.csv".into(),
    };
    let mut look_at = |terminal: &Terminal| {
        if let Some(look) = look {
            look(&visible(terminal, table));
        }
    };
    let (result, bytes) = watched(terminal, &mut look_at, |session| {
        put(session, access(program), &filling, Putting::Force)
    });
    let difference = result.unwrap();
    assert!(visible(terminal, table) == *rows);
    (difference, bytes)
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
            put_rows(&mut terminal, program, &old, None);
            let has = |rows: &Rows, id: u8| rows.0.iter().any(|row| row[0] == id);
            let has_room = table.is_sorted || old.0.len() + new.0.len() <= 9;
            put_rows(
                &mut terminal,
                program,
                &new,
                Some(&|seen| {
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
                }),
            );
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

pub fn renamed(rows: &Rows, is_chosen: impl Fn(usize) -> bool) -> Rows {
    let mut rows = rows.clone();
    for (nth, row) in rows.0.iter_mut().enumerate() {
        if is_chosen(nth) {
            row[8..].reverse();
        }
    }
    rows
}

/// The chosen people leave, and as many join whose badges are those in between.
fn exchanged(rows: &Rows, leaves: impl Fn(usize) -> bool, joins: impl Fn(usize) -> bool) -> Rows {
    let mut new = Rows::default();
    for (nth, row) in rows.0.iter().enumerate() {
        if !leaves(nth) {
            new.0.push(row.clone());
        }
        if joins(nth) {
            let mut next = row.clone();
            next[7] += 1;
            new.0.push(next);
        }
    }
    new
}

/// `docs/data.md` has these figures.
#[test]
#[allow(clippy::print_stdout)]
fn put_sends_little_more_than_what_differs() {
    let old = people(1500);
    let all_renamed = renamed(&old, |_| true);
    let every = |step: usize| renamed(&old, |nth| nth % step == 0);
    let turnover =
        |step: usize| exchanged(&old, |nth| nth % step == 0, |nth| nth % step == step / 2);
    let mut at_top = old.clone();
    at_top
        .0
        .insert(0, unlatin1(&format!("{:08}{:20}", 1, "New")));
    let mut one_byte = old.clone();
    one_byte.0.iter_mut().for_each(|row| row[27] = b'X');
    let some_too = exchanged(&all_renamed, |nth| nth == 700, |nth| nth == 1100);

    let unsorted = LARGE.replace(" sorted", "");
    let keyless = LARGE.replace(" key badge sorted", "");
    let full = LARGE.replace("1600", "1500");
    let (mut terminals, mut misses) = (HashMap::new(), Vec::new());
    for (case, declarations, new, budget) in [
        ("no row differs", LARGE, old.clone(), 0.05),
        ("one changed", LARGE, renamed(&old, |nth| nth == 700), 0.15),
        ("one added at the top", LARGE, at_top, 0.15),
        (
            "one added",
            LARGE,
            exchanged(&old, |_| false, |nth| nth == 700),
            0.15,
        ),
        (
            "one removed",
            LARGE,
            exchanged(&old, |nth| nth == 900, |_| false),
            0.15,
        ),
        ("1 % changed", LARGE, every(100), 0.7),
        ("4 % changed", LARGE, every(25), 1.6),
        ("10 % changed", LARGE, every(10), 1.6),
        ("14 % changed", LARGE, every(7), 1.6),
        ("17 % changed", LARGE, every(6), 1.6),
        ("20 % changed", LARGE, every(5), 1.6),
        ("25 % changed", LARGE, every(4), 1.6),
        ("50 % changed", LARGE, every(2), 1.6),
        (
            "the later half changed",
            LARGE,
            renamed(&old, |nth| nth >= 750),
            1.6,
        ),
        ("one byte of each changed", LARGE, one_byte, 1.6),
        ("all changed", LARGE, all_renamed.clone(), 1.6),
        ("all changed, unsorted", &unsorted, all_renamed.clone(), 1.6),
        ("all changed, no key", &keyless, all_renamed.clone(), 1.6),
        ("all changed, one added, one removed", LARGE, some_too, 1.6),
        // Here the old keys have to be read, and with them the rows.
        ("5 % of the keys exchanged", LARGE, turnover(20), 1.65),
        ("10 % of the keys exchanged", LARGE, turnover(10), 2.0),
        ("50 % of the keys exchanged", LARGE, turnover(2), 4.1),
        ("all keys exchanged", LARGE, turnover(1), 2.6),
        ("all changed, no free rows", &full, all_renamed.clone(), 2.6),
    ] {
        let program = program(declarations);
        let mut share = |case: &str, terminal: &mut Terminal, rows: &Rows, budget: f64| {
            let ratio = put_rows(terminal, &program, rows, None).1 as f64 / 42_000.0;
            println!("{ratio:.2} {case}");
            if ratio > budget {
                misses.push((case.to_owned(), ratio));
            }
        };
        let filled = terminals.entry(declarations).or_insert_with(|| {
            let mut terminal = loaded(&program, Quirks::default());
            share("into an empty table", &mut terminal, &old, 1.6);
            terminal
        });
        share(case, &mut filled.clone(), &new, budget);
    }
    assert_eq!(misses, []);
}

#[test]
fn rows_that_are_written_unread_stay_whole_and_in_order() {
    let old = people(400);
    let new = exchanged(
        &renamed(&old, |nth| nth != 390),
        |nth| nth == 200,
        |nth| nth == 300,
    );
    for options in [
        "count n key badge sorted",
        "count n key badge",
        "count n",
        "",
    ] {
        let record = ".record person\nbadge 8 digits\nname 20\n.end\n.var n 4";
        let program = program(&format!(
            "{record}\n.table staff person[450] {options}\n.var next 2"
        ));
        let table = &program.tables[0];
        let mut terminal = loaded(&program, Quirks::default());
        put_rows(&mut terminal, &program, &old, None);
        let known: HashSet<&Vec<u8>> = old.0.iter().chain(&new.0).collect();
        let look = |seen: &Rows| {
            assert!(seen.0.iter().all(|row| known.contains(row)));
            if table.key.is_some() {
                assert!(seen.0.is_sorted_by(|a, b| a[..8] < b[..8]));
                assert!(seen.0.len() >= 399);
            }
        };
        let (difference, _) = put_rows(&mut terminal, &program, &new, Some(&look));
        let words = match table.key {
            Some(_) => "1 row added, up to 399 rows changed, 1 row removed",
            None => "up to 400 rows changed",
        };
        assert_eq!(difference.to_string(), words);
        let behind = &tf(&terminal)[4 + 401 * 28..];
        assert!(behind.iter().all(|&byte| byte == b'0'), "{options}");
    }
}

#[test]
fn a_table_that_a_garbled_question_has_hit_is_not_reported_as_right() {
    thread_local! {
        static HAS_STRUCK: Cell<bool> = const { Cell::new(false) };
    }
    // The 60 rows end at TF+1684. The statement that puts those cells back loses a digit.
    let garble = |record: String| {
        let garbled = record.replace(",TF+1684,2:SR", ",TF+168,2:SR");
        if garbled == record || HAS_STRUCK.replace(true) {
            return record;
        }
        garbled
    };
    let (program, rows) = (program(LARGE), people(60));
    let mut terminal = loaded(&program, Quirks::default());
    put_rows(&mut terminal, &program, &rows, None);
    let filling = Filling {
        table: program.tables[0].clone(),
        rows,
        path: "staff.csv".into(),
    };
    let (result, _, mut after) = on_line(terminal, garble, |session| {
        put(session, access(&program), &filling, Putting::Force)
    });
    assert!(visible(&after, &filling.table) != filling.rows);
    assert!(result.is_err());
    let (repair, _) = put_rows(&mut after, &program, &filling.rows, None);
    assert_eq!(repair.to_string(), "1 row changed");
}

#[test]
fn the_report_is_exact_where_few_rows_differ() {
    let (program, old) = (program(LARGE), people(1500));
    let mut terminal = loaded(&program, Quirks::default());
    put_rows(&mut terminal, &program, &old, None);
    let new = renamed(&old, |nth| nth % 10 == 3);
    let (difference, _) = put_rows(&mut terminal, &program, &new, None);
    assert_eq!(difference.to_string(), "150 rows changed");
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
