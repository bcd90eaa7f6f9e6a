//! What is outside the chip: the inputs that are yet to come, and the bytes that are on their way in.

use std::collections::VecDeque;

use super::inputs::Input;
use super::layout::{Layout, Pin, pins};
use super::pins::{Drive, Pins};

/// The speed in baud at which bytes come to a port that is off. A port that is on gets them at its own speed.
const USUAL_BAUD: u64 = 9600;

/// What is outside the chip. Its time is in ticks of the chip's oscillator.
pub(super) struct World {
    hz: u64,
    coming: VecDeque<(u64, Input)>,
    senders: Vec<Sender>,
    /// Bytes that a serial port did not take, since it was off, asleep or full.
    pub(super) bytes_lost: u64,
}

/// The other end of a serial port.
struct Sender {
    pin: Pin,
    unsent: VecDeque<u8>,
    /// When the byte on the line ends, and the byte if the port was listening as it began.
    on_line: Option<(u64, Option<u8>)>,
}

/// The chip's end of the serial ports.
pub(super) trait Receivers {
    /// The ticks of a byte, and whether the port can hear one now. `None` if its receiver is off.
    fn listening(&self, port: usize) -> Option<(u64, bool)>;
    /// Offers a byte to a port, and returns whether the port took it.
    fn receive(&mut self, port: usize, byte: u8) -> bool;
}

impl World {
    /// Schedules the `inputs`, whose times are in seconds. A serial line that has any input is high
    /// while nothing is sent.
    pub(super) fn new(
        inputs: Vec<(f64, Input)>,
        hz: u64,
        layout: &Layout,
        chip_pins: &mut Pins,
    ) -> Self {
        let sender = |pin| Sender { pin, unsent: VecDeque::new(), on_line: None };
        let senders: Vec<_> = pins(layout.receive_pins).into_iter().map(sender).collect();
        for (_, input) in &inputs {
            if let Input::Serial(port, _) = input {
                chip_pins.drive(senders[*port].pin, Drive::Level(true), true);
            }
        }
        let coming = inputs
            .into_iter()
            .map(|(seconds, input)| ((seconds * hz as f64).round() as u64, input));
        Self { hz, coming: coming.collect(), senders, bytes_lost: 0 }
    }

    pub(super) fn due(&self) -> Option<u64> {
        let ends = self.senders.iter().filter_map(|sender| Some(sender.on_line?.0));
        ends.chain(self.coming.front().map(|(at, _)| *at)).min()
    }

    pub(super) fn inputs_left(&self) -> usize {
        self.coming.len()
    }

    /// Applies all inputs that are due by `now`. A serial byte holds its pin low from its start bit
    /// to its end, which is enough to wake a chip.
    pub(super) fn catch_up(
        &mut self,
        now: u64,
        has_clock: bool,
        pins: &mut Pins,
        ports: &mut impl Receivers,
    ) {
        while self.coming.front().is_some_and(|(at, _)| *at <= now) {
            match self.coming.pop_front().map(|(_, input)| input) {
                Some(Input::Pin(pin, drive)) => pins.drive(pin, drive, has_clock),
                Some(Input::Analog(input, drive)) => pins.drive_analog(input, drive, has_clock),
                Some(Input::Serial(port, bytes)) => self.senders[port].unsent.extend(bytes),
                None => {}
            }
        }
        for (port, sender) in self.senders.iter_mut().enumerate() {
            if let Some((_, heard)) = sender.on_line.take_if(|(end, _)| *end <= now) {
                let is_taken = heard.is_some_and(|byte| has_clock && ports.receive(port, byte));
                self.bytes_lost += u64::from(!is_taken);
                pins.drive(sender.pin, Drive::Level(true), has_clock);
            }
            if sender.on_line.is_none()
                && let Some(byte) = sender.unsent.pop_front()
            {
                let (ticks, can_hear) =
                    ports.listening(port).unwrap_or((10 * self.hz / USUAL_BAUD, false));
                sender.on_line = Some((now + ticks, (can_hear && has_clock).then_some(byte)));
                pins.drive(sender.pin, Drive::Level(false), has_clock);
            }
        }
    }
}
