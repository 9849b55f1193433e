//! The values of `.picture` and `.text`.

use super::{Aspect, Evaluator, wrong_kind};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, suggest},
        source::Span,
    },
    compile::{
        picture::{Picture, Placement},
        preprocess::{
            Checked,
            symbols::{SymbolId, defined_twice},
            value::{Languages, Translated, Value},
        },
    },
    syntax::*,
    terminal::{Bitmap, Panel},
};
use std::rc::Rc;

/// Which translation a text stands for in the current statement.
#[derive(Clone)]
pub enum Language {
    /// It has named no such text so far.
    Unasked,
    /// It has named one, and got the first translation. So it has to be written once for each language.
    Asked(Rc<Languages>),
    /// It is being written for the language with this index.
    Chosen(Rc<Languages>, usize),
}

impl Evaluator<'_, '_> {
    pub fn picture(&mut self, bitmap: &Bitmap, spec: &PictureSpec) -> Checked<Picture> {
        let mut placement = Placement {
            x: 0,
            y: 0,
            font: Panel::USUAL_FONT,
        };
        if let Some((x, y)) = &spec.at {
            let (x, y) = (self.integer(x)?, self.integer(y)?);
            (placement.x, placement.y) = (self.in_range(x)? as usize, self.in_range(y)? as usize);
        }
        if let Some(font) = &spec.font {
            placement.font = match self.integer(font)? {
                font @ 1..=5 => b'0' + font as u8,
                _ => {
                    let found = self.error(Code::Picture, "the font must be from 1 to 5");
                    return Err(found
                        .help("give the value that the program puts into P20+23")
                        .into());
                }
            };
        }
        let picture = Picture::new(bitmap, placement, &self.options.target);
        picture.map_err(|bad| {
            self.error(Code::Picture, bad.to_string())
                .help(bad.help())
                .into()
        })
    }

    pub fn translated(&mut self, id: SymbolId, spec: &TextSpec) -> Checked<Translated> {
        let name = self.symbols.entries[id].name.text.clone();
        let Some(languages) = self.symbols.languages[self.site.scope.module].clone() else {
            let found = self.error(Code::Translation, "this module has no `.languages`");
            return Err(found
                .help("declare them, as in `.languages language = de, en`")
                .into());
        };
        let size = match &spec.size {
            Some(size) => {
                let size = self.integer(size)?;
                Some(self.positive(size, "the size")?)
            }
            None => None,
        };
        let mut written: Vec<Option<(&Name, Constant)>> = vec![None; languages.all.len()];
        for (language, text) in &spec.translations {
            let nth = self.language_index(&languages, language)?;
            if let Some((first, _)) = &written[nth] {
                return Err(defined_twice(language, first.span).into());
            }
            let site = self.site.moved_to(self.rest_of_line(language));
            let text = self.at(&site, |eval| eval.translation(text, &name, size))?;
            written[nth] = Some((language, text));
        }
        let mut translations = Vec::new();
        for ((language, _), text) in languages.all.iter().zip(written) {
            let Some((_, text)) = text else {
                let message = format!("`{name}` has no translation for `{}`", language.text);
                let found = self.error(Code::Translation, message);
                return Err(found
                    .help(format!("add a line `{} '...'`", language.text))
                    .into());
            };
            translations.push(text);
        }
        let longest = translations.iter().map(|text| text.bytes.len()).max();
        Ok(Translated {
            size: size.unwrap_or(longest.unwrap_or(0) as u32),
            languages,
            translations,
        })
    }

    fn rest_of_line(&self, name: &Name) -> Span {
        let file = self.library.sources.file(name.span.file);
        let end = file.line_at(name.span.start as usize).end as u32;
        Span { end, ..name.span }
    }

    fn language_index(&mut self, languages: &Languages, name: &Name) -> Checked<usize> {
        let known = || languages.all.iter().map(|(language, _)| &*language.text);
        if let Some(nth) = known().position(|language| *language == *name.text) {
            self.lookup(name)?;
            return Ok(nth);
        }
        let message = format!("`{}` is none of the languages", name.text);
        let found = Diagnostic::error(Code::Translation, name.span, message)
            .related(languages.selector.site.span, "they are declared here")
            .maybe_help(suggest(&name.text, known()));
        Err(found.into())
    }

    /// Without a size, it must fit into a row of the display.
    fn translation(&mut self, text: &Expr, name: &str, size: Option<u32>) -> Checked<Constant> {
        let Value::Text(text) = self.evaluate(text)? else {
            let found = self.error(Code::WrongKind, "a translation is a text in single quotes");
            return Err(found.into());
        };
        let (columns, _) = self.options.target.model.panel.grid(Panel::USUAL_FONT);
        let length = text.bytes.len();
        let (message, help) = match size {
            Some(size) if length > size as usize => (
                format!("this translation has {length} letters, but `{name}` has room for {size}"),
                "shorten it, or raise the size".into(),
            ),
            None if length > columns => (
                format!(
                    "this translation has {length} letters, but a row of the display has {columns}"
                ),
                format!("shorten it, or state a size: `.text {name} {length}`"),
            ),
            _ => return Ok(text),
        };
        Err(self.error(Code::Translation, message).help(help).into())
    }

    /// What a text stands for in the current statement.
    pub fn in_language(&mut self, text: &Translated) -> Checked<Constant> {
        let (languages, nth) = match &self.language {
            Language::Unasked => {
                self.language = Language::Asked(Rc::clone(&text.languages));
                return Ok(text.translations[0].clone());
            }
            Language::Asked(languages) => (languages, 0),
            Language::Chosen(languages, nth) => (languages, *nth),
        };
        // Each module that includes the directive has its own copy of it.
        let declared = text.languages.selector.site.span;
        if languages.selector.site.span != declared {
            let message = "this statement has texts of two different `.languages`";
            let found = self
                .error(Code::Translation, message)
                .related(languages.selector.site.span, "one is here")
                .related(declared, "and one here")
                .help("put one `.languages` into a file that each module includes");
            return Err(found.into());
        }
        Ok(text.translations[nth].clone())
    }

    /// For each language, the test that its value is in the variable.
    pub fn language_tests(&mut self, languages: &Languages) -> Checked<Vec<Condition>> {
        let selector = &languages.selector.item;
        let value = self.follow(selector, Aspect::Place)?;
        let (place, size) = match &value {
            Value::Spot(spot) if let Some(size) = spot.bound.as_ref().and_then(|it| it.size()) => {
                (spot.place.clone(), size)
            }
            _ => return Err(wrong_kind(selector, &value, "a variable").into()),
        };
        let mut tests: Vec<Condition> = Vec::new();
        for (name, code) in &languages.all {
            let code = self.evaluate(code)?;
            let code = self.text(code, Some(size))?;
            let message = if code.natural != Some(size) {
                format!(
                    "the value for `{}` is not as long as the variable",
                    name.text
                )
            } else if tests.iter().any(|earlier| earlier.right == code.source) {
                format!("`{}` has the value of an earlier language", name.text)
            } else {
                tests.push(Condition {
                    left: TextOperand::Place(place.clone()),
                    test: Test::Equal,
                    right: code.source,
                    length: None,
                });
                continue;
            };
            return Err(Diagnostic::error(Code::Translation, name.span, message).into());
        }
        Ok(tests)
    }
}
