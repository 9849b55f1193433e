//! `tclc man`: a page for each subcommand from its flags, and one for each format from its docs.

mod markdown;

use crate::{
    cli::{self, Cli},
    ui::console::{self, Stop},
};
use clap::{Command, CommandFactory};
use clap_mangen::Man;
use markdown::{escaped, roff};
use std::io;
use tclc::base::text::plural;

/// The name, the section, what it is about, and the text.
const DOCS: [(&str, u8, &str, &str); 3] = [
    (
        "tclc-language",
        7,
        "record files and symbolic source",
        include_str!("../../../../docs/language.md"),
    ),
    (
        "tclc-image",
        5,
        "the format of .tcb files",
        include_str!("../../../../docs/image-format.md"),
    ),
    (
        "tclc-project",
        5,
        "tclc.toml, which describes a project",
        include_str!("../../../../docs/projects.md"),
    ),
];
const COMMANDS: &str = include_str!("../../../../docs/commands.md");

struct Page {
    file: String,
    text: String,
}

fn head(name: &str, section: u8, about: &str) -> String {
    let (title, version) = (name.to_uppercase(), env!("CARGO_PKG_VERSION"));
    format!(
        ".TH {title} {section} \"\" \"tclc {version}\"\n.SH NAME\n{name} \\- {}\n",
        escaped(about)
    )
}

fn see_also(own: &str) -> String {
    let others = [("tclc", 1)]
        .into_iter()
        .chain(DOCS.map(|doc| (doc.0, doc.1)))
        .filter(|page| page.0 != own);
    let lines: Vec<_> = others
        .map(|(name, section)| format!(".BR {name} ({section})"))
        .collect();
    format!(".SH SEE ALSO\n{}\n", lines.join(",\n"))
}

fn command_pages(command: &Command, pages: &mut Vec<Page>) -> io::Result<()> {
    let (name, man) = (
        command.get_display_name().unwrap_or(command.get_name()),
        Man::new(command.clone()),
    );
    let mut text = head(
        name,
        1,
        &command.get_about().unwrap_or_default().to_string(),
    )
    .into_bytes();
    man.render_synopsis_section(&mut text)?;
    if command.get_long_about().is_some() {
        man.render_description_section(&mut text)?;
    }
    man.render_options_section(&mut text)?;
    if command.has_subcommands() {
        man.render_subcommands_section(&mut text)?;
    }
    let mut text = String::from_utf8_lossy(&text).replace(".br\n\n.br\n", ".sp\n");
    if name == "tclc" {
        // What holds for all commands follows their table.
        text += &roff(
            COMMANDS
                .find("\n## ")
                .map_or("", |start| &COMMANDS[start..]),
        );
    }
    text += ".SH EXAMPLES\n.nf\n";
    let examples = command.get_after_help().unwrap_or_default().to_string();
    text.extend(
        examples
            .lines()
            .skip(1)
            .map(|line| escaped(line.trim()) + "\n"),
    );
    pages.push(Page {
        file: format!("{name}.1"),
        text: text + ".fi\n" + &see_also(name),
    });
    command
        .get_subcommands()
        .try_for_each(|inner| command_pages(inner, pages))
}

pub fn run(arguments: &cli::Man) -> Result<(), Stop> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let mut pages = Vec::new();
    command_pages(&command, &mut pages)
        .map_err(|error| Stop::Usage(format!("cannot make the pages: {error}")))?;
    pages.extend(DOCS.map(|(name, section, about, text)| Page {
        file: format!("{name}.{section}"),
        text: head(name, section, about) + &roff(text) + &see_also(name),
    }));
    // `man` looks for `tclc.1` in a directory `man1`.
    let section_of =
        |page: &Page| format!("man{}", page.file.rsplit('.').next().unwrap_or_default());
    let paths: Vec<_> = pages
        .iter()
        .map(|page| arguments.directory.join(section_of(page)).join(&page.file))
        .collect();
    let outputs: Vec<_> = paths
        .iter()
        .zip(&pages)
        .map(|(path, page)| (&**path, page.text.as_bytes()))
        .collect();
    console::write_outputs(&outputs, &[])?;
    console::note(format!(
        "wrote {} into {}",
        plural(pages.len(), "page"),
        arguments.directory.display()
    ));
    Ok(())
}
