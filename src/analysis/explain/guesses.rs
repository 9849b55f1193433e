//! The names of assumptions and quirks, which `tclc probe` prints.

use super::Page;
use crate::terminal::{Quirk, assumptions};

pub fn assumption_page(name: &str) -> Option<Page> {
    let assumption = assumptions::named(name)?;
    let page = Page::new(format!("Assumption `{name}`")).text(assumption.text);
    Some(page.text("The manual does not confirm this, so a real terminal may differ."))
}

pub fn quirk_page(name: &str) -> Option<Page> {
    let quirk = Quirk::ALL.iter().find(|it| it.name() == name)?;
    let page = Page::new(format!("Quirk `{name}`")).text(quirk.text());
    Some(page.text(format!(
        "This is a way in which a terminal may differ from tclc's assumptions. `--quirk {name}` makes the simulator behave so."
    )))
}
