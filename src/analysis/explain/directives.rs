//! What each directive and each keyword of a block does.

use super::Page;

/// The words of symbolic source, with their form and what they do.
#[rustfmt::skip]
pub const WORDS: &[(&str, &str, &str)] = &[
    (".const", ".const name = VALUE", "names a number or a string"),
    (".record", ".record name\n    member TYPE {digits | hex | date | time} {= VALUE}\n.end", "describes a layout of bytes"),
    (".var", ".var name TYPE {at PLACE}", "names bytes of a field, by default the next free ones of TF"),
    (".table", ".table name ROW[ROWS] {count VARIABLE} {key MEMBER} {sorted} {at PLACE}", "names a table in TF, which `tclc table` fills"),
    (".booking", ".booking RECORD", "names the layout of a booking's data, for `tclc bookings`"),
    (".picture", ".picture name = \"file.png\" {at X,Y} {font NUMBER}", "names a bitmap for the target's display"),
    (".languages", ".languages variable = de, en", "names the languages of `.text`, and the variable that chooses one at run time"),
    (".text", ".text name {LENGTH}\n    de 'Hallo'\n    en 'Hello'\n.end", "names a text with a translation for each language"),
    (".include", ".include \"file\"", "reads another source file here"),
    (".first", ".first \"file.tcl\"", "sends a record file just as it is, before the program's reset"),
    (".then", ".then \"file.tcl\"", "sends a record file just as it is, after the program: data records or an overlay"),
    (".if", ".if EXPRESSION", "chooses lines at build time"),
    (".elif", ".elif EXPRESSION", "starts a further branch of `.if`"),
    (".else", ".else", "starts the last branch of `.if`"),
    (".end", ".end", "closes `.record`, `.text`, `.macro` or `.if`"),
    (".macro", ".macro name(a, b)", "defines statements that are copied to the place of each call"),
    (".export", ".export name, name", "lets the other modules use these names"),
    (".jumptable", ".jumptable name = a, b", "gives labels consecutive numbers"),
    (".assert", ".assert EXPRESSION, 'message'", "makes the build fail unless the expression is true"),
    (".area", ".area program", "chooses where statements go: program, eeprom, before or after"),
    ("if", "if STRING,=STRING{,LENGTH}:", "runs statements if a comparison is true, which is written as for `P`"),
    ("elif", "elif STRING,=STRING{,LENGTH}:", "starts a further branch of `if`"),
    ("else", "else:", "starts the last branch of `if`"),
    ("while", "while STRING,=STRING{,LENGTH}:", "repeats statements while a comparison is true, which is written as for `P`"),
    ("break", "break:", "leaves the innermost `while`"),
    ("end", "end:", "closes `if` or `while`"),
];

pub fn directive_page(word: &str) -> Option<Page> {
    WORDS
        .iter()
        .find(|it| it.0 == word)
        .map(|(word, form, title)| Page::new(format!("`{word}` {title}")).code(*form))
}
