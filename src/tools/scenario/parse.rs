//! Reads a scenario file, and reports every faulty line.

use super::{
    Action, Command, Expectation, Scenario, Step, Test,
    words::{Fault, Words},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic, suggest},
        source::{File, FileId, Span},
    },
    sim::{Key, Millis, Reading, Switch},
    syntax::NESTING,
    terminal::{Field, LAST_KEY, STATIONS},
};

const COMMANDS: [&str; 19] = [
    "program", "test", "repeat", "end", "expect", "wait", "ack", "online", "offline", "time",
    "station", "press", "type", "badge", "input", "send", "channel", "power", "collect",
];
const MOST_REPEATS: u32 = 100_000;
const LONGEST_WAIT: Millis = 400 * 24 * 60 * 60 * 1000;
const LONGEST_LINE: usize = 4096;

pub fn parse(id: FileId, file: &File) -> Result<Scenario, Vec<Diagnostic>> {
    let mut reader = Reader {
        scenario: Scenario {
            program: Vec::new(),
            prelude: Vec::new(),
            tests: Vec::new(),
        },
        repeats: Vec::new(),
        errors: Vec::new(),
    };
    for line in file.lines() {
        let text = file.text[line.clone()].trim_start();
        let start = line.end - text.len();
        let mut words = Words::new(text);
        let span = Span::new(id, start..line.end);
        let read = if text.len() > LONGEST_LINE {
            Err((0..1, format!("a line may take {LONGEST_LINE} bytes")))
        } else {
            reader.line(&mut words, span)
        };
        if let Err((range, message)) = read.and_then(|()| words.end()) {
            let span = Span::new(id, start + range.start..start + range.end);
            reader
                .errors
                .push(Diagnostic::error(Code::Scenario, span, message));
        }
    }
    reader.close_repeats();
    let Reader {
        scenario,
        mut errors,
        ..
    } = reader;
    if scenario.tests.is_empty() && errors.is_empty() {
        errors.push(
            Diagnostic::error(Code::Scenario, Span::new(id, 0..0), "this file has no test")
                .help("start one with a line `test NAME`"),
        );
    }
    if errors.is_empty() {
        Ok(scenario)
    } else {
        Err(errors)
    }
}

/// Reads one line that does something to a terminal.
pub fn parse_action(line: &str) -> Result<Action, String> {
    let mut words = Words::new(line);
    let verb = words.take();
    action(verb, &mut words)
        .and_then(|action| words.end().map(|()| action))
        .map_err(|fault| fault.1)
}

struct Reader {
    scenario: Scenario,
    repeats: Vec<(Span, u32, Vec<Step>)>,
    errors: Vec<Diagnostic>,
}

impl Reader {
    fn push(&mut self, step: Step) {
        let in_test = self.scenario.tests.last_mut().map(|test| &mut test.steps);
        self.repeats
            .last_mut()
            .map(|repeat| &mut repeat.2)
            .or(in_test)
            .unwrap_or(&mut self.scenario.prelude)
            .push(step);
    }

    fn close_repeats(&mut self) {
        let unclosed = self.repeats.drain(..).map(|(span, ..)| {
            Diagnostic::error(Code::Scenario, span, "this `repeat` is never closed")
                .help("add `end`")
        });
        self.errors.extend(unclosed);
    }

    fn line(&mut self, words: &mut Words, span: Span) -> Result<(), Fault> {
        let command = match words.take() {
            "" => return Ok(()),
            "program" => {
                let path = words.rest();
                self.scenario.program.extend(
                    (!path.is_empty()).then(|| path.trim_matches(['"', '\'']).replace('\\', "/")),
                );
                return if path.is_empty() {
                    Err(words.fault("expected the name of a file after `program`"))
                } else {
                    Ok(())
                };
            }
            "test" => {
                self.close_repeats();
                let name = words.rest();
                self.scenario.tests.push(Test {
                    name: name.into(),
                    span,
                    steps: Vec::new(),
                });
                return if name.is_empty() {
                    Err(words.fault("a test needs a name"))
                } else {
                    Ok(())
                };
            }
            "repeat" if self.repeats.len() == NESTING => {
                return Err(words.fault(format!("`repeat` may nest {NESTING} deep")));
            }
            "repeat" => {
                let count = words.read(&format!("a count from 1 to {MOST_REPEATS}"), |word| {
                    word.parse()
                        .ok()
                        .filter(|count| (1..=MOST_REPEATS).contains(count))
                });
                self.repeats
                    .push((span, *count.as_ref().unwrap_or(&1), Vec::new()));
                let total = self
                    .repeats
                    .iter()
                    .fold(1u32, |total, repeat| total.saturating_mul(repeat.1));
                return count.and_then(|_| {
                    if total > MOST_REPEATS {
                        Err(words.fault(format!(
                            "nested repeats may run {MOST_REPEATS} times in all"
                        )))
                    } else {
                        Ok(())
                    }
                });
            }
            "end" => {
                let (span, count, steps) = self
                    .repeats
                    .pop()
                    .ok_or_else(|| words.fault("there is no `repeat` to close"))?;
                self.push(Step {
                    span,
                    command: Command::Repeat(count, steps),
                });
                return Ok(());
            }
            "expect" => Command::Expect(expectation(words)?),
            "wait" => Command::Wait(duration(words)?),
            "ack" => Command::Acknowledge { all: false },
            "collect" => Command::Acknowledge { all: true },
            "online" => Command::Online(true),
            "offline" => Command::Online(false),
            verb => Command::Act(action(verb, words)?),
        };
        self.push(Step { span, command });
        Ok(())
    }
}

/// `1h 30m`, `2.5s`, `400ms`
fn duration(words: &mut Words) -> Result<Millis, Fault> {
    let one = |word: &str| {
        let (count, unit) = word.split_at(word.find(|letter: char| letter.is_ascii_alphabetic())?);
        let (_, factor) = [
            ("ms", 1.0),
            ("s", 1e3),
            ("m", 6e4),
            ("min", 6e4),
            ("h", 3.6e6),
            ("d", 8.64e7),
        ]
        .into_iter()
        .find(|known| known.0 == unit)?;
        count
            .parse::<f64>()
            .ok()
            .filter(|count| *count >= 0.0)
            .map(|count| (count * factor).round() as Millis)
    };
    let mut total: Millis = 0;
    loop {
        total = total.saturating_add(words.read("a time such as 400ms, 2s, 5m, 1h or 7d", one)?);
        if total > LONGEST_WAIT {
            return Err(words.fault("one wait may take 400 days"));
        }
        if words.peek().is_empty() {
            return Ok(total);
        }
    }
}

fn station_number(words: &mut Words) -> Result<u32, Fault> {
    words.read(&format!("a station from 1 to {STATIONS}"), |word| {
        word.parse()
            .ok()
            .filter(|station| (1..=STATIONS).contains(station))
    })
}

/// An optional `at 3`.
fn station(words: &mut Words) -> Result<u32, Fault> {
    if words.accept("at") {
        station_number(words)
    } else {
        Ok(0)
    }
}

fn channel(words: &mut Words) -> Result<usize, Fault> {
    words.read("a channel: B, C or D", |word| {
        ["B", "C", "D"].iter().position(|name| *name == word)
    })
}

/// `O1` or `O[3]1`, as station and index.
fn pin(word: &str, field: Field) -> Option<(u32, u32)> {
    let rest = word.strip_prefix(field.name())?;
    let (station, index) = rest
        .strip_prefix('[')
        .map_or(Some(("0", rest)), |rest| rest.split_once(']'))?;
    station.parse().ok().zip(index.parse().ok())
}

fn action(verb: &str, words: &mut Words) -> Result<Action, Fault> {
    Ok(match verb {
        "time" => {
            let date = words.read("a date such as 2026-03-02", |word| {
                word.parse::<jiff::civil::Date>()
                    .ok()
                    .filter(|date| date.year() >= 0)
            })?;
            Action::SetTime(date.to_datetime(
                words.read("a time such as 07:58 or 07:58:30", |word| word.parse().ok())?,
            ))
        }
        "station" => Action::AttachStation(station_number(words)?),
        "press" => {
            let key = words.read(
                &format!("a key: F0 to F{LAST_KEY}, ENTER or CLEAR"),
                |word| match word.to_ascii_uppercase().as_str() {
                    "ENTER" => Some(Key::Enter),
                    "CLEAR" => Some(Key::Clear),
                    name => name
                        .strip_prefix('F')?
                        .parse()
                        .ok()
                        .filter(|&key| key <= LAST_KEY)
                        .map(Key::Function),
                },
            )?;
            Action::Press {
                key,
                station: station(words)?,
            }
        }
        "type" => Action::Type {
            text: words.text()?,
            station: station(words)?,
        },
        "badge" => badge(words)?,
        "input" => {
            let (station, index) = words.read("an input such as E0 or E[3]1", |word| {
                pin(word, Field::Input)
            })?;
            Action::SetInput {
                station,
                index,
                high: words.read("high or low", |word| {
                    ["low", "high"].iter().position(|level| *level == word)
                })? == 1,
            }
        }
        "send" => Action::Send(words.text()?),
        "channel" => Action::Channel(channel(words)?, words.text()?),
        "power" => words.read("`cut`", |word| (word == "cut").then_some(Action::CutPower))?,
        _ => {
            let hint = suggest(&verb.to_lowercase(), COMMANDS)
                .unwrap_or_else(|| format!("the commands are {}", COMMANDS.join(", ")));
            return Err(words.fault(if COMMANDS.contains(&verb) {
                format!("`{verb}` works only in a scenario")
            } else {
                format!("unknown command `{verb}`; {hint}")
            }));
        }
    })
}

fn badge(words: &mut Words) -> Result<Action, Fault> {
    let (data, mut station) = (words.text()?, 0);
    let (mut reader, mut code_type, mut fault) = (Field::Card, None, None);
    while !words.peek().is_empty() {
        match words.take() {
            "at" => station = station_number(words)?,
            "on" => {
                reader = words.read("a reader: M, B or I", |word| {
                    Field::ALL
                        .iter()
                        .copied()
                        .find(|field| field.is_reader() && field.name() == word)
                })?
            }
            "code" => {
                code_type = Some(words.read("a code type such as 2", |word| word.parse().ok())?)
            }
            "misread" => {
                fault = Some(
                    words.read("an error code of one character, such as A", |word| {
                        word.bytes().next().filter(|_| word.len() == 1)
                    })?,
                )
            }
            _ => return Err(words.fault("expected `at`, `on`, `code` or `misread`")),
        }
    }
    let usual = Reading::new(reader, Vec::new());
    Ok(Action::Present {
        station,
        reading: Reading {
            code_type: code_type.or(usual.code_type),
            fault,
            ..usual
        },
        data,
    })
}

fn expectation(words: &mut Words) -> Result<Expectation, Fault> {
    let subject = words.take();
    if words.accept("=") {
        let place = subject.into();
        return Ok(
            match words
                .peek()
                .starts_with(|first: char| first.is_ascii_digit())
            {
                true => Expectation::Number {
                    place,
                    value: words.read("a number", |word| word.parse().ok())?,
                },
                false => Expectation::Text {
                    place,
                    text: words.text()?,
                },
            },
        );
    }
    let count = |words: &mut Words| words.read("a count", |word| word.parse().ok());
    let display = |words: &mut Words, row, present| {
        Ok(Expectation::Display {
            row,
            present,
            text: words.text()?,
            station: station(words)?,
        })
    };
    match subject {
        "display" => display(words, None, true),
        "row" => count(words).and_then(|row| display(words, Some(row), true)),
        "record" => Ok(Expectation::Record(Some(words.text()?))),
        "no" if words.accept("display") => display(words, None, false),
        "no" => words.read("`record` or `display`", |word| {
            (word == "record").then_some(Expectation::Record(None))
        }),
        "channel" => Ok(Expectation::Channel(channel(words)?, words.text()?)),
        "waiting" => count(words).map(Expectation::Waiting),
        "collected" => count(words).map(Expectation::Collected),
        "error" => words
            .read("an error number", |word| word.parse().ok())
            .map(Expectation::Error),
        _ => {
            let output = [Field::Output, Field::Lamp]
                .into_iter()
                .find_map(|field| Some((field, pin(subject, field)?)));
            let (field, (station, index)) = output.ok_or_else(|| {
                words.fault("expected display, row, record, no, channel, waiting, collected, error, an output such as O0 or L1, or `NAME = VALUE`")
            })?;
            let states = [
                ("off", Switch::Off),
                ("on", Switch::On),
                ("blinking", Switch::Blinking),
            ];
            let state = words.read("on, off or blinking", |word| {
                states
                    .iter()
                    .find(|state| state.0 == word)
                    .map(|state| state.1)
            })?;
            Ok(Expectation::Output {
                field,
                station,
                index,
                state,
            })
        }
    }
}
