//! Provokes each failure that docs/connecting.md shows. A block names its own with `case=NAME`, or several with commas.

use super::{
    page::{Block, shows_real_output},
    reader::Reader,
};
use crate::support::{Folder, Host, Served};
use serialport::{SerialPort, TTYPort};
use socket2::{Domain, Socket, Type};
use std::{
    fs::Permissions,
    io::{Read, Write},
    net::{Shutdown, SocketAddr, TcpListener, TcpStream},
    os::unix::{fs::PermissionsExt, process::CommandExt},
    thread,
};

const PORT: &str = "/dev/ttyUSB0";
const ADDRESS: &str = "192.0.2.10:3001";
const LOGIN: &str = "K,'reader  Quokka7!',CV+133:K,'2',CV+132:";
const ENCRYPTION: &str = "K,'sixteen key byte',CV+160:K,'1',CV+159:";
const NOBODY: u32 = 65534;

#[test]
fn each_failure_has_the_message_that_the_page_shows() {
    shows_real_output("docs/connecting.md", |block| {
        let mut outputs = Vec::new();
        for case in block.attribute("case").unwrap().split(',') {
            let reader = Reader::new(Folder::with(&[]));
            outputs.push(if case.ends_with("-port") {
                on_a_serial_port(case, reader, block)
            } else {
                on_the_network(case, reader, block)
            });
        }
        outputs.dedup();
        assert_eq!(outputs.len(), 1, "these need a block each: {outputs:#?}");
        outputs.remove(0)
    });
}

fn on_a_serial_port(case: &str, mut reader: Reader, block: &Block) -> String {
    let (_terminals_end, hosts_end) = TTYPort::pair().unwrap();
    let path = hosts_end.name().unwrap();
    drop(hosts_end);
    reader.stand_in(PORT, &path);
    let _other_program;
    match case {
        "no-port" => reader.stand_in(PORT, &format!("{path}-unplugged")),
        "busy-port" => _other_program = serialport::new(&path, 9600).open().unwrap(),
        "silent-port" => {}
        "forbidden-port" => {
            std::fs::set_permissions(&path, Permissions::from_mode(0o000)).unwrap();
            // Root may open any port. Another user cannot always start a program that root has built.
            if rustix::process::geteuid().is_root() {
                let open_to_all = Permissions::from_mode(0o755);
                std::fs::set_permissions(reader.folder.path(""), open_to_all).unwrap();
                reader.prepare = |command| _ = command.uid(NOBODY);
                if reader.tclc().arg("--version").output().is_err() {
                    return block.body.clone();
                }
            }
        }
        _ => panic!("unknown case {case}"),
    }
    reader.follow(block)
}

fn on_the_network(case: &str, mut reader: Reader, block: &Block) -> String {
    if case == "refused" {
        // A port that is bound stays ours, but refuses each call.
        let socket = Socket::new(Domain::IPV4, Type::STREAM, None).unwrap();
        socket
            .bind(&SocketAddr::from(([127, 0, 0, 1], 0)).into())
            .unwrap();
        let address = socket.local_addr().unwrap().as_socket().unwrap();
        reader.stand_in(ADDRESS, &address.to_string());
        return reader.follow(block);
    }
    let terminal = match case {
        "other-host" | "seven-bits" => running(&reader.folder, "#0:S:"),
        "endless-loop" => running(&reader.folder, "#0:T1,@1:S:#1:@1:"),
        "encrypted" => set_up(&reader.folder, ENCRYPTION),
        _ => set_up(&reader.folder, LOGIN),
    };
    reader.stand_in(ADDRESS, &terminal.address);
    let mut other_host;
    match case {
        "other-host" => {
            other_host = Host::dial(&terminal.address);
            other_host.ask("PO,1");
        }
        "seven-bits" => {
            reader
                .folder
                .write("umlauts.tcl", "IR,S:\nD#0:K,'Grüße',D:S:\nI@0:\n");
            reader.stand_in(ADDRESS, &seven_bit_server(terminal.address.clone()));
        }
        "data-password" => reader.folder.write("password.txt", "reader"),
        "wrong-password" => reader.folder.write("password.txt", "wrong"),
        "locked" => {
            reader.folder.write("password.txt", "Quokka7!");
            let mut guesser = Host::dial(&terminal.address);
            while guesser.next().unwrap() != "LOCKED!" {
                guesser.send("wrong");
            }
        }
        _ => {}
    }
    reader.follow(block)
}

/// A device server that drops the top bit of each byte. Returns its address.
fn seven_bit_server(terminal: String) -> String {
    fn pass_on(mut from: &TcpStream, mut to: &TcpStream) {
        let mut byte = [0];
        while from.read_exact(&mut byte).is_ok() && to.write_all(&[byte[0] & 0x7F]).is_ok() {}
        let _may_be_closed = to.shutdown(Shutdown::Both);
    }
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    thread::spawn(move || {
        for host in listener.incoming() {
            let (host, line) = (host.unwrap(), TcpStream::connect(&terminal).unwrap());
            thread::scope(|scope| {
                scope.spawn(|| pass_on(&line, &host));
                pass_on(&host, &line);
            });
        }
    });
    address
}

fn running(folder: &Folder, program: &str) -> Served {
    folder.write("a.tcl", format!("IR,S:\nD{program}"));
    folder.serve("a.tcl --listen 127.0.0.1:0")
}

/// The program changes the set-up at its first start, and resets the terminal.
fn set_up(folder: &Folder, statements: &str) -> Served {
    running(
        folder,
        &format!("#0:P,P4,='1',@1:K,'1',P4:{statements}WR,$1,'R':#1:S:"),
    )
}
