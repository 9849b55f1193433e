//! The names that a program keeps after it is built, and how to look them up.
//!
//! `module.name` tells apart what several modules call by one name.

use super::{BadSelector, LayoutId, Program, Table};
use crate::{
    base::{
        diagnostic::suggest,
        source::{Sources, Span},
    },
    syntax::{
        Base, Expr, Item, Number, Op, Piece, Place, Reference, Selector, Statement, TextOperand,
        is_name_byte, parse_script,
    },
    terminal::Address,
};
use std::path::Path;

#[derive(Clone, Debug)]
pub struct NamedLabel {
    pub name: String,
    pub module: String,
    /// A macro defines it, so each expansion has one of this name.
    pub is_in_macro: bool,
    /// `D` or `E`.
    pub address: Address,
    pub number: u32,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub module: String,
    pub place: Place,
    /// It was declared with `at`. An image of version 1 does not tell.
    pub is_pinned: bool,
    pub layout: LayoutId,
    pub span: Span,
}

/// What a variable's name stands for, with its members and indices.
#[derive(Clone, Debug)]
pub struct Part<'a> {
    pub variable: &'a Variable,
    pub place: Place,
    pub layout: LayoutId,
}

/// The name of the module in a file: `Time-Clock.tcs` holds `time_clock`.
pub fn module_name(file: &Path) -> String {
    as_name(&file.file_stem().unwrap_or_default().to_string_lossy())
}

fn as_name(text: &str) -> String {
    let mut name = String::new();
    if text.starts_with(|letter: char| letter.is_ascii_digit()) {
        name.push('_');
    }
    for letter in text.to_ascii_lowercase().chars() {
        let is_allowed = letter.is_ascii() && is_name_byte(letter as u8, false);
        name.push(if is_allowed { letter } else { '_' });
    }
    name
}

/// A place further on by `offset`, with the constants folded into one.
pub fn displaced(place: &Place, offset: &Number) -> Place {
    let before = place.offset.as_ref().map_or(&[][..], Number::terms);
    let sum = Number::folded([before, offset.terms()].concat());
    let is_zero = sum.constant() == Some(0);
    Place {
        base: place.base.clone(),
        offset: if is_zero { None } else { Some(sum) },
    }
}

/// The one operand of `SR` that `text` is.
fn parse_piece(text: &str) -> Option<Piece> {
    let mut sources = Sources::default();
    let file = sources.add("", format!("SR,{text}:"));
    let (nodes, errors) = parse_script(file, sources.file(file));
    if let ([node], []) = (&nodes[..], &errors[..])
        && let Item::Statements(all) = &node.item
        && let [only] = &all[..]
        && let Statement::Op(Op::Send {
            pieces,
            failed: None,
            timeout: None,
            ..
        }) = &only.statement
        && let [piece] = &pieces[..]
    {
        return Some(piece.clone());
    }
    None
}

fn with_help(cause: impl ToString, help: Option<String>) -> String {
    match help {
        Some(help) => format!("{}; {help}", cause.to_string()),
        None => cause.to_string(),
    }
}

/// What has a name within a module.
trait Named {
    const NOUN: &str;
    fn name(&self) -> &str;
    fn module(&self) -> &str;
    /// Whether a user need not tell the two apart.
    fn is_same(&self, other: &Self) -> bool;
}

impl Named for Variable {
    const NOUN: &str = "variable";

    fn name(&self) -> &str {
        &self.name
    }

    fn module(&self) -> &str {
        &self.module
    }

    fn is_same(&self, other: &Self) -> bool {
        self.place == other.place
    }
}

impl Named for Table {
    const NOUN: &str = "table";

    fn name(&self) -> &str {
        &self.name
    }

    fn module(&self) -> &str {
        &self.module
    }

    fn is_same(&self, other: &Self) -> bool {
        self.offset == other.offset
    }
}

impl Named for NamedLabel {
    const NOUN: &str = "label";

    fn name(&self) -> &str {
        &self.name
    }

    fn module(&self) -> &str {
        &self.module
    }

    fn is_same(&self, other: &Self) -> bool {
        // A name means a module's own label before that of any macro.
        self.module == other.module || (other.is_in_macro && !self.is_in_macro)
    }
}

/// The first of `all` with this name, if no other module's could be meant.
fn find<'a, T: Named + 'a>(
    all: impl Iterator<Item = &'a T> + Clone,
    module: Option<&str>,
    name: &str,
) -> Result<&'a T, String> {
    let noun = T::NOUN;
    let visible = all.filter(|it| module.is_none_or(|module| it.module() == module));
    let mut named = visible.clone().filter(|it| it.name() == name);
    let Some(first) = named.next() else {
        let cause = match module {
            Some(module) => format!("the program has no {noun} `{module}.{name}`"),
            None => format!("the program has no {noun} `{name}`"),
        };
        return Err(with_help(cause, suggest(name, visible.map(T::name))));
    };
    match named.find(|other| !first.is_same(other)) {
        Some(other) => Err(format!(
            "several modules have a {noun} `{name}`; write `{}.{name}` or `{}.{name}`",
            first.module(),
            other.module()
        )),
        None => Ok(first),
    }
}

/// The same for `name` or `module.name` as a user writes it.
fn find_written<'a, T: Named + 'a>(
    all: impl Iterator<Item = &'a T> + Clone,
    text: &str,
) -> Result<&'a T, String> {
    match text.split_once('.') {
        Some((module, name)) => find(all, Some(&as_name(module)), name),
        None => find(all, None, text),
    }
}

/// `name`, or `module.name` where the name alone could mean another of `all`.
fn shortest_name<'a, T: Named + 'a>(mut all: impl Iterator<Item = &'a T>, one: &T) -> String {
    if all.any(|other| other.name() == one.name() && !one.is_same(other)) {
        format!("{}.{}", one.module(), one.name())
    } else {
        one.name().into()
    }
}

impl Program {
    /// Finds `staff[3].badge`, `door.count+1,2` or `TF+8,4`: a place, and its length if it has one.
    pub fn locate(&self, text: &str) -> Result<(Place, Option<usize>), String> {
        let unreadable = || {
            format!(
                "`{text}` is not a variable or field; write one such as `count`, `staff[3].badge` \
                 or `TF+8,4`"
            )
        };
        let Some(Piece {
            source: TextOperand::Place(place),
            length,
        }) = parse_piece(&self.with_module_as_name(text))
        else {
            return Err(unreadable());
        };
        let length = match length {
            Some(length) => Some(length.constant().ok_or_else(unreadable)? as usize),
            None => None,
        };
        let Base::Named(reference) = &place.base else {
            return Ok((place, length));
        };
        let part = self.part(reference)?;
        let size = self.layouts.size(part.layout);
        match place.constant_offset() {
            Some(offset) if offset < size => Ok((
                displaced(&part.place, &offset.into()),
                length.or(Some((size - offset) as usize)),
            )),
            _ => Err(format!("`{text}` lies outside its variable")),
        }
    }

    /// Lets a user write a module as its file is spelt: `time-clock.count`.
    fn with_module_as_name(&self, text: &str) -> String {
        if let Some((written, rest)) = text.split_once('.')
            && let module = as_name(written)
            && self.variables.iter().any(|it| it.module == module)
        {
            return format!("{module}.{rest}");
        }
        text.into()
    }

    /// Follows a name, which may start with its module. A variable's member comes before a module's variable.
    pub fn part(&self, reference: &Reference) -> Result<Part<'_>, String> {
        let first = &*reference.name.text;
        let plain = self.follow(None, first, &reference.path);
        let is_module = self.variables.iter().any(|it| it.module == first);
        if plain.is_err()
            && is_module
            && let [Selector::Member(name), path @ ..] = &reference.path[..]
        {
            let qualified = self.follow(Some(first), &name.text, path);
            let is_variable = self.variables.iter().any(|it| it.name == first);
            if qualified.is_ok() || !is_variable {
                return qualified;
            }
        }
        plain
    }

    fn follow(
        &self,
        module: Option<&str>,
        name: &str,
        path: &[Selector],
    ) -> Result<Part<'_>, String> {
        let variable = find(self.variables.iter(), module, name)?;
        let (mut offset, mut layout) = (0u32, variable.layout);
        let explain = |bad: BadSelector| with_help(&bad, bad.help(&self.layouts));
        for selector in path {
            let step = match selector {
                Selector::Member(member) => self.layouts.member(layout, name, &member.text),
                Selector::Index(Expr::Number(index)) => {
                    self.layouts.element(layout, name, (*index).into())
                }
                Selector::Index(_) => return Err("write the index as a number".into()),
            };
            let (further, inner) = step.map_err(explain)?;
            (offset, layout) = (offset.saturating_add(further), inner);
        }
        Ok(Part {
            variable,
            place: displaced(&variable.place, &offset.into()),
            layout,
        })
    }

    /// By `name` or `module.name`.
    pub fn table(&self, text: &str) -> Result<&Table, String> {
        find_written(self.tables.iter(), text)
    }

    /// The table that a variable is, if `.table` declared it.
    pub fn table_of(&self, variable: &Variable) -> Option<&Table> {
        self.tables
            .iter()
            .find(|table| table.name == variable.name && table.module == variable.module)
    }

    fn program_labels(&self) -> impl Iterator<Item = &NamedLabel> + Clone {
        self.labels
            .iter()
            .filter(|label| label.address == Address::Download)
    }

    /// A label of the program area, by `name` or `module.name`.
    pub fn label(&self, text: &str) -> Result<&NamedLabel, String> {
        find_written(self.program_labels(), text)
    }

    /// The same, or by its number.
    pub fn label_number(&self, text: &str) -> Result<u32, String> {
        match text.parse() {
            Ok(number) => Ok(number),
            Err(_) => Ok(self.label(text)?.number),
        }
    }

    /// `#idle`, `#door.idle` if another module has an `idle` too, or `#12` for a label without a name.
    pub fn label_name(&self, number: u32) -> String {
        match self.program_labels().find(|label| label.number == number) {
            Some(label) => format!("#{}", shortest_name(self.program_labels(), label)),
            None => format!("#{number}"),
        }
    }

    /// The name by which [`Self::locate`] finds a variable: with its module only where that is needed.
    pub fn variable_name(&self, variable: &Variable) -> String {
        shortest_name(self.variables.iter(), variable)
    }

    /// The same for [`Self::table`].
    pub fn table_name(&self, table: &Table) -> String {
        shortest_name(self.tables.iter(), table)
    }
}
