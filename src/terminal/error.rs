//! The terminal's error numbers (chapter 9) and the line that reports one (8.5.1).
//!
//! The numbers of syntax errors stand in the parser, beside the element that each one misses.

use super::decimal;
use std::fmt;

macro_rules! errors {
    ($($number:literal $($starred:ident)? : $name:tt $meaning:literal;)*) => {
        $(pub const $name: u16 = $number;)*

        /// Every number of chapter 9 that is no syntax error.
        pub const NUMBERS: &[u16] = &[$($number),*];

        /// What a number means, in plain words.
        pub fn meaning(number: u16) -> &'static str {
            match number {
                $($number => $meaning,)*
                5..=199 => "a syntax error",
                _ => "a fault in the terminal's firmware or hardware",
            }
        }

        /// Whether the terminal reports this number only while TR+31 is '1'.
        pub fn is_starred(number: u16) -> bool {
            [$($({ stringify!($starred); $number },)?)*].contains(&number)
        }
    };
}

/// Whether the load compiler raises this for a record that is not well formed.
pub fn is_of_form(number: u16) -> bool {
    number <= LABEL_IN_IMMEDIATE || number == BAD_ADDRESS_BYTE
}

errors! {
    4: _ "the firmware's compiler has run out of memory";
    200: BAD_NUMBER "a value is no decimal number, or is out of range";
    201: BAD_HEX "a hex constant has an odd number of digits, or too many";
    202: TOO_LONG "a record or a statement is too long";
    203: _ "the code of a statement is too long";
    204: _ "the code of a statement is too long";
    205: LABEL_IN_IMMEDIATE "an I record defines a label";
    206: LABEL_TOO_LARGE "the label does not fit the label table";
    207: BAD_KEY "there is no such function key";
    208: BAD_INDEX "the field has no such index";
    209: BAD_OFFSET "the offset lies outside the field";
    210: _ "a constant has a length where none is allowed";
    211: RETURN_WITHOUT_CALL "a return with no subroutine call to return from";
    212: UNDEFINED_LABEL "the label is not defined";
    214: BAD_CODE "the program area holds invalid code";
    215: _ "the program area holds an invalid index";
    216: _ "the firmware has misused a parameter";
    217: _ "the firmware has misused a parameter";
    218: _ "the program area holds invalid code";
    219: _ "an entry of the firmware's hardware table is wrong";
    220: _ "the program area holds an invalid operand";
    221: _ "the program area holds an invalid operand";
    222: _ "the program area holds a statement with too many operands";
    223: _ "the program area holds an invalid subroutine address";
    224: _ "the program area holds invalid code";
    225: TEXT_TOO_LONG "the joined text is too long";
    226: _ "the interpreter has run out of memory";
    227: CALLS_TOO_DEEP "subroutine calls nest more than 16 deep";
    228: BAD_INCREMENT "the counter of I does not fit its field or its bounds";
    229: BAD_DECREMENT "the counter of D does not fit its field or its bounds";
    230: BAD_DURATION "C1 cannot work out the duration";
    231: BAD_RING "the ring buffer does not exist, or is not allowed here";
    232: BAD_INPUT "the input has impossible lengths, or does not fit its field";
    233: OUTSIDE_FIELD "the length runs past the end of the field";
    234: CHECK_OUTSIDE_FIELD "the text that M1 checks runs past its field, or is not 3 to 255 bytes";
    235: DIVISION_BY_ZERO "division by zero";
    236: RESULT_TOO_LARGE "the result does not fit";
    237: READER_NOT_SET_UP "the enabled reader is not set up";
    238: BAD_CODE_TYPE "the reader has no such code type";
    239: BAD_STATION_RANGE "a range of readers runs backwards";
    240: BAD_ADDRESS_BYTE "the record starts with no known address byte";
    241: PROGRAM_TOO_LARGE "the program does not fit into DL";
    242: BAD_CONVERSION "KW has no such mode";
    243: BAD_COMPARE_LENGTH "the length of a comparison is 0, or above 32767";
    244: CONVERSION_TOO_SHORT "a field is too short for one KW conversion";
    245: BAD_CHECKSUM_LENGTH "the length of PS is 0, or leaves no room for the checksum";
    246: BAD_COMPARE_COUNT "a comparison covers no bytes, or more than 32767";
    247 starred: COPY_TOO_LONG "the length of K exceeds one of its operands";
    248: BAD_DOWNTIME_INDEX "H3 holds no number";
    249: BAD_DOWNTIME_SUM "Gx, ND or ST holds no number";
    250: DOWNTIME_OVERFLOW "a downtime sum exceeds 365 days";
    251: BAD_TIME_STAMP "AB, AE, H1 or H2 holds no valid time";
    252 starred: BAD_LAMP "a lamp is set to something other than A, B or E";
    253: CYCLE_LOSS_TOO_SHORT "the cycle-loss time is not above the upper cycle limit";
    254: BAD_CHANNEL_LENGTH "a record for a channel has a wrong length";
    255: EEPROM_WRITE "the EEPROM could not be written";
    256: _ "the EEPROM could not be read";
    257: SHIFT_TOO_FAR "a shift by more than 32 bits";
    258 starred: BAD_TIME "the time is not valid, or is written only in part";
    259 starred: BAD_DATE "the date is not valid, or is written only in part";
    260 starred: ENABLED_TWICE "the input is enabled already";
    261: BAD_INPUT_TYPE "the device does not take this character type";
    262: _ "an INTUS 1000 does not answer";
    263: BAD_OUTPUT "an output or a lamp is set to something other than A, B or E";
    264 starred: DNCIN_LABEL "the label in a channel's control field is not defined";
    265 starred: DNCIN_OFFSET "a channel's offset lies past the end of TF";
    266: BAD_COUNTER "an input's counter holds no number";
    267: _ "the reader controller of an INTUS 2000 has failed";
    268: BAD_TIMER "there is no such timer";
    269 starred: READ_TOO_LONG "RD without a time-out asks for more than 256 bytes";
    270: BAD_PARAMETER "an operand has a value that the statement does not take";
    271: _ "there is no graphic display of an INTUS 2600";
    272: _ "a graphics function of an INTUS 2600 has failed";
    273: _ "the language of the firmware's texts is wrong";
    274: _ "the texts of the set-up menu are wrong";
    275: BAD_RESULT "ER and EZ hold no result that C3 could move";
    276: BAD_CHECKSUM_METHOD "PS has no such method";
    277: _ "the network controller of an INTUS 2000 has failed";
    278: _ "the virtual display of an INTUS 2000 has failed";
    279: BAD_MONOUT_CONTROL "P10 holds an invalid value";
    280: BAD_FONT "P20+23 selects no font";
    281: TOO_MANY_REFRESHES "more than 10 fields are refreshed on the display";
    282: BAD_STATION "there is no such LBus address";
    283 starred: STATION_NOT_SET_UP "the station is not set up, so its input was not enabled";
    284: PROTECTED_READ "the cell cannot be read";
    285: PROTECTED_WRITE "the cell cannot be written";
    286 starred: BAD_VALUE "the cell does not take this value";
    287: _ "the terminal has no mask of the name in P22";
    401: RING_WRITE "a ring buffer stayed full";
    402: RING_READ "a ring buffer stayed empty";
    403: _ "the terminal has no licence to read or write cards through the LBus";
    500: _ "the firmware could not get a ring buffer";
    503: _ "the firmware could not write to a device";
    504: _ "the firmware could not read from a device";
    507: _ "the firmware could not send an inner message";
    508: _ "the firmware could not receive an inner message, or refreshes too many fields";
    511: _ "the firmware could not open a serial channel";
    515: _ "the stack of the firmware's compiler has failed";
    516: _ "the stack of the firmware's compiler has failed";
    518: _ "a field is missing from the firmware's hardware table";
}

/// What the terminal sends for a `D` record that no longer fits (9.3.1).
pub const DOWNLOAD_ERROR: &[u8] = b"DE";

/// The processes, in the order of their letters in TR+9 (4.47).
const PROCESSES: [&str; 21] = [
    "MONIN", "INTERP", "TIMEOUT", "EINGABE", "AKTUELL", "TTYIN0", "TTYIN1", "TTYIN2", "TTYIN3",
    "TTYOUT0", "TTYOUT1", "TTYOUT2", "TTYOUT3", "MASCH", "MONOUT", "DEFAULT", "DNCIN0", "DNCIN1",
    "DNCIN2", "BSCM-RX", "BSCM-TX",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Process(u8);

impl Process {
    pub const MONIN: Self = Self(0);
    pub const INTERP: Self = Self(1);
    pub const MASCH: Self = Self(13);
    pub const DNCIN: [Self; 3] = [Self(16), Self(17), Self(18)];

    pub fn name(self) -> &'static str {
        PROCESSES[usize::from(self.0)]
    }

    pub fn letter(self) -> u8 {
        b'A' + self.0
    }
}

/// A statement as the terminal names it: by the last label, and its count from 1 after that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub label: u32,
    pub statement: u32,
}

impl Position {
    /// The position of the next statement, which may be a label.
    pub fn next(self, label: Option<u32>) -> Self {
        match label {
            Some(label) => Self {
                label,
                statement: 0,
            },
            None => Self {
                statement: self.statement.saturating_add(1),
                ..self
            },
        }
    }

    /// As much of it as an error line has digits for.
    pub fn as_reported(self) -> Self {
        Self {
            label: self.label % 10_000,
            statement: self.statement % 1000,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ErrorLine {
    pub process: Process,
    pub number: u16,
    pub detail: u32,
    pub position: Position,
}

impl ErrorLine {
    /// Finds an error line in a record, behind any routing bytes and with any padding.
    pub fn find(record: &[u8]) -> Option<Self> {
        let mut parts = record
            .rsplitn(6, |&byte| byte == b':')
            .map(<[u8]>::trim_ascii);
        let mut number = || decimal(parts.next()?);
        let (_system, statement, label, detail, error) =
            (number()?, number()?, number()?, number()?, number()?);
        let name = parts.next()?;
        let process = PROCESSES
            .iter()
            .position(|process| name.ends_with(process.as_bytes()))?;
        let position = Position { label, statement };
        Some(Self {
            process: Process(process as u8),
            number: error.try_into().ok()?,
            detail,
            position,
        })
    }

    /// TR+10 to TR+26.
    pub fn cells(&self) -> [String; 5] {
        let Position { label, statement } = self.position.as_reported();
        let (number, detail) = (self.number, self.detail % 10_000);
        [
            format!("{number:03}"),
            format!("{detail:04}"),
            format!("{label:04}"),
            format!("{statement:03}"),
            "000".into(),
        ]
    }
}

impl fmt::Display for ErrorLine {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.process.name(), self.cells().join(":"))
    }
}
