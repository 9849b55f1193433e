//! `tclc explain`

use crate::support::Folder;
use tclc::{
    analysis::explain::{STATEMENTS, all_numbers, examples_of, explain, family_name},
    analysis::lint::RULES,
    syntax::Op,
    terminal::{Field, Quirk, assumptions},
};

fn text(subject: &str) -> String {
    explain(subject)
        .unwrap()
        .iter()
        .map(|page| page.plain().replace('\n', " "))
        .collect()
}

#[test]
fn it_takes_numbers_rules_statements_and_fields() {
    for (subject, parts) in [
        (
            "212",
            &["label is not defined", "`tclc lint` finds it if"][..],
        ),
        (
            "029",
            &["in `K`, the first comma is missing", "while loading"],
        ),
        ("258", &["only while TR+31 is '1'"]),
        ("508", &["firmware"]),
        ("DE", &["does not fit into DL"]),
        ("SYSTEM ERROR:R", &["`$4` is set too large"]),
        ("dead-stop", &["Reported:", "Fixed:"]),
        ("rd", &["RD,$n,FIELD", "5.28"]),
        ("R,S:", &["reset"]),
        ("D", &["count down", "the display"]),
        (".var", &["names bytes"]),
        (
            "P20+24",
            &["87 bytes", "`P20+24,2`: the station or the timer"],
        ),
        ("P20+25,1", &["`P20+24,2`"]),
        ("E[3]0+2", &["the label for the chosen edge"]),
        ("Zx", &["Z0+14,2"]),
        ("CV+63", &["the setting `labels`"]),
        ("PN+10", &["lies outside"]),
        ("rules", &["stale-reader"]),
        ("unknown-name", &["not defined", ".export"]),
        ("error[tf-overflow]:", &["do not fit into TF"]),
        ("$7", &["J records", "256 bytes"]),
        ("'$4'", &["bookings"]),
        ("[unknown-name]", &["not defined"]),
        (
            "PT",
            &["Tabellenvergleich", "Example: ", "expect record 'Bob'"],
        ),
        ("$a", &["channel D"]),
        ("monin", &["compiles"]),
        ("DNCIN1:264:0000:0000:000:000", &["The process DNCIN"]),
        (".table", &["count VARIABLE"]),
        ("buffers", &["$D"]),
    ] {
        parts.iter().for_each(|part| {
            assert!(
                text(subject).contains(part),
                "no {part:?} in {}",
                text(subject)
            )
        });
    }
    for (subject, part) in [
        ("213", "no error 213"),
        ("dead-stpo", "`dead-stop`"),
        ("H4", "nothing called"),
        ("Table", "nothing called"),
    ] {
        assert!(
            explain(subject)
                .err()
                .is_some_and(|message| message.contains(part)),
            "{subject}"
        );
    }
}

#[test]
fn nothing_of_the_manual_is_left_out() {
    assert_eq!(
        STATEMENTS.iter().map(|it| it.name).collect::<Vec<_>>(),
        Op::NAMES
    );
    Op::NAMES
        .iter()
        .for_each(|name| assert!(text(name).contains("Statement")));
    Field::ALL
        .iter()
        .for_each(|&field| assert!(text(&family_name(field)).contains("Field"), "{field:?}"));
    let chapter_9 = [
        4..=8,
        10..=96,
        197..=212,
        214..=287,
        401..=403,
        500..=500,
        503..=504,
        507..=508,
        511..=511,
        515..=516,
        518..=518,
    ];
    assert_eq!(
        all_numbers().collect::<Vec<_>>(),
        chapter_9.into_iter().flatten().collect::<Vec<u16>>()
    );
}

#[test]
fn an_error_line_leads_to_its_source_line() {
    let folder = Folder::with(&[
        (
            "a.tcl",
            "D#0:S:\nD#10:C2:!no statement:\tDI,1,(P4):S:"
                .replace('\t', "")
                .as_str(),
        ),
        ("bad.tcl", "D#0:S:\nD#10:C2:K'a',T:S:"),
        ("a.tcs", "#0: @work:\n#work: C2:\n       DI,1,(P4):  S:"),
    ]);
    let explained = |arguments: &[&str]| folder.run("", &[&["explain"], arguments].concat(), b"");
    explained(&["INTERP:235:0000:0010:002:000", "a.tcl"])
        .is(0, &["division by zero", "a.tcl:2:23", "DI,1,(P4):S:\n"]);
    explained(&["INTERP : 235 : 0 : 1 : 2 : 0", "a.tcs"])
        .is(0, &["a.tcs:3:8", "\n           ^^^^^^^^^^\n"]);
    explained(&["MONIN:029:0000:0010:002:000", "bad.tcl"]).is(0, &["while loading", "bad.tcl:2:"]);
    explained(&["INTERP:402:0007:0010:002:000"]).is(0, &["`$7`", "Name the program"]);
    explained(&["INTERP:235:0000:0011:002:000", "a.tcl"]).is(1, &["no such statement"]);
}

#[test]
fn it_knows_every_code_and_every_directive() {
    let names_in = |path: &str, after: &str| -> Vec<String> {
        let source = std::fs::read_to_string(crate::support::in_repository(path)).unwrap();
        let list = source
            .split(after)
            .nth(1)
            .unwrap()
            .split(['}', ']'])
            .next()
            .unwrap();
        list.split('"').skip(1).step_by(2).map(Into::into).collect()
    };
    let codes = names_in("src/base/diagnostic/code.rs", "match self {");
    let directives = names_in("src/syntax/parser/directive.rs", "DIRECTIVES: &[&str] = &[");
    assert!(codes.len() > 40 && directives.len() > 15);
    for subject in codes
        .into_iter()
        .chain(directives.iter().map(|it| format!(".{it}")))
    {
        assert!(
            explain(&subject).is_ok(),
            "add `{subject}` to src/analysis/explain"
        );
    }
}

#[test]
fn it_knows_every_rule_assumption_quirk_buffer_and_process() {
    for rule in RULES {
        assert!(text(rule.name).contains("Reported:"), "{}", rule.name);
    }
    for assumption in assumptions::all() {
        assert!(text(assumption.name).contains("Assumption `"));
    }
    for quirk in Quirk::ALL {
        assert!(text(quirk.name()).contains("Quirk `"));
    }
    // Table 6.2
    for digit in "123456789ABCD".chars() {
        assert!(text(&format!("${digit}")).starts_with(&format!("Ring buffer `${digit}`")));
    }
    // Tables 6.1 and that of TR+9 (4.47)
    let processes = "MONIN MONOUT INTERP TIMEOUT AKTUELL EINGABE MASCH BSCM-RX BSCM-TX DEFAULT DNCIN0 DNCIN1 DNCIN2 \
        TTYIN0 TTYIN1 TTYIN2 TTYIN3 TTYOUT0 TTYOUT1 TTYOUT2 TTYOUT3";
    for process in processes.split(' ') {
        assert!(text(process).starts_with("The process "), "{process}");
    }
}

#[test]
fn each_example_runs_without_an_error_and_passes_its_test() {
    let (folder, mut count) = (Folder::with(&[]), 0);
    for example in STATEMENTS.iter().flat_map(|it| examples_of(it.name)) {
        count += 1;
        // Each test must expect something, and any run-time error fails it.
        let steps = match example.test {
            [] => "expect no record".into(),
            steps => steps.join("\n"),
        };
        folder.write(&format!("{count}.tcs"), example.source());
        folder.write(
            &format!("tests/{count}.scenario"),
            format!(
                "program ../{count}.tcs\ntest {}\n{steps}\n",
                example.purpose
            ),
        );
    }
    let ran = folder.tclc("test tests");
    ran.is(0, &[&format!("\n{count} passed, 0 failed")]);
}

#[test]
fn each_form_of_each_statement_has_an_example() {
    for statement in STATEMENTS {
        let mut shown = String::new();
        for example in examples_of(statement.name) {
            shown += &format!(" {} {}", example.source(), example.test.join(" "));
        }
        // A statement starts after a blank, or after the address byte of a record that the test sends.
        let shown = shown.replace("send 'I", " ").replace('\n', " ");
        for form in statement.forms.lines() {
            let placeholders = [
                "{", "NUMBER", "COMMENT", "LABEL", "FIELD", "STRING", "MODE", "KEY,", "INPUT",
                "X,Y", "n,",
            ];
            let ends = placeholders.iter().filter_map(|word| form.find(word));
            let start = &form[..ends.min().unwrap_or(form.len())];
            assert!(shown.contains(&format!(" {start}")), "no example of {form}");
        }
    }
}
