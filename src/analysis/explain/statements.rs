//! What each statement does.

use super::{Page, examples::examples_of};

pub struct Summary {
    pub name: &'static str,
    pub title: &'static str,
    /// The heading of its section in the manual.
    pub german: &'static str,
    pub section: &'static str,
    /// One in each line. Braces mark what may be left out.
    pub forms: &'static str,
    paragraphs: &'static [&'static str],
}

macro_rules! summaries {
    ($($name:literal $section:literal $german:literal $title:literal $forms:literal $paragraphs:expr;)*) => {
        &[$(Summary { name: $name, title: $title, german: $german, section: $section, forms: $forms, paragraphs: &$paragraphs }),*]
    };
}

const RESULT: &str = "The numbers are whole numbers of up to 32 bits. The result goes into the field, with zeros in front. \
    It has 10 digits, or fewer if the length or the rest of the field is shorter. Without a field, the result stands at the \
    start of ER. EZ gets the result's number of digits, and EV gets its sign.";
const COUNTER: &str = "The counter has as many digits as you write for HIGH, and stands at the end of LENGTH. Without a \
    length, it stands at the very end of the whole field, whatever the offset is.";
const BITS: &str =
    "It works on as many bytes as the shortest operand has, and puts the result into the field.";
const SHIFT: &str = "It works on 1, 2 or 4 bytes, of which the first is the most significant. BITS is at most 32. The bits \
    that become free are zeros. The result goes into the field.";
const ELEMENTS: &str = "The strings are binary numbers of 1, 2 or 4 bytes each, of which the first is the most significant. \
    A carry is dropped. The result goes into the field.";
const SILENT: &str = "With `TTIME`, the program then waits so many tenths of a second for any data from the host. It jumps to \
    SILENT if nothing comes.";
const ROOM: &str =
    "If the buffer is full, the whole program waits up to 25 seconds, and then reports an error.";

pub const STATEMENTS: &[Summary] = summaries! {
    "#" "5.3" "Sprungziel" "label" "#NUMBER:" [
        "Marks a place to jump to. After a power cut, the terminal starts at `#0`. If two labels have the same number, the \
         one that was loaded last counts."];
    "!" "5.2" "Kommentar einfügen" "comment" "!COMMENT:" [
        "The comment ends at the next colon outside quotes. In a record file, it makes the load slower, but it needs no memory \
         in the terminal."];
    "@" "5.1" "Sprung" "jump" "@LABEL:\n@@:" [
        "The program goes on at the label. The label's number can be computed, as in `@20+(P4):`. `@@` jumps to the start of \
         its own record, or in symbolic source to the start of its own line."];
    "%" "5.4" "Unterprogrammsprung" "call a subroutine, or return" "%LABEL:\n%:" [
        "`%LABEL:` calls the subroutine at that label, and `%:` returns from it. Calls can be nested 16 deep. A subroutine \
         must not contain a stop."];
    "A" "5.5" "Display aktualisieren" "keep a field up to date on the display" "A:" [
        "Write it directly after a `K` that copies a field to the display. The display then follows each change of that field.",
        "Normally this works for one field, and ends with the next output to the display. If the first byte of P20 is '1', it \
         works for ten fields, and ends only when that part of the display is overwritten."];
    "AD" "5.6" "Addition" "add" "AD,NUMBER,NUMBER{,FIELD{,LENGTH}}:" ["Adds the two numbers.", RESULT];
    "C0" "5.7" "Stillstandsdauer berechnen" "add up a downtime" "C0:" [
        "Computes the seconds from the time in H1 to the time in H2, and adds them to ST. It also adds them to one of G0 to \
         G11, whose number is in H3. If H3 is above 11, they are added to ND instead."];
    "C1" "5.8" "Auftragsdauer berechnen" "compute a job's duration" "C1:" [
        "Puts the seconds from the time in AB to the time in AE into LZ. It also clears G0 to G11, ND and ST."];
    "C2" "5.9" "Felder Gx initialisieren" "do nothing" "C2:" ["It exists only so that programs for older terminals still load."];
    "C3" "5.10" "Ergebnis im ER Feld rechtsbündig ausgeben" "right-align ER" "C3:" [
        "Moves the result of the last calculation from the start of ER to its end, with zeros in front."];
    "C4" "5.11" "Trace ausgeben" "show the last labels" "C4:" [
        "Shows the last five labels that the program has passed on the display. The number of statements since the last label \
         follows in brackets. A host can send `IC4:` to see where a program has stopped."];
    "D" "5.12" "Dekrementieren" "count down" "D,FIELD{,LENGTH},LOW-HIGH{,@LABEL}:" [
        "Subtracts 1 from a counter. After LOW, the counter starts again at HIGH, and the program jumps to the label if there \
         is one.", COUNTER];
    "DI" "5.13" "Division" "divide" "DI,NUMBER,NUMBER{,FIELD{,LENGTH}}:" [
        "Divides the first number by the second. The remainder goes into ED.", RESULT];
    "E" "5.14" "Eingabe" "enable keys, the keypad or readers"
        "E,(Fn,@LABEL):\nE,(D{[ROW]}{+OFFSET},{LEAST-}MOSTt,@LABEL):\nE,(M{[STATIONS]},{LEAST-}MOSTt,@LABEL):\nE,(INPUT/INPUT...):" [
        "Enables a function key (`Fn`, from F0), the keypad (`D`), or a reader (`M`, `B` or `I`). `/` separates several inputs. \
         The statement does not wait: the program jumps to the label at a later stop. After that, you must enable the input again.",
        "What is typed appears at the given place in D, and what is read goes into the reader's field. LEAST and MOST limit \
         the number of characters. The letter `t` says which characters are allowed:",
        "- `N` or `D`: a number. `A`: letters and digits. On the keypad, these get zeros in front.",
        "- `Z`: any character. `S`: the same, but the input ends without ENTER.",
        "- `P` and `Q`: like `Z` and `S`, but the display hides what is typed."];
    "EO" "5.15" "Exklusives Oder" "exclusive or" "EO,STRING,STRING,FIELD{,LENGTH}:" [
        "Sets each bit that is set in exactly one of the two strings.", BITS];
    "F" "5.16" "Felder füllen" "fill" "F,FIELD,COUNT,CHARACTER:" [
        "Writes the character COUNT times. In a record file, the character has no quotes. Take care with the count: except in \
         TF, the fill does not end with the field, but overwrites the fields behind it."];
    "GR" "5.17" "Grafikfunktionen" "draw"
        "GR,0,X,Y,X,Y{,MODE}:\nGR,1,X,Y,X,Y{,MODE{,WIDTH{,FILLED}}}:\nGR,2,X,Y,X,Y{,MODE{,WIDTH}}:\nGR,10,X,Y{,MODE},BITMAP:\nGR,11,X,Y,RADIUS{,0{,WIDTH}}:" [
        "`GR,0` clears an area. `GR,1` draws a rectangle, `GR,2` a line, `GR,10` a bitmap, and `GR,11` a clock with hands. X, Y \
         and WIDTH count pixels. MODE is 0 to set the pixels, 1 to invert them, and 2 to add them to what is there. A display \
         with two lines ignores the statement."];
    "I" "5.18" "Inkrementieren" "count up" "I,FIELD{,LENGTH},LOW-HIGH{,@LABEL}:" [
        "Adds 1 to a counter. After HIGH, the counter starts again at LOW, and the program jumps to the label if there is one.",
        COUNTER];
    "K" "5.19" "Kopieren" "copy" "K,STRING,FIELD{,LENGTH}:" [
        "Copies the string into the field. The number of bytes is the smallest of these three: the string's length, the rest of \
         the field, and LENGTH. The other bytes of the field do not change."];
    "KW" "5.20" "Kopieren mit Wandeln" "convert" "KW,MODE,STRING,FIELD{,COUNT}:" [
        "Converts the string, and puts the result into the field. The modes 0, 2, 4 and 6 turn each byte into hex, decimal, octal \
         or binary digits. The modes 1, 3, 5 and 7 turn such digits back into bytes. Add 256, 512 or 768 to the mode for numbers \
         of 2, 3 or 4 bytes. COUNT limits how many numbers are converted."];
    "M1" "5.21" "Modulo 10/11 Fehlerprüfung" "test a check digit" "M1,STRING,LENGTH,@LABEL:" [
        "Jumps if the last character of the string is the right check digit. The method is modulo 10, or modulo 11 if P20+4 is \
         '1'. `*` as the length means the length of the last barcode."];
    "MU" "5.22" "Multiplikation" "multiply" "MU,NUMBER,NUMBER{,FIELD{,LENGTH}}:" ["Multiplies the two numbers.", RESULT];
    "OR" "5.23" "Oder" "or" "OR,STRING,STRING,FIELD{,LENGTH}:" ["Sets each bit that is set in at least one of the two strings.", BITS];
    "P" "5.24" "Vergleich" "compare and jump" "P,STRING,=STRING{,LENGTH},@LABEL:" [
        "Jumps if the comparison is true. In the place of `=` you can write `<>`, `<`, `<=`, `>` or `>=`. It compares byte by \
         byte, and only as many bytes as the shorter string has. So two numbers must have the same number of digits.",
        "With `PIN[0]` in the place of `=`, it checks a typed PIN against an encrypted one."];
    "PS" "5.25" "Prüfsumme anhängen" "append a checksum" "PS,FIELD,LENGTH{,METHOD{,ESCAPE}}:" [
        "Computes a checksum over LENGTH bytes of the field, and writes its one or two bytes directly behind them. The methods are \
         0 for XOR, 1 for CRC16, 2 for the sum as two hex digits, 3 for the sum as a byte, 4 for Mazak, 5 for HDLC and 6 for \
         CRC8. The default is 2. A byte with the value ESCAPE is left out, and two of them count as one."];
    "PT" "5.26" "Tabellenvergleich" "search a table" "PT,KEY,KEYLENGTH,RESTLENGTH,TABLE,MODE,@LABEL:" [
        "Searches a table in which each row has a key and a rest. If it finds the key, it copies the rest of that row behind \
         KEY. It also puts the offset of the next row into SP, and jumps to the label. MODE is one of these:",
        "- A number: it searches so many rows.",
        "- `*`: it searches up to a row that starts with a star.",
        "- `B` and a number: the same as a number, but faster. The table must be sorted.",
        "- `S` and a number, or `S*`: it searches at each byte instead of each row. SP then gets the offset of the match itself."];
    "R" "5.27" "Reset" "reset"
        "R,D{,LABEL}:\nR,E{,INPUT...}:\nR,F{,$n...}:\nR,L{,NUMBER}:\nR,M:\nR,P:\nR,R{,$n...}:\nR,T{,TIMER...}:\nR,V:\nR,I:\nR,S:" [
        "The letter says what is reset. Where a list is left out, the statement applies to all. No form deletes the bookings in `$4`.",
        "- `R,D` removes the program, or its end from the label on. The next `D` records are loaded there.",
        "- `R,E` disables keys and readers.",
        "- `R,F` empties ring buffers, and stops watching them.",
        "- `R,L` sets the record number of the next booking. The default is 1.",
        "- `R,M` does nothing.",
        "- `R,P` forgets all calls that have not returned yet.",
        "- `R,R` stops watching ring buffers.",
        "- `R,T` stops timers.",
        "- `R,V` clears the fields, including TF. It keeps P0, P1, P3, P10 and the digital inputs.",
        "- `R,I` is `R,T`, `R,R`, `R,E` and `R,V` together.",
        "- `R,S` is `R,I` and `R,D` together. A host sends it before a new program."];
    "RD" "5.28" "Ringpuffer lesen" "read from a ring buffer" "RD,$n,FIELD{,LENGTH}{,TTIME,@LABEL}:" [
        "Moves bytes from the buffer into the field, up to the next CR or up to LENGTH. The whole program waits until they are \
         there. After TIME tenths of a second, it gives up and jumps to the label. Without `TTIME`, it reports an error after 25 \
         seconds. Use `RS` to wait without blocking the program."];
    "RL" "5.29" "Linksshift" "shift left" "RL,STRING,BITS,FIELD{,BYTES}:" ["Shifts the bits of the string to the left.", SHIFT];
    "RR" "5.30" "Rechtsshift" "shift right" "RR,STRING,BITS,FIELD{,BYTES}:" ["Shifts the bits of the string to the right.", SHIFT];
    "RS" "5.31" "Ringpuffer-Sprung" "watch a ring buffer" "RS,$n,COUNT,@LABEL:" [
        "Raises an event when a receiving buffer holds at least COUNT bytes, or when a sending buffer has only COUNT bytes left. \
         The event comes once, and then you must watch the buffer again. `$3` and `$4` cannot be watched."];
    "S" "5.32" "Stop" "stop" "S:" [
        "Waits for the next event, or for statements from the host. The terminal handles these only at a stop."];
    "SB" "5.33" "Subtraktion" "subtract" "SB,NUMBER,NUMBER{,FIELD{,LENGTH}}:" ["Subtracts the second number from the first.", RESULT];
    "SE" "5.34" "Senden an Host (über Notpuffer)" "store a booking for the host" "SE,STRING{&STRING...}{,@FULL}{,TTIME,@SILENT}:" [
        "Stores a record in `$4`. It stays there until the host has acknowledged it, even through a power cut. If `$4` is full, \
         the record is lost, and the program jumps to FULL.", SILENT];
    "SR" "5.35" "Senden an Host (direkt)" "send to the host" "SR,STRING{&STRING...}{,@BLOCKED}{,TTIME,@SILENT}:" [
        "Sends a record once, and keeps no copy. While the host is offline, the record is lost. If the line does not take it \
         within a second, the program jumps to BLOCKED.", SILENT];
    "T" "5.36" "Timeout" "start a timer" "T{[TIMER]}TIME,@LABEL:" [
        "Raises an event after TIME tenths of a second, or hundredths if P20+6 is '1'. The statement does not wait: the program \
         jumps to the label at a later stop. There are 100 timers, and the default is timer 0. If you start a running timer \
         again, its old time and label are forgotten."];
    "UN" "5.37" "Und" "and" "UN,STRING,STRING,FIELD{,LENGTH}:" ["Sets each bit that is set in both strings.", BITS];
    "WO" "5.38" "Schreiben in Ringpuffer ohne CR" "write into a ring buffer" "WO,$n,STRING{,LENGTH}:" [
        "Writes up to 255 bytes into the buffer, and adds nothing.", ROOM];
    "WR" "5.39" "Schreiben in Ringpuffer mit CR" "write a record into a ring buffer" "WR,$n,STRING{,LENGTH}:" [
        "Writes up to 255 bytes into the buffer, and adds a CR.", ROOM];
    "XA" "5.40" "Binäre Addition" "add bytes" "XA,STRING,STRING,FIELD{,BYTES}:" ["Adds the two strings, number by number.", ELEMENTS];
    "XS" "5.41" "Binäre Subtraktion" "subtract bytes" "XS,STRING,STRING,FIELD{,BYTES}:" [
        "Subtracts the second string from the first, number by number.", ELEMENTS];
};

impl Summary {
    /// Short enough for an editor's hover.
    fn page(&self) -> Page {
        let mut page = Page::new(format!("Statement `{}`: {}", self.name, self.title));
        page = page.code(self.forms);
        for paragraph in self.paragraphs {
            page = page.text(*paragraph);
        }
        page.text(format!(
            "The manual has it in section {}, \"{}\".",
            self.section, self.german
        ))
    }

    pub fn page_with_examples(&self) -> Page {
        let mut page = self.page();
        for example in examples_of(self.name) {
            page = page.text(format!("Example: {}.", example.purpose));
            page = page.code(example.source());
            if !example.test.is_empty() {
                page = page
                    .text("It passes this test:")
                    .code(example.test.join("\n"));
            }
        }
        page
    }
}

pub fn statement(name: &str) -> Option<&'static Summary> {
    STATEMENTS.iter().find(|summary| summary.name == name)
}

pub fn statement_page(name: &str) -> Option<Page> {
    statement(name).map(Summary::page)
}
