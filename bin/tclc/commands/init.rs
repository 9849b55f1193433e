//! `tclc init`

use crate::{
    cli,
    ui::console::{self, Stop},
};
use tclc::base::text::table;

struct Template {
    name: &'static str,
    purpose: &'static str,
    text: &'static str,
}

const IGNORE_LIST: &str = ".gitignore";

const TEMPLATES: [Template; 5] = [
    Template {
        name: "tclc.toml",
        purpose: "the sources, the model and the terminals",
        text: include_str!("template/tclc.toml"),
    },
    Template {
        name: "main.tcs",
        purpose: "the program",
        text: include_str!("template/main.tcs"),
    },
    Template {
        name: "tests/main.scenario",
        purpose: "its tests",
        text: include_str!("template/main.scenario"),
    },
    Template {
        name: "Makefile",
        purpose: "only needed if you use make",
        text: include_str!("template/Makefile"),
    },
    Template {
        name: IGNORE_LIST,
        purpose: "only needed if you use Git",
        text: "/build\n/.tclc\n",
    },
];

pub fn run(arguments: &cli::Init) -> Result<(), Stop> {
    let (mut files, mut listing) = (Vec::new(), Vec::new());
    for template in TEMPLATES {
        let path = arguments.directory.join(template.name);
        // A repository has its own list of what to ignore.
        if template.name == IGNORE_LIST && path.exists() {
            continue;
        }
        if path.symlink_metadata().is_ok() {
            return Err(Stop::Usage(format!(
                "{} exists already, so nothing was written; name a new directory",
                path.display()
            )));
        }
        files.push((path, template.text.as_bytes()));
        listing.push(vec![template.name.to_owned(), template.purpose.to_owned()]);
    }
    let outputs: Vec<_> = files
        .iter()
        .map(|(path, text)| (path.as_path(), *text))
        .collect();
    console::write_outputs(&outputs, &[])?;
    console::note(format!(
        "created a project in {}",
        arguments.directory.display()
    ));
    for line in table(listing).lines() {
        console::note(line);
    }
    console::note("In that directory, try `tclc test` and `tclc sim`.");
    Ok(())
}
