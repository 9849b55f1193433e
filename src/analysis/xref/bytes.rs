//! Who reads and who writes each range of bytes, and each variable.

use super::{Context, Entry, Section, site};
use crate::{
    analysis::{
        explain::meaning_of,
        flow::{Extent, Graph},
    },
    compile::program::{LayoutId, Shape, Variable},
    terminal::Field,
};
use foldhash::HashMap;

pub const READ: &str = "read";
pub const WRITTEN: &str = "written";

pub fn grouped(graph: &Graph) -> Vec<(Extent, [Vec<u32>; 2])> {
    let mut groups: HashMap<Extent, [Vec<u32>; 2]> = HashMap::default();
    for access in &graph.accesses {
        groups.entry(access.extent).or_default()[usize::from(access.writes)]
            .push(access.node() as u32);
    }
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_unstable_by_key(|group| group.0);
    groups
}

/// The variables with a fixed place, in the order of their places.
pub struct Placed<'a> {
    pub all: Vec<(Extent, &'a Variable)>,
    /// For each, the furthest that it or one before it in the same field reaches.
    reach: Vec<usize>,
}

fn field_of(extent: &Extent) -> (Field, Option<u16>, Option<u16>) {
    (extent.field, extent.station, extent.index)
}

fn extent_of(context: &Context, variable: &Variable) -> Option<Extent> {
    let length = Some(context.program.layouts.size(variable.layout));
    Extent::of(&variable.place, &context.program.target).map(|extent| Extent { length, ..extent })
}

impl<'a> Placed<'a> {
    pub fn of(context: &Context<'a>) -> Self {
        let all = context
            .program
            .variables
            .iter()
            .filter_map(|variable| Some((extent_of(context, variable)?, variable)));
        let mut all: Vec<_> = all.filter(|it| !it.0.is_computed).collect();
        // Each module that includes a variable has its own name for it.
        all.sort_by_key(|it| (it.0, it.1.span));
        all.dedup_by_key(|it| (it.0, it.1.span));
        let mut reach = Vec::with_capacity(all.len());
        for field in all.chunk_by(|a, b| field_of(&a.0) == field_of(&b.0)) {
            reach.extend(field.iter().scan(0, |furthest, it| {
                *furthest = it.0.bytes().end.max(*furthest);
                Some(*furthest)
            }));
        }
        Self { all, reach }
    }

    /// The indices of those that share a byte with a range. One of unknown length counts only where it starts.
    pub fn meeting(&self, extent: &Extent) -> impl Iterator<Item = usize> {
        let extent = Extent {
            length: extent.length.filter(|_| !extent.is_computed).or(Some(1)),
            is_computed: false,
            ..*extent
        };
        let end = self.all.partition_point(|it| {
            (field_of(&it.0), it.0.bytes().start) < (field_of(&extent), extent.bytes().end)
        });
        let near = move |&nth: &usize| {
            field_of(&self.all[nth].0) == field_of(&extent)
                && self.reach[nth] > extent.bytes().start
        };
        (0..end)
            .rev()
            .take_while(near)
            .filter(move |&nth| self.all[nth].0.meets(&extent))
    }

    /// The narrowest name for bytes that lie within one variable, such as `staff[3].badge`.
    pub fn name(&self, context: &Context, extent: &Extent) -> Option<String> {
        let holds = |nth: &usize| {
            self.all[*nth].0.offset <= extent.offset
                && extent.bytes().end <= self.all[*nth].0.bytes().end
        };
        let (whole, variable) = self
            .meeting(extent)
            .filter(holds)
            .map(|nth| self.all[nth])
            .min_by_key(|it| it.0.length)?;
        let layouts = &context.program.layouts;
        let (mut name, mut layout, mut offset) = (
            variable.name.clone(),
            variable.layout,
            extent.offset - whole.offset,
        );
        let fits = |inner: LayoutId, offset: u32| {
            u64::from(offset) + extent.bytes().len() as u64 <= layouts.size(inner).into()
        };
        loop {
            let (step, inner, start) =
                match layouts.0.get(layout.0 as usize).map(|layout| &layout.shape) {
                    Some(Shape::Record(members))
                        if let Some(it) =
                            members.iter().rfind(|member| member.offset <= offset) =>
                    {
                        (format!(".{}", it.name), it.layout, it.offset)
                    }
                    Some(&Shape::Array { element, .. })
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

fn add_uses(entry: &mut Entry, context: &Context, users: &[Vec<u32>; 2]) {
    for (how, ids) in [READ, WRITTEN].into_iter().zip(users) {
        entry.used(how, ids.iter().map(|&id| context.sites[id as usize]));
    }
}

/// What the manual says of these bytes, unless that is only that they are free.
fn meaning(extent: &Extent) -> Option<String> {
    Some(meaning_of(extent)).filter(|meaning| !meaning.starts_with("free memory"))
}

fn with_extent(entry: Entry, extent: &Extent) -> Entry {
    let entry = entry
        .fact("field", extent.field_name())
        .fact("offset", extent.offset)
        .fact("length", extent.length);
    Entry {
        extent: Some(*extent),
        ..entry
            .fact("computed", extent.is_computed)
            .fact("meaning", meaning(extent))
    }
}

pub fn fields(context: &Context) -> Section {
    let placed = Placed::of(context);
    let mut groups: Vec<_> = context.accesses.iter().collect();
    groups.sort_by_key(|group| group.0.field.name());
    let entries = groups.into_iter().map(|(extent, users)| {
        let name = placed.name(context, extent);
        let summary = name
            .iter()
            .cloned()
            .chain(meaning(extent))
            .collect::<Vec<_>>()
            .join(": ");
        let mut entry =
            with_extent(Entry::new(extent.to_string(), summary), extent).fact("variable", name);
        add_uses(&mut entry, context, users);
        entry
    });
    Section::new("fields", "Fields", entries.collect())
}

pub fn variables(context: &Context) -> Section {
    let placed = Placed::of(context);
    let entry = |extent: &Extent, variable: &Variable| {
        let place = format!("{},{}", variable.place, extent.length.unwrap_or(0));
        let summary = [place]
            .into_iter()
            .chain(meaning(extent))
            .collect::<Vec<_>>()
            .join(": ");
        let (description, defined) = (
            context.index.description(variable.span),
            Some(variable.span),
        );
        with_extent(
            Entry {
                description,
                defined,
                ..Entry::new(&variable.name, summary)
            },
            extent,
        )
    };
    let mut entries: Vec<Entry> = placed
        .all
        .iter()
        .map(|(extent, variable)| entry(extent, variable))
        .collect();
    for (extent, users) in &context.accesses {
        placed
            .meeting(extent)
            .for_each(|nth| add_uses(&mut entries[nth], context, users));
    }
    // Where a variable moves at run time, only its name tells which statements mean it.
    for variable in &context.program.variables {
        let Some(extent) = extent_of(context, variable).filter(|extent| extent.is_computed) else {
            continue;
        };
        let mentions = context
            .index
            .defined_at(variable.span)
            .into_iter()
            .flat_map(|nth| context.index.uses_of(nth));
        let mut entry = entry(&extent, variable);
        entry.used("named", mentions.map(|span| site(context.sources, span)));
        entries.push(entry);
    }
    entries.sort_by(|a, b| (&a.name, a.defined).cmp(&(&b.name, b.defined)));
    entries.dedup_by_key(|entry| (entry.defined, entry.extent));
    Section::new("variables", "Variables", entries)
}
