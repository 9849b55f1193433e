//! `tclc monitor` and `tclc ports`.

use crate::support::{Folder, build_one, latin1};

const SOURCE: &str = ".record person\n badge 4\n name 6\n.end\n.var staff person[3]\n.export fails\n#0: S:\n#fails: C2:\n DI,1,0: S:";

#[test]
fn typed_lines_get_the_programs_places_and_lengths() {
    let program = build_one("a.tcs", SOURCE).program.unwrap();
    let sent = |line| {
        tclc::tools::monitor::records(line, &program, false)
            .map(|records| latin1(&records.concat()))
    };
    for (line, record) in [
        ("?staff[1].name", "ISR,TF+14,6:\r"),
        (
            "IK,'name: staff',staff[2].name:@fails:",
            "IK,'name: staff',TF+24,6:@1:\r",
        ),
        ("IF,staff,4,x:", "IF,TF,4,x:\r"),
        ("IF,T,4,x:", "IF,T,4,x:\r"),
        ("IK,'a',S: F,T,3,x:SR,T,3:", "IK,'a',S: F,T,3,x:SR,T,3:\r"),
        ("IK,'a',S: F,staff,3,x:", "IK,'a',S:F,TF,3,x:\r"),
        ("IK,@fails,P1+1:@fails+(S,1):", "IK,'0001',P1+1:@(S,1)+1:\r"),
        ("IK,{/staff/},staff[0].badge:", "IK,'0030',TF:\r"),
        ("Jstaff ä", "Jstaff ä\r"),
    ] {
        assert_eq!(sent(line).as_deref(), Ok(record));
    }
    for (line, cause) in [
        ("?staf", "did you mean `staff`"),
        ("Q", "--force"),
        ("R", "--force"),
        ("IK,T:", "expected"),
        ("hello", "address"),
    ] {
        assert!(sent(line).unwrap_err().contains(cause), "{line}");
    }
}

#[test]
fn errors_and_labels_become_source_lines_and_tr_is_put_back() {
    let folder = Folder::with(&[("a.tcs", SOURCE)]);
    let sim = folder.serve("a.tcs --listen 127.0.0.1:0");
    let monitor = format!("monitor a.tcs --errors --trace-labels {}", sim.to());
    let run = |input: &str| {
        folder.run(
            "",
            &monitor.split(' ').collect::<Vec<_>>(),
            input.as_bytes(),
        )
    };
    let out = run("I@fails:\nISE,\"1B\"&'[2J':\n")
        .is(
            0,
            &[
                "#fails at a.tcs:8:1",
                "division by zero, at a.tcs:9:2: DI,1,0:",
                "␛[2J",
            ],
        )
        .out;
    assert!(!out.contains("tclc"));
    run("I@999:\n").is(0, &["INTERP:212", "in an I record or at a.tcs:7:5: S:"]);
    run("Q\n").is(1, &["not sent"]);
    folder
        .tclc(&format!("monitor --for 0.2 {}", sim.to()))
        .is(0, &[]);
    assert_eq!((sim.ask("TR+4,3"), sim.waiting()), ("001".into(), 5));
}

#[test]
fn ports_are_listed_as_terminals() {
    let ran = Folder::with(&[]).tclc("ports").is(0, &[]);
    assert!(
        ran.out.lines().all(|line| line.starts_with("serial:"))
            && ran.out.is_empty() == ran.err.contains("no serial port")
    );
}

#[test]
fn force_sends_a_faulty_record_and_a_failure_does_not_call_the_program_unchanged() {
    let folder = Folder::with(&[]);
    let typed = |flags: &[&str], lines: &str| {
        folder.run(
            "",
            &[&["monitor", "--to", "sim"], flags].concat(),
            lines.as_bytes(),
        )
    };
    typed(&["--errors"], "IK:\n").is(1, &["not sent"]);
    typed(&["--errors", "--force"], "I!a note:\nIK:\n").is(0, &["MONIN:029"]);
    typed(&["--force"], "R\n").is(3, &["may have acted on the records"]);
}

#[test]
fn a_long_value_is_one_line_and_no_answer_is_taken_for_a_label() {
    let source = ".var count 4\n.var long 600\n#0: K,'0001',count: F,long,/long/,x: S:\n#1: S:";
    let folder = Folder::with(&[("a.tcs", source)]);
    let sim = folder.serve("--listen 127.0.0.1:0");
    folder.tclc(&format!("flash a.tcs {}", sim.to())).is(0, &[]);
    let monitor = format!("monitor a.tcs --trace-labels {}", sim.to());
    let run = |input: &str| {
        folder.run(
            "",
            &monitor.split(' ').collect::<Vec<_>>(),
            input.as_bytes(),
        )
    };
    let ran = run("\u{FEFF}?a.count\r\n?long\r\nI@1:\r\n").is(0, &[]);
    let expected = format!("0001\n{}\n0001\n    #1 at a.tcs:4:1\n", "x".repeat(600));
    assert_eq!((ran.out, ran.err), (expected, String::new()));
    assert_eq!(sim.ask("TR+4,5"), "00100");

    folder.write("a.tcs", format!(".var first 1\n{source}"));
    run("?count\n").is(0, &["it holds another build"]);
}
