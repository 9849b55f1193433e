//! The words of a scenario, for suggestions and for editors.

pub struct Usage {
    pub word: &'static str,
    pub example: &'static str,
    pub meaning: &'static str,
}

const fn usage(word: &'static str, example: &'static str, meaning: &'static str) -> Usage {
    Usage {
        word,
        example,
        meaning,
    }
}

/// What a line can start with.
#[rustfmt::skip]
pub const STEPS: &[Usage] = &[
    usage("program", "program main.tcs", "Names a file of the program under test."),
    usage("include", "include staff.scenario", "Includes the lines above the first test of another scenario."),
    usage("test", "test a badge is booked", "Starts a test, on a new terminal."),
    usage("repeat", "repeat 5", "Repeats the steps up to `end`."),
    usage("end", "end", "Closes a `repeat`."),
    usage("expect", "expect display 'Ready'", "Fails the test unless something holds."),
    usage("wait", "wait 1h 30m", "Lets time pass: ms, s, m, h or d."),
    usage("ack", "ack", "Acknowledges what the terminal has sent last."),
    usage("collect", "collect", "Acknowledges all bookings, one after the other."),
    usage("online", "online", "Connects the host."),
    usage("offline", "offline", "Disconnects the host."),
    usage("time", "time 2026-03-02 07:58", "Sets the terminal's clock."),
    usage("station", "station 3", "Attaches an LBus station."),
    usage("press", "press F0", "Presses a function key, ENTER or CLEAR."),
    usage("type", "type '1234'", "Presses keys of the keypad."),
    usage("badge", "badge '00001234'", "Presents a badge. It takes `at`, `on`, `code` and `misread`."),
    usage("input", "input E0 high", "Sets a digital input high or low."),
    usage("send", "send 'J1'", "Sends a record as the host."),
    usage("channel", "channel B 'text'", "Sends bytes as the device on channel B, C or D."),
    usage("power", "power cut", "Switches the terminal off and on."),
    usage("table", "table staff staff.csv", "Makes a table equal to a CSV, XLSX or JSON file."),
    usage("screenshot", "screenshot idle.png", "Writes the display to a PNG file."),
];

/// What can follow `expect`, beside an output such as `O0 on` and a comparison such as `count = 3`.
#[rustfmt::skip]
pub const EXPECTATIONS: &[Usage] = &[
    usage("display", "expect display 'Ready'", "Some row of the display holds the text."),
    usage("row", "expect row 0 'Ready'", "The whole row is the text."),
    usage("picture", "expect picture idle.png", "The display has the pixels of a PNG file."),
    usage("record", "expect record '01[*'", "The next record for the host is this."),
    usage("no", "expect no record", "There is no record for the host, or with `display`, no row holds a text."),
    usage("channel", "expect channel B 'text'", "This went out on the channel since the last such check."),
    usage("waiting", "expect waiting 3", "This many bookings are in $4."),
    usage("collected", "expect collected 3", "This many bookings have been acknowledged."),
    usage("error", "expect error 235", "The step before raised this run-time error."),
    usage("ignored", "expect ignored", "The terminal ignored the last badge or keys."),
];

pub fn words(all: &[Usage]) -> Vec<&'static str> {
    all.iter().map(|usage| usage.word).collect()
}
