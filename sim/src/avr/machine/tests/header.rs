//! A chip's registers and vectors by their names, from avr-libc. It shares nothing with our layout.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};

use crate::avr::Mcu;

pub(super) struct Header {
    /// Each 8-bit register's name, with its address and the bits that have names.
    pub(super) registers: BTreeMap<String, (u16, u8)>,
    vectors: BTreeMap<String, u8>,
}

impl Header {
    pub(super) fn of(mcu: Mcu) -> Self {
        let flags = ["-E", "-dD", "-include", "avr/io.h", "-x", "c", "-"];
        let mut gcc = Command::new("avr-gcc");
        let output =
            gcc.arg(format!("-mmcu={}", mcu.name())).args(flags).stdin(Stdio::null()).output();
        let text = String::from_utf8(output.expect("gcc-avr is installed").stdout).unwrap();

        let (mut header, mut last) =
            (Self { registers: BTreeMap::new(), vectors: BTreeMap::new() }, None);
        for line in text.lines() {
            let Some((name, value)) =
                line.strip_prefix("#define ").and_then(|rest| rest.split_once(' '))
            else {
                // A line that begins with # and a number starts another file.
                last = last.filter(|_| !line.starts_with("# ") || line.ends_with('"'));
                continue;
            };
            let value = value.replace(' ', "").to_lowercase();
            let address_after = |start: &str| {
                u16::from_str_radix(value.strip_prefix(start)?.strip_suffix(')')?, 16).ok()
            };
            if let Some(address) =
                address_after("_sfr_mem8(0x").or(address_after("_sfr_io8(0x").map(|io| io + 0x20))
            {
                header.registers.insert(name.into(), (address, 0));
                last = Some(name);
            } else if let Some(vector) = name.strip_suffix("_vect_num") {
                header.vectors.insert(vector.into(), value.parse().unwrap());
                last = None;
            } else if let (Some(register), Ok(bit @ 0..8)) = (last, value.parse::<u8>()) {
                header.registers.get_mut(register).unwrap().1 |= 1 << bit;
            }
        }
        header
    }

    pub(super) fn has(&self, register: &str) -> bool {
        self.registers.contains_key(register)
    }

    pub(super) fn at(&self, register: &str) -> u16 {
        self.registers.get(register).unwrap_or_else(|| panic!("no register {register}")).0
    }

    /// The number of the vector that has this name. The small chip's only serial port has no number in those names.
    pub(super) fn vector(&self, name: &str) -> u8 {
        self.vectors
            .get(name)
            .copied()
            .unwrap_or_else(|| self.vectors[&name.replace("USART0", "USART")])
    }
}
