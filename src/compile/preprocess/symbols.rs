//! The table of names, and the places in the source from which they are looked up.

use super::{
    index::Uses,
    value::{Languages, Value},
};
use crate::{
    base::{
        diagnostic::{Chain, Code, Diagnostic},
        source::Span,
    },
    syntax::*,
    terminal::Bitmap,
};
use foldhash::HashMap;
use std::{cell::Cell, rc::Rc};

/// What names mean within a file or one expansion of a macro.
#[derive(Debug, Default)]
pub struct Scope {
    pub module: usize,
    /// A macro's parameters and its own labels.
    pub locals: HashMap<Box<str>, Value>,
    pub chain: Chain,
    /// The module is a record file, whose texts are the terminal's bytes already.
    pub is_record_file: bool,
}

/// A place in the source, with all that surrounds it.
#[derive(Clone, Debug)]
pub struct SourceSite {
    pub scope: Rc<Scope>,
    pub span: Span,
    pub area: Area,
}

impl SourceSite {
    pub fn start_of(scope: Scope) -> Self {
        Self {
            scope: Rc::new(scope),
            span: Span::default(),
            area: Area::Program,
        }
    }

    pub fn moved_to(&self, span: Span) -> Self {
        Self {
            span,
            ..self.clone()
        }
    }

    /// The area whose labels a statement here can reach.
    pub fn label_area(&self) -> Area {
        match self.area {
            Area::Eeprom => Area::Eeprom,
            _ => Area::Program,
        }
    }

    /// Whether statements here become `I` records, which take no labels.
    pub fn is_immediate(&self) -> bool {
        matches!(self.area, Area::Before | Area::After)
    }
}

#[derive(Debug)]
pub struct Sited<T> {
    pub item: T,
    pub site: SourceSite,
}

pub type SymbolId = usize;

/// The eeprom area has labels of its own, so a name can have one in each.
#[derive(Clone, Copy, Default)]
pub struct LabelsByArea {
    pub program: Option<LabelId>,
    pub eeprom: Option<LabelId>,
}

impl LabelsByArea {
    pub fn of(&mut self, area: Area) -> &mut Option<LabelId> {
        match area {
            Area::Eeprom => &mut self.eeprom,
            _ => &mut self.program,
        }
    }
}

/// What the source says of a name.
pub enum Declared {
    Const(Expr),
    Record(Vec<(Name, TypeSpec)>),
    Var(TypeSpec, Option<Place>),
    Macro(Macro),
    JumpTable(Vec<Name>),
    Label(Cell<LabelsByArea>),
    Picture(Bitmap, PictureSpec),
    Text(TextSpec),
}

#[derive(Clone, Default)]
pub enum Progress {
    #[default]
    Waiting,
    Working,
    Failed,
    Known(Value),
}

pub struct SymbolEntry {
    pub name: Name,
    /// That of the name.
    pub site: SourceSite,
    pub declared: Rc<Declared>,
    /// For a variable, this is its layout.
    pub value: Progress,
    /// Only a variable has one.
    pub place: Progress,
}

type NameTable = HashMap<Box<str>, SymbolId>;

#[derive(Default)]
pub struct Symbols {
    pub entries: Vec<SymbolEntry>,
    /// By module.
    private: Vec<NameTable>,
    exported: NameTable,
    /// The constants from outside the source.
    given: NameTable,
    /// By module.
    pub languages: Vec<Option<Rc<Languages>>>,
    /// Kept only if the build was asked to.
    pub uses: Option<Uses>,
}

pub fn defined_twice(name: &Name, first: Span) -> Diagnostic {
    let help = if first == name.span {
        "the file is included twice; include it once, or guard it with `.if !defined(...)`"
    } else {
        "rename one of them"
    };
    let message = format!("`{}` is defined twice", name.text);
    Diagnostic::error(Code::DefinedTwice, name.span, message)
        .related(first, "the first definition")
        .help(help)
}

impl Symbols {
    pub fn new(modules: usize, notes_uses: bool) -> Self {
        Self {
            private: vec![NameTable::default(); modules],
            languages: vec![None; modules],
            uses: notes_uses.then(Uses::default),
            ..Self::default()
        }
    }

    fn add(&mut self, name: Name, declared: Declared, site: &SourceSite) -> SymbolId {
        self.entries.push(SymbolEntry {
            site: site.moved_to(name.span),
            name,
            declared: Rc::new(declared),
            value: Progress::Waiting,
            place: Progress::Waiting,
        });
        self.entries.len() - 1
    }

    /// A constant from outside, which wins over the source's.
    pub fn give(&mut self, name: Name, value: Expr, site: &SourceSite) {
        let text = name.text.clone();
        let id = self.add(name, Declared::Const(value), site);
        self.given.insert(text, id);
    }

    pub fn define(
        &mut self,
        name: Name,
        declared: Declared,
        site: &SourceSite,
    ) -> Result<SymbolId, Diagnostic> {
        let module = site.scope.module;
        if let Some(first) = self.private(module, &name.text).or(self.given(&name.text)) {
            return Err(defined_twice(&name, self.entries[first].name.span));
        }
        let text = name.text.clone();
        let id = self.add(name, declared, site);
        self.private[module].insert(text, id);
        Ok(id)
    }

    /// Returns the first symbol that was exported under its name.
    pub fn export(&mut self, id: SymbolId) -> SymbolId {
        let name = self.entries[id].name.text.clone();
        *self.exported.entry(name).or_insert(id)
    }

    pub fn is_exported(&self, id: SymbolId) -> bool {
        self.exported.get(&self.entries[id].name.text) == Some(&id)
    }

    pub fn given(&self, name: &str) -> Option<SymbolId> {
        self.given.get(name).copied()
    }

    pub fn private(&self, module: usize, name: &str) -> Option<SymbolId> {
        self.private[module].get(name).copied()
    }

    pub fn in_any_module(&self, name: &str) -> Option<SymbolId> {
        self.private.iter().find_map(|it| it.get(name).copied())
    }

    /// The first hides the later ones.
    fn visible(&self, module: usize) -> [&NameTable; 3] {
        [&self.given, &self.private[module], &self.exported]
    }

    pub fn find(&self, module: usize, name: &str) -> Option<SymbolId> {
        let visible = self.visible(module);
        visible.iter().find_map(|names| names.get(name).copied())
    }

    pub fn visible_names(&self, module: usize) -> impl Iterator<Item = &str> {
        let names = self.visible(module).into_iter().flat_map(NameTable::keys);
        names.map(|name| &**name)
    }

    pub fn declared(&self, id: SymbolId) -> &Declared {
        &self.entries[id].declared
    }

    pub fn note_use(&mut self, name: &Name, id: SymbolId) {
        if let Some(uses) = &mut self.uses {
            uses.add(name.span, self.entries[id].name.span);
        }
    }
}
