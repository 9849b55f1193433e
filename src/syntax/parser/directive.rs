//! The grammar that only symbolic source has: directives, blocks and macro calls.

use super::{
    Element, P, Rule,
    fault::{OURS, UNLISTED},
    input,
    parts::Parts,
};
use crate::syntax::*;
use chumsky::prelude::*;

/// One line that starts with a dot. Those that open or close something are put together afterwards.
pub enum Directive {
    Item(Box<Item>),
    Record(Name),
    Text(Name, Option<Expr>),
    Macro(Name, Vec<Name>),
    If(Expr),
    Elif(Expr),
    Else,
    End,
}

pub const DIRECTIVES: &[&str] = &[
    "const",
    "record",
    "var",
    "table",
    "booking",
    "picture",
    "languages",
    "text",
    "include",
    "first",
    "then",
    "if",
    "elif",
    "else",
    "end",
    "macro",
    "export",
    "jumptable",
    "assert",
    "area",
];

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

pub fn expression(p: &Parts) -> P<Expr> {
    p.operands
        .expression
        .clone()
        .need(OURS, Element::Expression)
        .boxed()
}

fn kind(p: &Parts) -> P<KindSpec> {
    let d = p.d;
    let one_of = |words: &[KindWord]| {
        let each = words.iter().map(|&word| d.this_word(word.text()).to(word));
        choice(each.collect::<Vec<_>>())
    };
    let pattern = d.constant().map(|pattern| text(&pattern.bytes)).or_not();
    let plain = one_of(&[KindWord::Text, KindWord::Digits, KindWord::Hex]).map(|word| (word, None));
    let patterned = one_of(&[KindWord::Date, KindWord::Time]).then(pattern);
    plain
        .or(patterned)
        .map(|(word, pattern)| KindSpec { word, pattern })
        .boxed()
}

/// A name and its type.
fn declaration(p: &Parts) -> P<(Name, TypeSpec)> {
    let counts = expression(p).between(p.d, *b"[]").repeated().collect();
    let spec = group((expression(p), counts, kind(p).or_not()));
    let spec = spec.map(|(element, counts, kind)| TypeSpec {
        element,
        counts,
        kind,
        constant: None,
    });
    p.d.name().need(OURS, Element::Name).then(spec).boxed()
}

/// A line between `.record` and `.end`.
pub fn member(p: &Parts) -> P<(Name, TypeSpec)> {
    let constant = p.d.byte(b'=').ignore_then(expression(p));
    declaration(p)
        .then(constant.or_not())
        .map(|((name, spec), constant)| (name, TypeSpec { constant, ..spec }))
        .boxed()
}

/// A line between `.text` and `.end`.
pub fn translation(p: &Parts) -> P<(Name, Expr)> {
    p.d.name()
        .need(OURS, Element::Name)
        .then(expression(p))
        .boxed()
}

pub fn directive(p: &Parts) -> P<Directive> {
    let d = p.d;
    let word = |word| d.this_word(word);
    let name = d.name().need(OURS, Element::Name).boxed();
    let names = name
        .clone()
        .separated_by(d.byte(b','))
        .at_least(1)
        .collect::<Vec<_>>();
    let defined = name.clone().then_ignore(d.needed(b'=', OURS));
    let place = word("at").ignore_then(p.operands.place.clone().need(OURS, Element::Field));
    let reference = || p.operands.reference.clone().need(OURS, Element::Name);
    let table_option = choice((
        place.clone().map(TableOption::At),
        word("count")
            .ignore_then(reference())
            .map(TableOption::Count),
        word("key").ignore_then(reference()).map(TableOption::Key),
        word("sorted").to(TableOption::Sorted),
    ));
    let path = none_of(b"\"")
        .repeated()
        .at_least(1)
        .to_slice()
        .delimited_by(just(b'"'), d.byte(b'"'))
        .need(OURS, Element::FileName)
        .map(|path: bytes::Bytes| text(&path))
        .boxed();
    let message = d
        .byte(b',')
        .ignore_then(d.constant().need(OURS, Element::SimpleText))
        .map(|message| text(&message.bytes));
    let position = expression(p)
        .then_ignore(d.needed(b',', OURS))
        .then(expression(p));
    let picture = group((
        path.clone(),
        word("at").ignore_then(position).or_not(),
        word("font").ignore_then(expression(p)).or_not(),
    ));
    let languages = name.clone().then(d.constant().or_not());
    let languages = languages.separated_by(d.byte(b',')).at_least(1).collect();
    let item = choice((
        word("picture")
            .ignore_then(defined.clone().then(picture))
            .map(|(name, (file, at, font))| Item::Picture(name, PictureSpec { file, at, font })),
        word("languages")
            .ignore_then(
                reference()
                    .then_ignore(d.needed(b'=', OURS))
                    .then(languages),
            )
            .map(|(selector, languages)| Item::Languages(selector, languages)),
        word("const")
            .ignore_then(defined.clone().then(expression(p)))
            .map(|(name, value)| Item::Const(name, value)),
        word("var")
            .ignore_then(declaration(p).then(place.or_not()))
            .map(|((name, layout), at)| Item::Var(name, layout, at)),
        word("table")
            .ignore_then(declaration(p).then(table_option.repeated().collect()))
            .map(|((name, layout), options)| Item::Table(name, layout, options)),
        word("booking")
            .ignore_then(names.clone())
            .map(Item::Booking),
        word("include").ignore_then(path.clone()).map(Item::Include),
        word("first").ignore_then(path.clone()).map(Item::First),
        word("then").ignore_then(path).map(Item::Then),
        word("export").ignore_then(names.clone()).map(Item::Export),
        word("jumptable")
            .ignore_then(defined.then(names))
            .map(|(name, labels)| Item::JumpTable(name, labels)),
        word("assert")
            .ignore_then(expression(p).then(message.or_not()))
            .map(|(test, message)| Item::Assert(test, message)),
        word("area")
            .ignore_then(d.keyword(Area::ALL, Area::text).need(OURS, Element::Area))
            .map(Item::Area),
    ));
    let parameters = d
        .name()
        .separated_by(d.byte(b','))
        .collect::<Vec<_>>()
        .need(OURS, Element::Name)
        .between(d, *b"()");
    let directive = choice((
        item.map(|item| Directive::Item(Box::new(item))),
        word("record")
            .ignore_then(name.clone())
            .map(Directive::Record),
        word("text")
            .ignore_then(name.clone().then(p.operands.expression.clone().or_not()))
            .map(|(name, size)| Directive::Text(name, size)),
        (word("macro").ignore_then(name.then(parameters.or_not())))
            .map(|(name, parameters)| Directive::Macro(name, parameters.unwrap_or_default())),
        word("if").ignore_then(expression(p)).map(Directive::If),
        word("elif").ignore_then(expression(p)).map(Directive::Elif),
        word("else").map(|()| Directive::Else),
        word("end").map(|()| Directive::End),
    ));
    d.byte(b'.')
        .ignore_then(directive.need(OURS, Element::Directive))
        .boxed()
}

/// A statement that starts in lower case.
pub fn block_or_call(p: &Parts) -> P<Statement> {
    let d = p.d;
    let whole = || one_of(b",)").rewind();
    // A join holds commas, but in its own brackets. A length after a bare field would be the next argument.
    let argument = choice((
        p.jump.clone().map(Argument::Target).then_ignore(whole()),
        p.source.clone().map(Argument::Source).then_ignore(whole()),
        p.operands
            .number
            .clone()
            .map(Argument::Number)
            .then_ignore(whole()),
        p.operands
            .ring
            .clone()
            .map(Argument::Ring)
            .then_ignore(whole()),
        input::device(p).map(Argument::Device).then_ignore(whole()),
    ));
    let arguments = argument
        .separated_by(d.byte(b','))
        .collect()
        .need(UNLISTED, Element::Argument)
        .between(d, *b"()");
    let condition = p.condition(false);
    choice((
        d.this_word("if")
            .ignore_then(condition.clone())
            .map(Statement::If),
        d.this_word("elif")
            .ignore_then(condition.clone())
            .map(Statement::Elif),
        d.this_word("while")
            .ignore_then(condition)
            .map(Statement::While),
        d.this_word("else").to(Statement::Else),
        d.this_word("break").to(Statement::Break),
        d.this_word("end").to(Statement::End),
        d.name()
            .then(arguments)
            .map(|(name, arguments)| Statement::Expand(name, arguments)),
    ))
    .need(UNLISTED, Element::Statement)
    .boxed()
}
