//! Narrows a report to one thing.

use super::{report::Report, topic::Topic};
use crate::{analysis::flow::Extent, base::diagnostic::suggest, syntax::Base};

impl Report<'_> {
    fn bytes_named(&self, symbol: &str) -> Option<Extent> {
        let program = self.study.program;
        let (place, length) = program.locate(symbol).ok()?;
        let rest = Extent::of(&place, &program.target)?;
        // An offset alone means that one byte.
        let is_whole = place.offset.is_none()
            && !matches!(&place.base, Base::Display(line) if line.row.is_some());
        let length = match length {
            Some(length) => Some(length as u32),
            None if is_whole => None,
            None => Some(1),
        };
        Some(Extent { length, ..rest })
    }

    /// Takes a name, a label, a field address, a key, a timer such as `T[5]` or a ring buffer.
    pub fn select(&mut self, symbol: &str) -> Result<(), String> {
        let label = format!("#{}", symbol.trim_start_matches(['#', '@', '%']));
        let bytes = self.bytes_named(symbol);
        let is_named = |name: &String| *name == symbol || *name == label;
        let is_meant = |topic: &Topic| {
            let meets = topic
                .extent
                .zip(bytes)
                .is_some_and(|(own, bytes)| own.meets(&bytes));
            meets || is_named(&topic.name) || topic.aliases.iter().any(is_named)
        };
        let topics = || self.sections.iter().flat_map(|section| &section.topics);
        if bytes.is_none() && !topics().any(is_meant) {
            let help = suggest(
                symbol,
                topics().map(|topic| topic.name.trim_start_matches('#')),
            );
            let help = help.unwrap_or(
                "name a label, a variable, a field such as TF+120, a key, T[5] or $7".into(),
            );
            return Err(format!("the program has no `{symbol}`; {help}"));
        }
        for section in &mut self.sections {
            section.topics.retain(is_meant);
            section.topics.iter_mut().for_each(|topic| topic.level = 0);
            section.note.clear();
        }
        // The pictures keep what is chosen, and its neighbours.
        self.stretches
            .retain(|stretch| bytes.is_some_and(|bytes| stretch.extent().meets(&bytes)));
        let names: Vec<&String> = self
            .sections
            .iter()
            .flat_map(|section| &section.topics)
            .map(|topic| &topic.name)
            .collect();
        let chosen: Vec<bool> = self
            .flow
            .0
            .iter()
            .map(|routine| routine.name.contains('#') && names.contains(&&routine.name))
            .collect();
        for (routine, &is_chosen) in self.flow.0.iter_mut().zip(&chosen) {
            routine.steps.retain(|step| is_chosen || chosen[step.0]);
        }
        self.title = format!("{symbol} in {}", self.title);
        self.is_narrowed = true;
        Ok(())
    }
}
