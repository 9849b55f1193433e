//! Generates sentences from the files in `grammar/`.

use super::in_repository;
use proptest::prelude::*;
use std::{collections::HashMap, iter::Peekable, str::Chars};

#[derive(Clone, Debug)]
enum Rule {
    Text(String),
    OneOf(Vec<char>),
    Named(String),
    Sequence(Vec<Rule>),
    Choice(Vec<Rule>),
    Repeat(Box<Rule>, usize, usize),
}

#[derive(Clone)]
pub struct Grammar(HashMap<String, Rule>);

type Input<'a> = Peekable<Chars<'a>>;

fn hex_letter(input: &mut Input) -> char {
    char::from(u8::from_str_radix(&input.skip(1).take(2).collect::<String>(), 16).unwrap())
}

fn class(input: &mut Input) -> Rule {
    let (negated, mut letters) = (input.next_if_eq(&'^').is_some(), Vec::new());
    while let Some(letter) = input.next().filter(|&letter| letter != ']') {
        match letter {
            '#' => letters.push(hex_letter(input)),
            '-' => letters.extend(letters[letters.len() - 1]..=input.next().unwrap()),
            _ => letters.push(letter),
        }
    }
    Rule::OneOf(if negated {
        (' '..='~')
            .chain(['\t', 'ä'])
            .filter(|letter| !letters.contains(letter))
            .collect()
    } else {
        letters
    })
}

fn choice(input: &mut Input) -> Rule {
    let mut alternatives = vec![Vec::new()];
    while let Some(first) = input.next().filter(|&letter| letter != ')') {
        let sequence = alternatives.last_mut().unwrap();
        let rule = match first {
            '|' => {
                alternatives.push(Vec::new());
                continue;
            }
            '(' => choice(input),
            '[' => class(input),
            '#' => Rule::Text(hex_letter(input).into()),
            '"' | '\'' => Rule::Text(
                input
                    .by_ref()
                    .take_while(|&letter| letter != first)
                    .collect(),
            ),
            '?' | '*' | '+' => Rule::Repeat(
                Box::new(sequence.pop().unwrap()),
                usize::from(first == '+'),
                if first == '?' { 1 } else { 3 },
            ),
            'a'..='z' | '_' => Rule::Named(
                [first]
                    .into_iter()
                    .chain(std::iter::from_fn(|| {
                        input.next_if(|&c| c.is_alphabetic() || c == '_')
                    }))
                    .collect(),
            ),
            _ => continue,
        };
        sequence.push(rule);
    }
    Rule::Choice(alternatives.into_iter().map(Rule::Sequence).collect())
}

impl Grammar {
    /// A later file's rules replace those of an earlier one.
    pub fn read(files: &[&str]) -> Self {
        let mut rules = HashMap::new();
        for file in files {
            let text =
                std::fs::read_to_string(in_repository(&format!("grammar/{file}.ebnf"))).unwrap();
            let text: String = text
                .split("/* ")
                .map(|part| part.split_once(" */").map_or(part, |(_, after)| after))
                .collect();
            for definition in text
                .replace("\n ", " ")
                .lines()
                .filter(|line| !line.trim().is_empty())
            {
                let (name, body) = definition.split_once("::=").unwrap();
                rules.insert(name.trim().into(), choice(&mut body.chars().peekable()));
            }
        }
        Self(rules)
    }

    /// Once the dice run out, or far down, it takes the first alternative and the fewest repeats.
    fn write(
        &self,
        rule: &Rule,
        depth: usize,
        dice: &mut dyn Iterator<Item = u16>,
        out: &mut String,
    ) {
        let mut roll = |sides: usize| {
            dice.next()
                .filter(|_| depth < 14)
                .map_or(0, |die| usize::from(die) % sides)
        };
        match rule {
            Rule::Text(text) => out.push_str(text),
            Rule::OneOf(letters) => out.push(letters[roll(letters.len())]),
            Rule::Named(name) => self.write(&self.0[name], depth + 1, dice, out),
            Rule::Sequence(parts) => parts
                .iter()
                .for_each(|part| self.write(part, depth, dice, out)),
            Rule::Choice(parts) => self.write(&parts[roll(parts.len())], depth, dice, out),
            Rule::Repeat(part, least, most) => {
                let count = least
                    + if *most == 1 {
                        roll(2)
                    } else {
                        roll(most - least + 1).min(roll(most - least + 1))
                    };
                (0..count).for_each(|_| self.write(part, depth, dice, out));
            }
        }
    }

    pub fn sentences(&self, start: &'static str) -> impl Strategy<Value = String> + use<> {
        let grammar = self.clone();
        proptest::collection::vec(any::<u16>(), 0..120).prop_map(move |dice| {
            let mut sentence = String::new();
            grammar.write(
                &Rule::Named(start.into()),
                0,
                &mut dice.into_iter(),
                &mut sentence,
            );
            sentence
        })
    }
}
