use super::prelude::*;
use crate::{
    analysis::lint::texts::{Copied, copied, copies, shown_parts_of_table, spelled, written_out},
    base::diagnostic::macro_calls,
    compile::program::Program,
    terminal::{Charset, cv},
};

pub const RULE: Rule = Rule {
    name: "charset-letter",
    finds: "A character that the display's character set shows as a different one",
    why: "As delivered, a terminal has German ISO 646, in which `[F1] a@b` appears as `ÄF1Ü a§b` \
          (7.3). In a record file, such a character inside a word is not reported, since the \
          letter is probably meant: `T}r` appears as `Tür`. `build` reports this too.",
    bad: "#0: K,'[F1] Help',D:  T10,@0:  S:",
    good: "#0: K,'(F1) Help',D:  T10,@0:  S:",
    check,
};

/// How many statements after its copy into a buffer a text is looked for.
const LOOK_AHEAD: usize = 4;
const ESCAPE: u8 = 0x1B;

fn display_charset(program: &Program) -> Charset {
    let set_up = program.setup.cells().in_setup(cv::CHARSET);
    let stated = set_up
        .and_then(Charset::of_setting)
        .or(program.target.charset);
    stated.unwrap_or(Charset::German)
}

/// `01[` is how a booking begins.
fn is_status_flag(text: &[u8], at: usize) -> bool {
    at == 2 && text[at] == b'[' && text[..at].iter().all(u8::is_ascii_alphanumeric)
}

/// The offsets of the signs that show as something else.
fn changed(text: &[u8], charset: Charset) -> impl Iterator<Item = usize> {
    (0..text.len()).filter(move |&at| {
        let byte = text[at];
        let may_change = byte.is_ascii_punctuation() && !is_status_flag(text, at);
        may_change && charset.letter(byte) != char::from(byte)
    })
}

/// A quick look at the records, which spares most builds the graph.
pub fn may_apply(program: &Program) -> bool {
    let charset = display_charset(program);
    let changes: Vec<bool> = (0..=u8::MAX)
        .map(|it| changed(&[it], charset).count() > 0)
        .collect();
    let has_sign = |text: &[u8]| {
        (0..text.len()).any(|at| changes[usize::from(text[at])] && !is_status_flag(text, at))
    };
    // A text may go on from the record before, and a fill character may be a quote. Then the halves are swapped.
    let mut is_quoted = false;
    for record in program
        .records
        .iter()
        .filter(|it| it.address.holds_statements())
    {
        let mut start = 0;
        for quote in memchr::memchr_iter(b'\'', &record.text) {
            if is_quoted && has_sign(&record.text[start..quote]) {
                return true;
            }
            is_quoted = !is_quoted;
            start = quote + 1;
        }
        if is_quoted && has_sign(&record.text[start..]) {
            return true;
        }
    }
    false
}

/// Whether the sign is part of a word, as the writers of old programs meant it.
fn is_in_word(text: &[u8], at: usize) -> bool {
    let is_letter = |at: Option<usize>| {
        at.and_then(|at| text.get(at))
            .is_some_and(u8::is_ascii_alphabetic)
    };
    let (follows, precedes) = (is_letter(at.checked_sub(1)), is_letter(Some(at + 1)));
    let closing = match text[at] {
        b'@' => return false,
        b'[' => text[at..].iter().position(|&byte| byte == b']'),
        b'{' => text[at..].iter().position(|&byte| byte == b'}'),
        _ => None,
    };
    let is_bracket = !follows && closing.is_some_and(|length| !is_letter(Some(at + length + 1)));
    !is_bracket && (follows || precedes)
}

fn is_shown_soon(cx: &Context, copy: &Copied) -> bool {
    let graph = cx.graph;
    let straight = (copy.id + 1..graph.nodes.len()).take_while(|&id| !cx.joins[id]);
    straight.take(LOOK_AHEAD).any(|id| {
        let mut reads = graph.accesses_of(id).iter().filter(|it| !it.writes);
        reads.any(|it| !it.extent.is_computed && it.extent.meets(&copy.into))
            && copied(graph, id).is_some_and(|it| it.into.field == Field::Display)
    })
}

/// Whether the program chooses a character set by itself: in CV, or with `ESC (` or `ESC )`.
fn chooses_charset(graph: &Graph) -> bool {
    let setting = Extent::whole(Field::Setup, 0).part(cv::CHARSET..cv::CHARSET + 1);
    let designates = |copy: Copied| {
        let text = written_out(&spelled(graph, &copy.from));
        text.windows(2)
            .any(|pair| matches!(pair, [ESCAPE, b'(' | b')']))
    };
    graph.writes().any(|it| it.extent.meets(&setting)) || copies(graph, |_| true).any(designates)
}

/// The same byte can stand for the national letter in the source, or for its number in hex.
fn is_typed(cx: &Context, id: NodeId, sign: char, letter: char) -> bool {
    let node = &cx.graph.nodes[id];
    let calls = macro_calls(cx.notes.chain(node.origin)).map(|call| call.span);
    let sources: Vec<&str> = calls
        .chain([node.span])
        .map(|it| cx.sources.text(it))
        .collect();
    let is_quoted = |text: &&str| {
        text.split('\'')
            .skip(1)
            .step_by(2)
            .any(|it| it.contains(sign))
    };
    let is_other = |text: &&str| text.contains([letter, '"']);
    let takes_letters = cx.program.target.charset.is_some();
    sources.iter().any(is_quoted) || (!takes_letters && !sources.iter().any(is_other))
}

pub fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let (graph, charset) = (cx.graph, display_charset(cx.program));
    if !may_apply(cx.program) || chooses_charset(graph) {
        return;
    }
    let shown_parts = shown_parts_of_table(graph);
    for copy in copies(graph, |it| it.field == Field::Display || it.is_free()) {
        let text = written_out(&spelled(graph, &copy.from));
        let is_symbolic = cx.is_symbolic(copy.id);
        let Some(at) = changed(&text, charset).find(|&at| is_symbolic || !is_in_word(&text, at))
        else {
            continue;
        };
        let (sign, letter) = (char::from(text[at]), charset.letter(text[at]));
        let is_shown = copy.into.field == Field::Display
            || is_shown_soon(cx, &copy)
            || (!copy.into.is_computed && shown_parts.iter().any(|it| it.meets(&copy.into)));
        if !is_shown || text.contains(&ESCAPE) || !is_typed(cx, copy.id, sign, letter) {
            continue;
        }
        let message = format!(
            "the display shows `{sign}` as `{letter}`, since its character set is {}",
            charset.name()
        );
        found.push(cx.finding(RULE.code(), copy.id, message).help(format!(
            "write `{letter}` if you mean that; for `{sign}`, set `charset = \"iso8859-1\"` in \
             tclc.toml and in the terminal"
        )));
    }
}
