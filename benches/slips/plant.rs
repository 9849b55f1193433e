//! Makes slips in the text of a program. It goes by the statements and their tokens, and asks lint nothing.

use std::{collections::BTreeSet, ops::Range};
use tclc::{
    base::source::{Sources, Span},
    compile::program::Program,
    syntax::{Bare, Class, Op, each_token},
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SlipKind {
    WrongLabel,
    WrongStoredLabel,
    LabelGone,
    CallOrJump,
    ReturnOrStop,
    StopForJump,
    EndGone,
    RequestGone,
    LongText,
    Brackets,
}

impl SlipKind {
    pub fn words(self) -> &'static str {
        match self {
            Self::WrongLabel => "A jump, call, timer or event names a missing label",
            Self::WrongStoredLabel => "Stored digits name a missing label",
            Self::LabelGone => "A label has another number",
            Self::CallOrJump => "A jump for a call, or a call for a jump",
            Self::ReturnOrStop => "A stop for a return, or a return for a stop",
            Self::StopForJump => "A stop for a jump",
            Self::EndGone => "A stop or a return is left out",
            Self::RequestGone => "`E`, `T` or `RS` is left out",
            Self::LongText => "A text is too long",
            Self::Brackets => "A text has brackets",
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Slip {
    pub span: Span,
    pub text: String,
    pub kind: SlipKind,
}

struct Planter<'a> {
    sources: &'a Sources,
    labels: BTreeSet<u32>,
    /// A number of two digits that no label has.
    missing: u32,
    /// A set, since a macro's statements come once for each call.
    slips: BTreeSet<Slip>,
}

impl Planter<'_> {
    fn plant(&mut self, kind: SlipKind, span: Span, text: impl Into<String>) {
        let text = text.into();
        self.slips.insert(Slip { span, text, kind });
    }

    /// The names and numbers straight after one of these signs.
    fn words_after(&self, span: Span, signs: &[char]) -> Vec<Span> {
        let (text, mut words) = (self.sources.text(span), Vec::new());
        for (at, _) in text.match_indices(signs) {
            let is_quoted = text[..at].matches('\'').count() % 2 == 1;
            let word = text[at + 1..]
                .bytes()
                .take_while(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'_'));
            let (start, length) = (span.range().start + at + 1, word.count());
            if length > 0 && !is_quoted {
                words.push(Span::new(span.file, start..start + length));
            }
        }
        words
    }

    fn in_statement(&mut self, op: &Op, span: Span) {
        let text = self.sources.text(span);
        let missing = self.missing.to_string();
        for word in self.words_after(span, &['@', '%']) {
            self.plant(SlipKind::WrongLabel, word, &missing);
        }
        // What a block makes has the block's text, and is no slip's place.
        match (op, text.split_at_checked(1)) {
            (Op::Label(_), Some(("#", _))) => {
                for word in self.words_after(span, &['#']) {
                    self.plant(SlipKind::LabelGone, word, &missing);
                }
            }
            (Op::Call(_), Some(("%", rest))) => {
                self.plant(SlipKind::CallOrJump, span, format!("@{rest}"))
            }
            (Op::Jump(_), Some(("@", rest))) => {
                self.plant(SlipKind::CallOrJump, span, format!("%{rest}"));
                self.plant(SlipKind::StopForJump, span, "S:");
            }
            (Op::Return, _) => {
                self.plant(SlipKind::ReturnOrStop, span, "S:");
                self.plant(SlipKind::EndGone, span, "");
            }
            (Op::Bare(Bare::Stop), _) => {
                self.plant(SlipKind::ReturnOrStop, span, "%:");
                self.plant(SlipKind::EndGone, span, "");
            }
            (Op::Input { .. } | Op::Timer { .. } | Op::Watch { .. }, _) => {
                self.plant(SlipKind::RequestGone, span, "")
            }
            _ => {}
        }
    }

    /// The groups of digits in a text that can be labels, since all of one length are.
    fn stored_labels(&self, digits: &str) -> Vec<Range<usize>> {
        let is_label = |group: &[u8]| {
            let number = tclc::terminal::decimal(group);
            number.is_some_and(|number| number > 0 && self.labels.contains(&number))
        };
        let fits = |&width: &usize| {
            digits.len().is_multiple_of(width) && digits.as_bytes().chunks(width).all(is_label)
        };
        let Some(width) = (2..=4).rev().find(fits) else {
            return Vec::new();
        };
        (0..digits.len())
            .step_by(width)
            .map(|at| at..at + width)
            .collect()
    }

    /// `span` is what stands between the quotes.
    fn in_text(&mut self, span: Span, is_symbolic: bool) {
        let (text, start) = (self.sources.text(span), span.range().start);
        if !is_symbolic {
            for group in self.stored_labels(text) {
                let digits = format!("{:01$}", self.missing, group.len());
                let place = Span::new(span.file, start + group.start..start + group.end);
                self.plant(SlipKind::WrongStoredLabel, place, digits);
            }
        }
        // Words for the display have small letters, and records for the host have none.
        if text.contains(|letter: char| letter.is_ascii_lowercase()) {
            self.plant(
                SlipKind::LongText,
                span,
                format!("Welcome to the works of Miller and Co: {text}"),
            );
            let (first, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
            self.plant(SlipKind::Brackets, span, format!("[{first}]{rest}"));
        }
    }
}

/// Every slip of every kind that the program has a place for.
pub fn slips(program: &Program, sources: &Sources) -> BTreeSet<Slip> {
    let statements = program.statements();
    let labels: BTreeSet<u32> = statements.iter().filter_map(|it| it.0.op.label()).collect();
    let mut planter = Planter {
        sources,
        missing: (10..100)
            .rfind(|number| !labels.contains(number))
            .unwrap_or(99),
        labels,
        slips: BTreeSet::new(),
    };
    for (compiled, span) in &statements {
        if !matches!(compiled.op, Op::Comment(_)) {
            planter.in_statement(&compiled.op, *span);
        }
    }
    for (id, file) in sources.files().filter(|it| it.1.path.is_some()) {
        each_token(&file.text, file.is_symbolic, |token| {
            let Range { start, end } = token.range;
            if token.class == Class::Text && file.text[start..].starts_with('\'') && end > start + 2
            {
                planter.in_text(Span::new(id, start + 1..end - 1), file.is_symbolic);
            }
        });
    }
    planter.slips
}
