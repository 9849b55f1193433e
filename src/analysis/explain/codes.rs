//! The codes of tclc's own messages, such as `unknown-name` in `error[unknown-name]`. Rules describe themselves.

use super::Page;
use crate::base::diagnostic::Code;

/// Each with what it means, and what to do.
#[rustfmt::skip]
pub const CODES: &[(Code, &str, &str)] = &[
    (Code::AmbiguousBooking, "Two layouts of bookings fit the same data", "Give each a member with a constant of its own, such as `kind 1 = 'C'`."),
    (Code::Arguments, "A macro is called with too many or too few arguments", "Each comma outside brackets separates two arguments. So write a field with a length as a join: `<T,8>`."),
    (Code::Assertion, "The expression of an `.assert` is false", "The message is the one that the source gives."),
    (Code::BadAddressByte, "A line of a record file does not start with an address byte", "Start it with D to load it, or with I to run it at once. Symbolic source belongs in a .tcs file."),
    (Code::BadHex, "A constant in double quotes is not valid hex", "Write two digits for each byte, with A to F in capitals."),
    (Code::BadLayout, "A record, a table or a booking is declared in a way that cannot work", "The message says which part is wrong."),
    (Code::BadNumber, "A number is expected, but something else is written", "A number has only digits, and fits into 32 bits. To take it from a field, put the field in brackets: `(P11)`."),
    (Code::BadSize, "A size or a count is zero, negative or too large", "Check the constants from which it is computed."),
    (Code::Charset, "The terminal's character set has no byte for a character", "Replace the character, or name another `charset` in tclc.toml."),
    (Code::Cycle, "A file includes itself, or the definition of a name uses that name", "Move what both sides need into a third file or name."),
    (Code::DefinedTwice, "A name is defined twice", "Labels, variables, constants, records and macros share one set of names. Rename one of the two."),
    (Code::EepromOverflow, "The default program is too large for the EEPROM", "Move code from `.area eeprom` to `.area program`."),
    (Code::EepromStart, "The default program does not start with `#0:`", "A terminal recognises it by that label, so make it the first statement of `.area eeprom`."),
    (Code::Encoding, "The encoding of a file is not clear, or the file is damaged", "Save it as UTF-8, or name its encoding with `--encoding`, such as cp850 for a file from DOS."),
    (Code::FillCharacter, "The fill character of `F` is not valid", "It must be one printable character that is known when the program is built."),
    (Code::Format, "`tclc fmt` could not lay out a file without changing its meaning", "The file is left as it is. This is a fault in tclc."),
    (Code::Image, "An image cannot be read, or is given together with other files", "Build it again from its sources."),
    (Code::Include, "A file that the source names cannot be used", "Check its name. `.include` looks beside the including file and then in the include directories, and `.first` and `.then` only beside it."),
    (Code::LabelClash, "Two labels of one program have the same number", "Give one of them another number, or a name."),
    (Code::LabelInIRecord, "An `I` record holds a label", "Such a record runs at once and is not loaded. Labels belong in `D` records."),
    (Code::LabelOverflow, "No number is left for a label", "Raise `labels` in tclc.toml and in the terminal. A label that is stored in a cell of two digits, such as E0+2, needs a number up to 99."),
    (Code::LabelTooLarge, "A label's number is beyond the terminal's table of labels", "Renumber it, or raise `labels` in tclc.toml and in the terminal."),
    (Code::Lift, "`tclc lift` cannot turn a statement into source that loads the same", "Nothing is written. Change the statement in the record file, and try again."),
    (Code::Limit, "The input is beyond one of tclc's limits", "The message names the limit. Most often a macro or an include calls itself without end."),
    (Code::Line, "A record holds a byte that the line to the terminal would change", "Write that byte in hex, or correct `line_bits` in tclc.toml."),
    (Code::Misplaced, "A statement or a directive is not allowed in this place", "Look for a missing or an extra `end:` or `.end`."),
    (Code::NoWidth, "A number is used as a string, but tclc cannot tell how many digits to write, or they are too few", "Write the length, use a variable, or write the digits in quotes."),
    (Code::NotConstant, "A value is needed when the program is built, but is known only when it runs", "Use a constant there. For a place that moves, declare a variable `at TF+(cursor)`."),
    (Code::OutsideName, "An offset, an index, a length or a member lies outside its variable", "Check the number or the member's name, or make the variable larger."),
    (Code::Overflow, "A calculation in the source overflows, or divides by zero", "Check the constants in it."),
    (Code::Picture, "A `.picture` cannot be read, or does not fit the target's display", "It must be a PNG file. Check its size against the `model` in tclc.toml."),
    (Code::ProgramTooLarge, "The program does not fit into the terminal's memory for programs, DL", "DL gets the memory that TF and `$4` leave free. Make one of those smaller, or shorten the program."),
    (Code::Project, "tclc.toml is faulty", "The message names the key. `tclc init` writes a file that works."),
    (Code::RecordTooLong, "A record has more than 254 bytes after its address byte", "Break the line, and start the next one with the same address byte."),
    (Code::Refused, "The terminal has reported an error for a record while it was loaded", "`tclc explain` with the error's number says what it means."),
    (Code::RunTime, "The program has raised an error in the simulator", "`tclc explain` with the error's number says what it means."),
    (Code::RunTimeError, "A statement is certain to fail when it runs", "The message has the terminal's number for the error, and `tclc explain` knows that too."),
    (Code::RunsOffEnd, "The program can run past the end of a module, into the next one", "End it with `S:`, `%:` or a jump."),
    (Code::Scenario, "A line of a scenario is neither a step nor an expectation", "The message says what belongs there."),
    (Code::SecretInImage, "A statement would put a password or a key into an image", "Keep it in a small record file of its own, and flash that separately."),
    (Code::Setup, "A setting is unknown, or has a value that is not allowed", "`tclc config list` shows the settings and their values."),
    (Code::StatementTooLong, "A statement goes on for more than 4096 bytes", "Look for a quote that is never closed."),
    (Code::Syntax, "A statement is not written as TCL requires", "`tclc explain` with the statement's name shows its form, and `tclc lint --fix` fixes the clear cases."),
    (Code::TclTk, "The file is a Tcl/Tk script", "That language shares only its name with the TCL of INTUS terminals."),
    (Code::TestFailed, "An `expect` line of a scenario is not true", "The report shows the display and the last labels at that moment."),
    (Code::TfOverflow, "The variables do not fit into TF", "Raise `tf` in tclc.toml and in the terminal, or make a table smaller. `tclc xref` shows the layout."),
    (Code::Translation, "A `.text` lacks a language, or one of its translations is too long", "Give it one line for each language of `.languages`."),
    (Code::Unclosed, "A block or a directive is never closed", "A block of statements ends with `end:`, and a directive with `.end`."),
    (Code::UnknownName, "A name is not defined, or its module does not export it", "Check the spelling, or add it to `.export` in the module that has it."),
    (Code::UnsafeRecord, "Sending a record could lose bookings, or wear out the EEPROM", "Take it out of the file. `tclc config set` changes a set-up safely, and `--eeprom` allows `E` records."),
    (Code::WrongKind, "A name or a value is of the wrong kind for its place", "An example is a string where a number is expected. The message names both kinds."),
];

pub fn code_page(name: &str) -> Option<Page> {
    let (code, meaning, remedy) = CODES.iter().find(|it| it.0.name() == name)?;
    Some(Page::new(code.name()).text(format!("{meaning}. {remedy}")))
}
