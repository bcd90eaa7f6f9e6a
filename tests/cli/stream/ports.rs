//! Serial ports by any name, and bytes on them that make no frame.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};

use super::SEALED;
use crate::device::{frames, new_device};
use crate::harness::{Outcome, Scratch, pseudo_terminal, wait_until};

/// The port starts as a terminal does. This returns once the command has made it raw.
fn start_on(host_side: &File, command: &mut Command) -> Child {
    let mut mode = tcgetattr(host_side).unwrap();
    mode.local_modes |= LocalModes::ICANON;
    tcsetattr(host_side, OptionalActions::Now, &mode).unwrap();
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    wait_until(|| !tcgetattr(host_side).unwrap().local_modes.contains(LocalModes::ICANON));
    child
}

#[test]
fn a_port_that_is_in_use_is_refused_whatever_its_name() {
    let (scratch, (_board, host_side, port)) = (Scratch::new(), pseudo_terminal());
    new_device(&scratch, SEALED);
    host_side.lock().unwrap();
    std::os::unix::fs::symlink(&port, scratch.path("arduino")).unwrap();
    scratch.refuses("verify --public p --stream arduino", "close any serial monitor");
    let mut piped = scratch.command("verify --public p --stream -");
    Outcome::of(piped.stdin(File::open(&port).unwrap())).assert_failed(2, "serial monitor");

    // Nor does a name make a port.
    std::os::unix::fs::symlink("/dev/null", scratch.path("ttyUSB0")).unwrap();
    scratch.run("verify --public p --stream ttyUSB0").assert_failed(1, "no whole frame came");
}

#[test]
fn a_port_on_standard_input_is_read_raw() {
    let (scratch, (mut board, host_side, port)) = (Scratch::new(), pseudo_terminal());
    let sent = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"\r\x03\x11"]);
    let mut command = scratch.command("verify --public p --stream - --json");
    let mut child = start_on(&host_side, command.stdin(File::open(&port).unwrap()));
    board.write_all(&sent[0]).unwrap();
    let mut printed = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(printed.next().unwrap().unwrap().contains("\"0d0311\""));
    drop(board);
    assert!(child.wait().unwrap().success());
}

#[cfg(target_os = "linux")]
#[test]
fn the_users_own_terminal_is_no_stream_and_no_signature() {
    let (scratch, (_keyboard, _host_side, port)) = (Scratch::new(), pseudo_terminal());
    new_device(&scratch, SEALED);
    for name in ["-", "/dev/tty"] {
        let line = format!("setsid --wait --ctty \"$0\" verify --public p --stream {name} <{port}");
        scratch.shell(&line).assert_failed(2, "the terminal that you type on");
    }
    let mut single = scratch.command("verify --public p --raw --signature - p");
    Outcome::of(single.stdin(File::open(&port).unwrap())).assert_failed(2, "is a terminal");
}

#[test]
fn bytes_that_no_frame_ends_are_shown_while_the_port_is_open() {
    for (bytes, reason) in [
        (&b"Hello\r\n"[..], "text that is no frame: Hello"),
        (b"\x80\x00\xf8\x80", "bytes that are no frame"),
    ] {
        let (scratch, (mut board, host_side, port)) = (Scratch::new(), pseudo_terminal());
        let frame = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"slow"]).remove(0);
        let line = format!("verify --public p --stream {port} --baud 9600 --json");
        let mut child = start_on(&host_side, &mut scratch.command(&line));
        let mut printed = BufReader::new(child.stdout.take().unwrap()).lines();
        let mut notes = BufReader::new(child.stderr.take().unwrap()).lines();
        board.write_all(bytes).unwrap();
        assert!(printed.next().unwrap().unwrap().contains(reason));
        assert!(notes.next().unwrap().unwrap().contains("--baud 9600"));
        board.write_all(&frame).unwrap();
        assert!(printed.next().unwrap().unwrap().contains("accepted"));
        drop(board);
        assert!(child.wait().unwrap().success());
    }
}

/// The hint comes later than junk is shown, so the frame has waited long enough to be taken for junk.
#[test]
fn a_frame_that_pauses_is_not_cut_in_two() {
    let (scratch, (mut board, host_side, port)) = (Scratch::new(), pseudo_terminal());
    let frame = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"a line of text\n"]).remove(0);
    let line = format!("verify --public p --stream {port} --json");
    let mut child = start_on(&host_side, &mut scratch.command(&line));
    let mut notes = BufReader::new(child.stderr.take().unwrap()).lines();
    let mut printed = BufReader::new(child.stdout.take().unwrap()).lines();
    board.write_all(&frame[..17]).unwrap();
    assert!(notes.next().unwrap().unwrap().contains("--baud"));
    board.write_all(&frame[17..]).unwrap();
    assert!(printed.next().unwrap().unwrap().contains("accepted"));
    drop(board);
    assert!(child.wait().unwrap().success());
}
