//! `tclc lsp`

use crate::ui::console::Stop;
use lsp_server::{Connection, Message};
use tclc::{
    base::source::Disk,
    tools::lsp::{Server, capabilities},
};

pub fn run() -> Result<(), Stop> {
    let (connection, threads) = Connection::stdio();
    let served = serve(&connection);
    drop(connection);
    served.map_err(|error| {
        Stop::Usage(format!(
            "the editor has broken off: {error}; `tclc lsp` is for editors to start"
        ))
    })?;
    threads
        .join()
        .map_err(|error| Stop::Usage(format!("cannot talk to the editor: {error}")))
}

fn serve(connection: &Connection) -> Result<(), Box<dyn std::error::Error>> {
    let (id, _) = connection.initialize_start()?;
    connection.initialize_finish(id, capabilities())?;
    let mut server = Server::new(&Disk);
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => return Ok(()),
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(notification) if notification.method == "exit" => break,
            Message::Notification(notification) => server.notify(notification),
            Message::Response(_) => {}
        }
        // While more is waiting, its findings would be out of date at once.
        if connection.receiver.is_empty() {
            server
                .diagnostics()
                .into_iter()
                .try_for_each(|message| connection.sender.send(message))?;
        }
    }
    Err("it did not ask for a shutdown".into())
}
