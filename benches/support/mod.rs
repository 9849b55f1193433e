//! One large program in three languages, with the same statements in each.

use std::{fmt::Write, time::Duration};

/// Each routine is a label, some rounds of 19 statements, and two statements at its end.
#[derive(Clone, Copy)]
pub struct Shape {
    pub labels: usize,
    pub rounds: usize,
}

pub struct Sources {
    pub records: String,
    pub symbolic: String,
    pub lua: String,
}

/// Every eighth routine is a subroutine. The others each arm the next.
fn is_subroutine(label: usize) -> bool {
    label % 8 == 7
}

/// A statement as a record, as symbolic source and as Lua.
type Statement = [String; 3];

fn round(label: usize, labels: usize) -> Vec<Statement> {
    let (slot, text) = (label % 200, format!("Step {label}"));
    let (count, key, sum) = (slot * 20, slot * 20 + 4, slot * 20 + 12);
    let sub = (label / 8 * 8 + 7).min(labels / 8 * 8 - 1);
    let same = |tcl: &str, lua: &str| [tcl.to_owned(), tcl.to_owned(), lua.to_owned()];
    let test = |record: String, symbolic: String, lua: String| {
        [
            format!("P,{record},@{label}:"),
            format!("P,{symbolic},@step_{label}:"),
            format!("if {lua} then goto top end"),
        ]
    };
    vec![
        same(&format!("K,'{text}',D:"), &format!("D = '{text}'")),
        same("F,D+40,40, :", "fill(D, 40, 40, ' ')"),
        [
            format!("I,TF+{count},4,0-9999:"),
            format!("I,count_{slot},0-9999:"),
            format!("TF[{count}] = (TF[{count}] + 1) % 10000"),
        ],
        test(
            format!("TF+{count},='0100'"),
            format!("count_{slot},='0100'"),
            format!("TF[{count}] == '0100'"),
        ),
        [
            format!("K,PN,TF+{key},8:"),
            format!("K,PN,key_{slot}:"),
            format!("TF[{key}] = PN"),
        ],
        [
            format!("AD,(T,4),7,TF+{sum},8:"),
            format!("AD,(T,4),7,sum_{slot}:"),
            format!("TF[{sum}] = T + 7"),
        ],
        same("K,'E',L1:", "L[1] = 'E'"),
        same("K,T,S+8,6:", "S[8] = T"),
        same("SB,(P11),1:", "ER = P[11] - 1"),
        same("C3:", "align()"),
        same("K,ER,PN:", "PN = ER"),
        same("MU,(P12),60:", "ER = P[12] * 60"),
        test("P4,<>'1'".into(), "P4,<>'1'".into(), "P[4] ~= '1'".into()),
        same("K,'1',P5:", "P[5] = '1'"),
        same("SR,'ok'&PN:", "send('ok' .. PN)"),
        same("OR,T,\"20\",T:", "T = T | 0x20"),
        same("K,'A',L2:", "L[2] = 'A'"),
        same("R,T,5:", "cancel(5)"),
        match is_subroutine(label) {
            true => same("C2:", "nothing()"),
            false => [
                format!("%{sub}:"),
                format!("%step_{sub}:"),
                format!("step[{sub}]()"),
            ],
        },
    ]
}

pub fn generate(Shape { labels, rounds }: Shape) -> Sources {
    let (mut records, mut symbolic, mut lua) = (
        "IR,S:\n".to_owned(),
        String::new(),
        "step = {}\n".to_owned(),
    );
    for slot in 0..200 {
        let _ = writeln!(
            symbolic,
            ".var count_{slot} 4\n.var key_{slot} 8\n.var sum_{slot} 8"
        );
    }
    symbolic += "#0:\n";
    for label in 0..labels {
        let next = (label + 1..labels)
            .find(|&next| !is_subroutine(next))
            .unwrap_or(0);
        let mut statements = vec![[
            format!("#{label}:"),
            format!("#step_{label}:"),
            format!("step[{label}] = function() ::top::"),
        ]];
        (0..rounds).for_each(|_| statements.extend(round(label, labels)));
        statements.extend(match is_subroutine(label) {
            true => [["C2:", "C2:", "nothing()"], ["%:", "%:", "return end"]]
                .map(|it| it.map(String::from)),
            false => [
                [
                    format!("T20,@{next}:"),
                    format!("T20,@step_{next}:"),
                    format!("timer(20, {next})"),
                ],
                ["S:", "S:", "return end"].map(String::from),
            ],
        });
        for line in statements.chunks(6) {
            let joined = |nth: usize, between: &str| {
                line.iter()
                    .map(|it| &*it[nth])
                    .collect::<Vec<_>>()
                    .join(between)
            };
            records += &format!("D{}\n", joined(0, ""));
            symbolic += &format!("{}\n", joined(1, " "));
            lua += &format!("{}\n", joined(2, "; "));
        }
    }
    Sources {
        records: records + "I@0:\n",
        symbolic,
        lua,
    }
}

pub fn median(mut runs: Vec<Duration>) -> f64 {
    runs.sort();
    runs[runs.len() / 2].as_secs_f64() * 1000.0
}
