//! Writes a statement that names a `.text` once for each language, behind tests of the variable that chooses.

use super::Expander;
use crate::{
    base::diagnostic::Code,
    compile::preprocess::{
        BuildError, Checked,
        evaluator::{Evaluator, Language},
        labels::jump_to,
        value::Languages,
    },
    syntax::Op,
};
use std::rc::Rc;

impl Expander<'_, '_, '_> {
    /// `prepare` works out a statement's operands, and `write` takes them. Most statements need each only once.
    pub(super) fn in_each_language<T>(
        &mut self,
        prepare: impl Fn(&mut Evaluator) -> Checked<T>,
        write: impl Fn(&mut Self, T) -> Checked,
    ) -> Checked {
        let prepared = prepare(self.eval);
        let Language::Asked(languages) = &self.eval.language else {
            return write(self, prepared?);
        };
        let languages = Rc::clone(languages);
        let outcome = self.branch_by_language(&languages, &mut |this| {
            let prepared = prepare(this.eval)?;
            write(this, prepared)
        });
        self.eval.language = Language::Unasked;
        outcome
    }

    /// The first language comes first, and holds for any value that is no other's.
    fn branch_by_language(
        &mut self,
        languages: &Rc<Languages>,
        write: &mut dyn FnMut(&mut Self) -> Checked,
    ) -> Checked {
        if self.eval.site.is_immediate() {
            let area = self.eval.site.area.text();
            let message = format!(
                "the `{area}` area takes no text in several languages, since that needs labels"
            );
            let found = self.eval.error(Code::Misplaced, message);
            return Err(found
                .help("move this into a subroutine of the program")
                .into());
        }
        let declared = &languages.selector.site;
        let tests = self
            .eval
            .attempt_at(declared, |eval| eval.language_tests(languages));
        let mut starts = Vec::new();
        for condition in tests.ok_or(BuildError::Reported)?.into_iter().skip(1) {
            let start = self.fresh_label();
            let target = jump_to(start);
            self.generate(&Op::Compare { condition, target })?;
            starts.push(start);
        }
        let end = self.fresh_label();
        self.eval.language = Language::Chosen(Rc::clone(languages), 0);
        write(self)?;
        for (nth, start) in (1..).zip(starts) {
            self.leave_for(end)?;
            self.place_label(start);
            self.eval.language = Language::Chosen(Rc::clone(languages), nth);
            write(self)?;
        }
        self.place_label(end);
        Ok(())
    }
}
