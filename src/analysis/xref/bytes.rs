//! Who reads and who writes each range of bytes, and each variable.

use super::{
    study::{Study, Users},
    topic::{Section, Topic},
};
use crate::{
    analysis::{
        explain::meaning_of,
        flow::{Extent, reach_of},
    },
    base::source::Span,
    compile::program::{LayoutId, LayoutKind, Variable},
};
use foldhash::HashMap;

pub const READ: &str = "read";
pub const WRITTEN: &str = "written";

/// The variables with a fixed place, in the order of their places.
pub struct FixedVariables<'a> {
    pub all: Vec<(Extent, &'a Variable)>,
    /// For each, the furthest that it or one before it in the same field reaches.
    reach: Vec<usize>,
    /// For each name, the place of its definition unless there are several.
    definitions: HashMap<&'a str, Option<Span>>,
}

fn extent_of(study: &Study, variable: &Variable) -> Option<Extent> {
    let length = Some(study.program.layouts.size(variable.layout));
    Extent::of(&variable.place, &study.program.target).map(|extent| Extent { length, ..extent })
}

impl<'a> FixedVariables<'a> {
    pub fn of(study: &Study<'a>) -> Self {
        let all = study
            .program
            .variables
            .iter()
            .filter_map(|variable| Some((extent_of(study, variable)?, variable)));
        let mut all: Vec<_> = all.filter(|it| !it.0.is_computed).collect();
        // Each module that includes a variable has its own name for it.
        all.sort_by_key(|it| (it.0, it.1.span));
        all.dedup_by_key(|it| (it.0, it.1.span));
        let reach = reach_of(all.iter().map(|it| &it.0));
        let mut definitions = HashMap::default();
        for variable in &study.program.variables {
            let known = definitions
                .entry(&*variable.name)
                .or_insert(Some(variable.span));
            if *known != Some(variable.span) {
                *known = None;
            }
        }
        Self {
            all,
            reach,
            definitions,
        }
    }

    /// With its module, if another has a variable of this name too.
    pub fn name_of(&self, variable: &Variable) -> String {
        match self.definitions.get(&*variable.name) {
            Some(None) => format!("{}.{}", variable.module, variable.name),
            _ => variable.name.clone(),
        }
    }

    /// The indices of those that share a byte with a range. One of unknown length counts only where it starts.
    pub fn meeting(&self, extent: &Extent) -> impl Iterator<Item = usize> {
        let start = extent.offset as usize;
        let extent = match extent.length {
            Some(_) if !extent.is_computed => *extent,
            _ => extent.part(start..start + 1),
        };
        let end = self.all.partition_point(|it| {
            (it.0.whole_field(), it.0.bytes().start) < (extent.whole_field(), extent.bytes().end)
        });
        let near = move |&nth: &usize| {
            self.all[nth].0.whole_field() == extent.whole_field()
                && self.reach[nth] > extent.bytes().start
        };
        (0..end)
            .rev()
            .take_while(near)
            .filter(move |&nth| self.all[nth].0.meets(&extent))
    }

    /// The narrowest name for bytes that lie within one variable, such as `staff[3].badge`.
    pub fn name(&self, study: &Study, extent: &Extent) -> Option<String> {
        let holds = |nth: &usize| {
            self.all[*nth].0.offset <= extent.offset
                && extent.bytes().end <= self.all[*nth].0.bytes().end
        };
        let (whole, variable) = self
            .meeting(extent)
            .filter(holds)
            .map(|nth| self.all[nth])
            .min_by_key(|it| it.0.length)?;
        let layouts = &study.program.layouts;
        let (mut name, mut layout, mut offset) = (
            self.name_of(variable),
            variable.layout,
            extent.offset - whole.offset,
        );
        let fits = |inner: LayoutId, offset: u32| {
            u64::from(offset) + extent.bytes().len() as u64 <= layouts.size(inner).into()
        };
        loop {
            let (step, inner, start) = match layouts.kind(layout) {
                Some(LayoutKind::Record(members))
                    if let Some(it) = members.iter().rfind(|member| member.offset <= offset) =>
                {
                    (format!(".{}", it.name), it.layout, it.offset)
                }
                Some(&LayoutKind::Array { element, .. })
                    if let Some(nth) = offset.checked_div(layouts.size(element)) =>
                {
                    (format!("[{nth}]"), element, nth * layouts.size(element))
                }
                _ => break,
            };
            if !fits(inner, offset - start) {
                break;
            }
            (name, layout, offset) = (name + &step, inner, offset - start);
        }
        Some(if offset > 0 {
            format!("{name}+{offset}")
        } else {
            name
        })
    }
}

fn add_uses(topic: &mut Topic, study: &Study, users: &Users) {
    for (how, ids) in [(READ, &users.readers), (WRITTEN, &users.writers)] {
        topic.used(how, ids.iter().map(|&id| study.sites[id as usize]));
    }
}

/// What the manual says of these bytes, unless that is only that they are free.
fn meaning(extent: &Extent) -> Option<String> {
    match meaning_of(extent) {
        free if free.starts_with("free memory") => None,
        meaning => Some(meaning),
    }
}

fn with_extent(topic: Topic, extent: &Extent) -> Topic {
    let topic = topic
        .fact("field", extent.field_name())
        .fact("offset", extent.offset)
        .fact("length", extent.length);
    Topic {
        extent: Some(*extent),
        ..topic
            .fact("computed", extent.is_computed)
            .fact("meaning", meaning(extent))
    }
}

pub fn fields(study: &Study) -> Section {
    let placed = FixedVariables::of(study);
    let mut groups: Vec<_> = study.accesses.iter().collect();
    groups.sort_by_key(|group| group.extent.field.name());
    let topics = groups.into_iter().map(|users| {
        let extent = &users.extent;
        let name = placed.name(study, extent);
        let summary = name
            .iter()
            .cloned()
            .chain(meaning(extent))
            .collect::<Vec<_>>()
            .join(": ");
        let mut topic =
            with_extent(Topic::new(extent.to_string(), summary), extent).fact("variable", name);
        add_uses(&mut topic, study, users);
        topic
    });
    Section::new("fields", "Fields", topics.collect())
}

pub fn variables(study: &Study) -> Section {
    let placed = FixedVariables::of(study);
    let topic_of = |extent: &Extent, variable: &Variable| {
        let place = format!("{},{}", variable.place, extent.length.unwrap_or(0));
        let summary = [place]
            .into_iter()
            .chain(meaning(extent))
            .collect::<Vec<_>>()
            .join(": ");
        let (description, defined) = (study.index.description(variable.span), Some(variable.span));
        with_extent(
            Topic {
                description,
                defined,
                aliases: vec![
                    variable.name.clone(),
                    format!("{}.{}", variable.module, variable.name),
                ],
                ..Topic::new(placed.name_of(variable), summary)
            },
            extent,
        )
    };
    let mut topics: Vec<Topic> = placed
        .all
        .iter()
        .map(|(extent, variable)| topic_of(extent, variable))
        .collect();
    for users in &study.accesses {
        for nth in placed.meeting(&users.extent) {
            add_uses(&mut topics[nth], study, users);
        }
    }
    // Where a variable moves at run time, only its name tells which statements mean it.
    for variable in &study.program.variables {
        let Some(extent) = extent_of(study, variable).filter(|extent| extent.is_computed) else {
            continue;
        };
        let mentions = study
            .index
            .defined_at(variable.span)
            .into_iter()
            .flat_map(|nth| study.index.uses_of(nth));
        let mut topic = topic_of(&extent, variable);
        topic.used("named", mentions.map(|span| study.site(span)));
        topics.push(topic);
    }
    topics.sort_by(|a, b| (&a.name, a.defined).cmp(&(&b.name, b.defined)));
    topics.dedup_by_key(|topic| (topic.defined, topic.extent));
    Section::new("variables", "Variables", topics)
}
