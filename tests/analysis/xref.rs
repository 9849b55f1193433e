//! `tclc xref`

use crate::support::{Folder, in_repository, snapshot};
use serde_json::{Value, json};

const OLD: &str = "\
IR,S:
D!The start:
D#0:K,'07',E0+2:K,'1',P2:K,'41',P11:F,TF+100,20,0:
D#10:E,(F0,@20/M,8N,@30):T[5]20,@10:RS,$7,1,@40:S:
D#20:%100:R,T,5:@10:
D#30:K,M,TF+104,8:SE,'01['&TF+104,8:K,TF+118,T,4:@(P11):
D#40:RD,$7,TF+200,10,T1,@10:@(TF+200,3):
D#41:@10:
D#7:SR,P20+24,2:S:C2:
D#100:%101:%:
D#101:%:
D#1000:S:
I@0:
";

fn report(files: &[(&str, &str)], arguments: &str) -> Value {
    Folder::with(files)
        .tclc(&format!("xref --format json {arguments}"))
        .is(0, &[])
        .out
        .parse()
        .unwrap()
}

fn names(report: &Value, section: &str) -> Vec<String> {
    report[section]
        .as_array()
        .unwrap()
        .iter()
        .map(|entry| entry["name"].as_str().unwrap().into())
        .collect()
}

/// The uses of an entry, each kind with its lines.
fn uses(report: &Value, section: &str, name: &str) -> String {
    let entry = report[section]
        .as_array()
        .unwrap()
        .iter()
        .find(|entry| entry["name"] == name)
        .expect(name);
    let lines = |sites: &Value| {
        sites
            .as_array()
            .unwrap()
            .iter()
            .map(|site| format!(" {}", site["line"]))
            .collect::<String>()
    };
    entry["uses"]
        .as_object()
        .unwrap()
        .iter()
        .map(|(how, sites)| format!("{how}{}", lines(sites)))
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn labels_fields_and_devices_have_their_users() {
    let report = report(&[("a.tcl", OLD)], "a.tcl");
    for (section, name, expected) in [
        ("labels", "#0", "jumped to by the host 13"),
        ("labels", "#10", "armed for timer 5 4; jumped to 5 7 8"),
        ("labels", "#7", "armed for E0 edge 3"),
        ("labels", "#41", "jumped to, computed 6"),
        ("labels", "#101", "called 10"),
        ("fields", "TF+104,8", "read 6; written 6"),
        ("fields", "M,8", "read 6; written 4"),
        ("timers", "T[5]", "armed for #10 4; stopped 5"),
        ("inputs", "key F0", "armed for #20 4"),
        ("rings", "$7", "armed for #40 4; read 7"),
        ("host", "'01[' & TF+104,8", "booked 6"),
        ("host", "TF+200,10", "received 7"),
    ] {
        assert_eq!(uses(&report, section, name), expected);
    }
    assert_eq!(report["labels"][0]["description"], "The start");
    assert!(
        report["fields"]
            .as_array()
            .unwrap()
            .iter()
            .any(|it| it["name"] == "P20+24,2" && it["meaning"].to_string().contains("timer"))
    );
    assert_eq!(
        (names(&report, "unused"), names(&report, "unresolved")),
        (
            vec!["#1000".into(), "C2:".into()],
            vec!["@(TF+200,3):".into()]
        )
    );
}

#[test]
fn the_layout_of_tf_has_gaps_and_overlaps() {
    let report = report(&[("a.tcl", OLD)], "a.tcl");
    let pieces: Vec<String> = report["table"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| format!("{} {} {}", it["offset"], it["length"], it["kind"]))
        .collect();
    let expected = [
        "0 100 gap",
        "100 20 used",
        "104 8 used",
        "118 4 overlap",
        "122 78 gap",
        "200 10 used",
        "200 3 used",
        "210 48942 gap",
    ];
    assert_eq!(pieces.join(",").replace('"', ""), expected.join(","));
}

#[test]
fn what_pt_and_computed_offsets_reach_is_no_gap() {
    let program = "D#0:PT,M,8,2,TF+100,(TF,2),@0:I,P4,0-2:MU,(P4),5:K,TF+20+(ER,(EZ)),D,5:S:";
    let report = report(&[("a.tcl", program)], "a.tcl");
    let stretches = report["table"].as_array().unwrap().iter();
    let stretches: Vec<String> = stretches
        .map(|it| format!("{} {}", it["offset"], it["kind"]))
        .collect();
    assert_eq!(
        stretches.join(",").replace('"', ""),
        "0 used,2 gap,20 reached,35 gap,100 reached,1090 gap"
    );
}

#[test]
fn two_modules_keep_their_labels_and_variables_of_one_name_apart() {
    let files = [
        (
            "door.tcs",
            ".export open\n.var count 2\n#open: I,count,0-99: @done:\n#done: %:",
        ),
        (
            "main.tcs",
            ".var count 3\n#0: %open: T1,@done: S:\n#done: SR,count: @0:",
        ),
    ];
    let whole = report(&files, "main.tcs door.tcs");
    assert_eq!(
        names(&whole, "labels"),
        ["#0", "#main.done", "#open", "#door.done"]
    );
    assert_eq!(names(&whole, "variables"), ["door.count", "main.count"]);
    assert_eq!(uses(&whole, "labels", "#door.done"), "jumped to 3");
    for (symbol, section, expected) in [
        ("door.done", "labels", &["#door.done"][..]),
        ("door.open", "labels", &["#open"]),
        ("done", "labels", &["#main.done", "#door.done"]),
        ("main.count", "variables", &["main.count"]),
    ] {
        let narrowed = report(&files, &format!("main.tcs door.tcs --symbol {symbol}"));
        assert_eq!(names(&narrowed, section), expected, "{symbol}");
    }
}

#[test]
fn tables_and_bookings_have_their_columns_and_users() {
    let source = "\
.record person
    badge 8 digits
    name 20
.end
.var known 3
.table staff person[100] count known key badge
.record visit
    kind 1 = 'V'
    badge 8 digits
.end
.booking visit
#0: PT,PN,8,0,staff,(known),@0:
    SE,'01[V'&PN,8:
    SE,'01[X'&PN,8:  S:
";
    let report = report(&[("a.tcs", source)], "a.tcs");
    assert_eq!(names(&report, "tables"), ["staff", "badge", "name"]);
    assert_eq!(
        report["tables"][0]["summary"],
        "100 rows of 28 bytes at TF+3, counted in known, with the key badge"
    );
    assert_eq!(uses(&report, "tables", "staff"), "read 12");
    assert_eq!(uses(&report, "bookings", "visit"), "booked 13");
    assert_eq!(report["bookings"][1]["summary"], "+0,1 text = 'V'");
    assert_eq!(names(&report, "unused"), [""; 0]);
}

#[test]
fn the_page_links_the_label_of_an_overlay_with_or_without_blanks() {
    for statement in ["R,D,5:", "R, D, 5:"] {
        let source = format!("#0: {statement} S:\n#5: S:");
        let page = Folder::with(&[("a.tcs", &source)])
            .tclc("xref a.tcs --format html")
            .is(0, &[])
            .out;
        let line = page
            .lines()
            .find(|line| line.contains("data-n=\"1\""))
            .unwrap();
        assert!(line.contains("-2\">5</a>"), "{line}");
    }
}

#[test]
fn the_call_tree_has_its_depths() {
    let report = report(&[("a.tcl", OLD)], "a.tcl");
    let tree: Vec<_> = report["calls"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["name"], it["level"], it["depth"]]))
        .collect();
    assert_eq!(
        json!(tree),
        json!([["#20", 0, 0], ["#100", 1, 1], ["#101", 2, 2]])
    );
    let folder = Folder::with(&[
        ("a.tcl", OLD),
        ("b.tcl", "D#0:%1:S:#1:P,P4,='1',@2:%1:#2:%:"),
    ]);
    folder
        .tclc("xref a.tcl")
        .is(0, &["Calls nest 2 deep, of 16 levels."]);
    folder
        .tclc("xref b.tcl")
        .is(0, &["deeper than the terminal's 16 levels", "see above"]);
}

const SYMBOLIC: &str = "\
.const rows = 2
.const spare = 1
.record person
    badge 8
.end
; Who may come in.
.var staff person[rows]
.var idle 1
.var noted 1
.macro note(what)
    K,what,noted:
.end
#0: note('x'):
    if staff[1].badge,=PN:  SR,staff[1].badge:  end:
    T1,@0:  S:
#lost: S:
";

#[test]
fn symbolic_source_has_its_names_and_an_image_keeps_most() {
    let folder = Folder::with(&[("a.tcs", SYMBOLIC)]);
    folder.tclc("build a.tcs -o a.tcb").is(0, &[]);
    let [source, image] = ["a.tcs", "a.tcb"].map(|file| {
        folder
            .tclc(&format!("xref --format json {file}"))
            .out
            .parse::<Value>()
            .unwrap()
    });
    assert_eq!(
        (
            uses(&source, "constants", "rows"),
            uses(&source, "macros", "note")
        ),
        ("used 7".into(), "called 13".into())
    );
    assert_eq!(
        uses(&source, "variables", "noted"),
        "written 13",
        "a macro's statement counts at its call"
    );
    assert_eq!(source["variables"][2]["description"], "Who may come in.");
    assert_eq!(
        names(&source, "labels"),
        ["#0"],
        "a block's labels are not listed"
    );
    assert_eq!(
        names(&source, "unused"),
        ["idle", "noted", "spare", "#lost:"]
    );
    for report in [&source, &image] {
        assert_eq!(
            (uses(report, "variables", "staff"), names(report, "host")),
            ("read 14 14".into(), vec!["staff[1].badge".into()])
        );
    }
}

#[test]
fn it_can_be_asked_about_one_thing() {
    let files = [("a.tcl", OLD), ("a.tcs", SYMBOLIC)];
    for (arguments, section, expected) in [
        (
            "a.tcl --symbol TF+119",
            "fields",
            &["TF+100,20", "TF+118,4"][..],
        ),
        (
            "a.tcl --symbol TF+110,100",
            "fields",
            &["TF+100,20", "TF+104,8", "TF+118,4", "TF+200,3", "TF+200,10"],
        ),
        ("a.tcl --symbol TF+50", "fields", &[]),
        ("a.tcl --symbol 100", "labels", &["#100"]),
        ("a.tcl --symbol E0", "inputs", &["E0 edge"]),
        ("a.tcl --symbol F0", "inputs", &["key F0"]),
        ("a.tcl --symbol T[5]", "timers", &["T[5]"]),
        ("a.tcl --symbol $7", "rings", &["$7"]),
        ("a.tcs --symbol staff[1].badge", "fields", &["TF+8,8"]),
        ("a.tcs --symbol rows", "constants", &["rows"]),
    ] {
        assert_eq!(
            names(&report(&files, arguments), section),
            expected,
            "{arguments}"
        );
    }
    let folder = Folder::with(&files);
    folder
        .tclc("xref a.tcs --symbol stafff")
        .is(2, &["did you mean `staff`?"]);
    folder
        .tclc("xref a.tcl --symbol PN")
        .is(0, &["Nothing uses it."]);
    assert_eq!(
        folder
            .tclc("xref a.tcl --symbol 101 --format dot")
            .out
            .matches("->")
            .count(),
        1
    );
}

#[test]
fn the_forms_for_people_and_for_graphviz() {
    for format in ["text", "markdown", "dot"] {
        snapshot(
            &format!("xref_{format}"),
            OLD,
            &Folder::with(&[("a.tcl", OLD)])
                .tclc(&format!("xref a.tcl --format {format}"))
                .out,
        );
    }
}

const FORMATS: [&str; 5] = ["text", "markdown", "json", "dot", "html"];

#[test]
fn each_format_is_the_same_from_run_to_run_and_from_any_folder() {
    let (folder, project) = (Folder::with(&[]), in_repository("examples/time-clock"));
    for format in FORMATS {
        let here = folder
            .run(
                project.join("tests").to_str().unwrap(),
                &["xref", "--format", format],
                b"",
            )
            .is(0, &[]);
        let there = folder.run(
            "",
            &[
                "xref",
                "--format",
                format,
                "--project",
                project.to_str().unwrap(),
            ],
            b"",
        );
        assert!(
            here.out == there.out && here.out.contains("swiped") && !here.out.contains("examples"),
            "{format}"
        );
    }
}

#[cfg(unix)]
#[test]
fn a_programs_text_stays_text() {
    const NASTY: &str = "</script><img src=x onerror=alert(1)>\"]\\ [a](b) *x* &lt; \u{1B}[2J";
    let folder = Folder::with(&[(
        "a<b>.tcs",
        &format!(
            "; {NASTY}\n#0: SR,'{}': T1,@0: S: ; {NASTY}",
            NASTY.replace('\u{1B}', "")
        ),
    )]);
    let [text, markdown, json, dot, html] = FORMATS.map(|format| {
        folder
            .tclc(&format!("xref a<b>.tcs --format {format}"))
            .is(0, &[])
            .out
    });
    assert!(
        [&text, &markdown, &json, &dot, &html]
            .iter()
            .all(|out| !out.contains('\u{1B}') && out.contains("onerror"))
    );
    assert!(
        markdown.contains(r"\</script\>\<img")
            && markdown.contains(r"\[a\](b) \*x\* \&lt;")
            && !markdown.contains(" <")
    );
    assert_eq!(
        json.parse::<Value>().unwrap()["labels"][0]["description"],
        NASTY
    );
    assert!(dot.contains(r#"&gt;\"]\\ [a](b) *x* &amp;lt;"#) && !dot.contains('<'));
    assert!(
        html.matches("</script>").count() == 1 && !html.contains("<img") && !html.contains("a<b>")
    );
}

#[test]
fn a_password_is_in_no_report() {
    let source = ".const word = 'sesame'\n.macro set(it)\nK,it,CV+141:\n.end\n#0: K,word,CV+133: set('tiger'): K,'lion',CV+116: SR,'open': S:";
    let folder = Folder::with(&[("a.tcs", source)]);
    for format in FORMATS {
        let out = folder
            .tclc(&format!("xref a.tcs --format {format}"))
            .is(0, &[])
            .out;
        assert!(
            ["sesame", "tiger", "lion"]
                .iter()
                .all(|secret| !out.contains(secret)),
            "{format}"
        );
        assert!(format == "dot" || out.contains("open"));
    }
}

#[test]
fn the_page_needs_nothing_else_and_each_link_has_its_anchor() {
    let folder = Folder::with(&[]);
    folder
        .run(
            "",
            &[
                "xref",
                "-o",
                "a.html",
                "--project",
                in_repository("examples/door").to_str().unwrap(),
            ],
            b"",
        )
        .is(0, &[]);
    let page = folder.text("a.html");
    let values = |attribute: &str| {
        page.split(attribute)
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap())
            .collect::<Vec<_>>()
    };
    let (anchors, links) = (values(" id=\""), values(" href=\""));
    assert!(
        links.len() > 300
            && !page.contains("src=")
            && !page.contains("http:")
            && !page.contains("https:")
    );
    links
        .iter()
        .for_each(|link| assert!(anchors.contains(&&link[1..]), "{link}"));
    assert!(
        page.contains("aria-label=\"Event flow\"") && page.contains("aria-label=\"Layout of TF\"")
    );
}
