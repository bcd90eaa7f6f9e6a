//! Finding a board among the serial ports.

use serialport::{SerialPortInfo, SerialPortType};

use super::Mcu;
use crate::{Error, ErrorKind};

/// Arduino's USB vendor ids, from its `boards.txt`.
const ARDUINO: [u16; 2] = [0x2341, 0x2a03];

const LINUX_PORTS: &str = "/sys/class/tty";

/// The port of the one Arduino Mega 2560 that is plugged in. The error lists the ports that there are.
///
/// # Errors
/// If the ports cannot be listed, or there is not exactly one such board.
pub fn find_port() -> crate::Result<String> {
    find_board(Mcu::default())
}

/// [`find_port`] for the Arduino that has this chip.
///
/// # Errors
/// As [`find_port`].
pub fn find_board(mcu: Mcu) -> crate::Result<String> {
    try_find_board(mcu).map_err(Error::released)
}

/// [`find_board`], with the kind of a failure as data.
#[doc(hidden)]
pub fn try_find_board(mcu: Mcu) -> crate::Result<String> {
    let unlisted = |cause: String| {
        Error::particular(ErrorKind::PortNotNamed, format!("cannot list the serial ports: {cause}"))
    };
    // serialport panics without this directory, which a container may not have.
    if cfg!(target_os = "linux") {
        std::fs::read_dir(LINUX_PORTS)
            .map_err(|cause| unlisted(format!("{LINUX_PORTS}: {cause}")))?;
    }
    let ports = serialport::available_ports().map_err(|cause| unlisted(cause.to_string()))?;
    choose(ports, mcu)
}

fn choose(mut ports: Vec<SerialPortInfo>, mcu: Mcu) -> crate::Result<String> {
    // macOS lists each port twice, and its /dev/tty. one waits for a carrier.
    ports.retain(|port| !port.port_name.starts_with("/dev/tty."));
    ports.sort_by(|a, b| a.port_name.cmp(&b.port_name));
    let (boards, others): (Vec<_>, Vec<_>) = ports.iter().partition(|port| has(port, mcu));
    let listed =
        |ports: &[&SerialPortInfo]| ports.iter().map(describe).collect::<Vec<_>>().join(", ");
    let unnamed = |cause| Err(Error::particular(ErrorKind::PortNotNamed, cause));
    match (&boards[..], &others[..]) {
        ([board], _) => Ok(board.port_name.clone()),
        ([], []) => Err(Error::Request("found no serial port; plug the board in, with a cable that carries data, and pass it through if this is a virtual machine".into())),
        ([], _) => unnamed(format!(
            "found no {} by its USB ids. A clone has other ids, so it may be one of these: {}",
            mcu.facts().board,
            listed(&others)
        )),
        _ => unnamed(format!("found several boards: {}", listed(&boards))),
    }
}

fn has(port: &SerialPortInfo, mcu: Mcu) -> bool {
    matches!(&port.port_type, SerialPortType::UsbPort(usb) if ARDUINO.contains(&usb.vid) && mcu.facts().usb_products.contains(&usb.pid))
}

fn describe(port: &&SerialPortInfo) -> String {
    let kind = match &port.port_type {
        SerialPortType::UsbPort(usb) => {
            let product = usb.product.as_deref().unwrap_or_default().escape_debug();
            format!("USB {:04x}:{:04x} {product}", usb.vid, usb.pid)
        }
        _ => "not USB".into(),
    };
    format!("{} ({})", port.port_name, kind.trim_end())
}

#[cfg(test)]
mod tests {
    use serialport::UsbPortInfo;

    use super::*;

    fn chosen(ports: &[(&str, u16, u16)]) -> Result<String, String> {
        chosen_for(Mcu::Atmega2560, ports)
    }

    fn chosen_for(mcu: Mcu, ports: &[(&str, u16, u16)]) -> Result<String, String> {
        let port = |&(name, vid, pid): &(&str, _, _)| {
            let usb =
                UsbPortInfo { vid, pid, serial_number: None, manufacturer: None, product: None };
            SerialPortInfo { port_name: name.into(), port_type: SerialPortType::UsbPort(usb) }
        };
        choose(ports.iter().map(port).collect(), mcu).map_err(|error| error.to_string())
    }

    #[test]
    fn only_a_single_board_with_that_chip_is_chosen() {
        let (uno, clone) = (("uno", 0x2341, 0x0043), ("clone", 0x1a86, 0x7523));
        let mega = |name| (name, 0x2341, 0x0042);
        assert_eq!(chosen(&[uno, mega("mega"), clone]).unwrap(), "mega");
        assert_eq!(chosen(&[mega("/dev/tty.usb1"), mega("/dev/cu.usb1")]).unwrap(), "/dev/cu.usb1");
        assert_eq!(chosen_for(Mcu::Atmega328p, &[uno, mega("mega"), clone]).unwrap(), "uno");
        let none = chosen(&[uno, clone]).unwrap_err();
        assert!(none.contains(": clone (USB 1a86:7523), uno (USB 2341:0043);"), "{none}");
        assert!(chosen(&[mega("a"), mega("b")]).unwrap_err().contains("several"));
        assert!(chosen(&[]).unwrap_err().contains("no serial port"));
    }
}
