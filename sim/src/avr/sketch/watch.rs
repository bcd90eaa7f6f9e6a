//! Judges all that a sketch does: its calls of the library, the frames on its serial ports, and its restarts.
//!
//! With an ELF file, the signatures are those that the library passes to `write`, and the ports are held to them.
//! Otherwise the signatures are the frames on the ports.

use mumhors_keys::open_frame;

use super::audit::{Audit, Break};
use super::calls::{BEGIN, Call, Calls, SEND, Step};
use super::cuts::{Cuts, Progress};
use super::delivery::{Delivery, START_BYTES};
use super::echo::{Form, OPENING_BYTES, Opening, Tail};
use super::faults::Faults;
use super::line::{Line, Stretch};
use super::program::Program;
use crate::Result;
use crate::avr::machine::{Event, Happening, Machine};
use crate::avr::{CutPlaces, DeviceSetting, Fault, Restart, Tear};

/// The C header's `MUMHORS_EEPROM_BYTES`.
const LIBRARY_EEPROM_BYTES: usize = 160;
const MOST_PORTS: usize = 4;
/// A call or a frame has stalled once it has taken a second, and so many times as long as any that ended.
const STALLED_AFTER: u64 = 10;

pub(super) struct Watch<'a> {
    program: &'a Program,
    clock_hz: u64,
    lines: [Line; MOST_PORTS],
    opening: Opening,
    tails: [Tail; MOST_PORTS],
    packets: BarePackets,
    /// When a signature first left a port garbled, how, and how many did.
    garbled: Option<(u64, Fault, u64)>,
    /// A signature has left a port in a form that can be read back.
    has_sound_copy: bool,
    /// Without the library's calls: a write to its EEPROM or a byte of a frame has begun a signature.
    is_signing: bool,
    /// The most ticks that a signature or a frame took.
    longest: Option<u64>,
    pub(super) calls: Calls,
    pub(super) delivery: Delivery,
    pub(super) audit: Option<Audit>,
    pub(super) cuts: Cuts,
    pub(super) faults: Faults,
    pub(super) counts: Counts,
    pub(super) setting: Option<DeviceSetting>,
}

/// What `mumhors_sign` has written since the last start, against what has left the ports.
#[derive(Default)]
struct BarePackets {
    is_last_opening_theirs: bool,
    /// The port on which a bare packet was first seen ungarbled, and the time in ticks.
    seen: Option<(usize, u64)>,
    written: u64,
    sent: [u64; MOST_PORTS],
}

#[derive(Default)]
pub(super) struct Counts {
    pub(super) cuts: CutPlaces,
    pub(super) resets: u64,
    pub(super) frames_made: u64,
    pub(super) frames_damaged: u64,
    /// The time in ticks at which the last signature was finished.
    pub(super) last_frame_at: Option<u64>,
}

impl<'a> Watch<'a> {
    pub(super) fn new(
        program: &'a Program,
        clock_hz: u64,
        calls: Calls,
        audit: Option<Audit>,
        cuts: Cuts,
    ) -> Self {
        Self {
            program,
            clock_hz,
            lines: Default::default(),
            opening: Opening::default(),
            tails: Default::default(),
            packets: BarePackets::default(),
            garbled: None,
            has_sound_copy: false,
            is_signing: false,
            longest: None,
            calls,
            delivery: Delivery::default(),
            audit,
            cuts,
            faults: Faults::new(clock_hz),
            counts: Counts::default(),
            setting: None,
        }
    }

    pub(super) fn at_breakpoint(&mut self, address: u32, machine: &mut Machine) -> Result<()> {
        let (mut steps, now) = (Vec::new(), machine.now());
        self.calls.at_breakpoint(address, machine, &mut steps);
        for step in steps {
            match (step, self.calls.innermost()) {
                (Step::Returned { call, error }, _) => self.note_return(&call, error, now)?,
                (Step::Began, Some(&Call { function: BEGIN, argument, .. })) => {
                    self.note_begin(argument as u16, now)
                }
                (Step::Began, _) => self.cuts.note(Progress::Began, now),
                (Step::Wrote, Some(Call { function: SEND, written, .. }))
                    if written.len() == 1 + START_BYTES =>
                {
                    self.delivery.note_start(*written.last_chunk().expect("it is long enough"));
                    self.cuts.note(Progress::Byte, now);
                }
                (Step::Wrote, Some(call)) if call.written.len() == OPENING_BYTES => {
                    self.opening = Opening::of(&call.written);
                    self.packets.is_last_opening_theirs = call.function != SEND;
                    self.cuts.note(Progress::Byte, now);
                }
                (Step::Wrote, _) => self.cuts.note(Progress::Byte, now),
            }
        }
        Ok(())
    }

    fn note_begin(&mut self, key_address: u16, now: u64) {
        let Some(setting) = self.program.setting_at(key_address) else { return };
        self.setting = Some(setting);
        if let Some(audit) = &mut self.audit {
            audit.note_break(Break::Restart);
            if self.program.pads_at(key_address) != Some(audit.pads()) {
                self.faults.add(now, Fault::OtherKeyPair);
            }
        }
    }

    fn note_return(&mut self, call: &Call, error: u8, now: u64) -> Result<()> {
        let Call { function, interrupt_depth, .. } = *call;
        if error != 0 {
            self.faults.add(
                now,
                Fault::LibraryError { function, code: error, is_in_interrupt: interrupt_depth > 0 },
            );
        } else if function != BEGIN {
            let content = content_of(call);
            if function == SEND {
                self.delivery.note_made(&content, call.argument, now);
            } else if self.packets.is_last_opening_theirs {
                self.packets.written += call.written.len() as u64;
            }
            self.longest = self.longest.max(Some(now - call.began_at));
            self.note_signature(&content, now)?;
        }
        Ok(())
    }

    fn note_signature(&mut self, content: &[u8], now: u64) -> Result<()> {
        self.counts.frames_made += 1;
        self.counts.last_frame_at = Some(now);
        self.cuts.note(Progress::Finished, now);
        self.audit.as_mut().map_or(Ok(()), |audit| audit.verify(content, now, &mut self.faults))
    }

    pub(super) fn note(&mut self, Event { at, what }: Event, machine: &mut Machine) -> Result<()> {
        match what {
            Happening::Sent { port, byte } => self.note_byte(port, byte, at)?,
            Happening::Torn { port, cause, .. } => match self.break_off_frame(port, at) {
                true => self.faults.add(at, Fault::Damaged { port, cause: Some(cause) }),
                false if cause == Tear::Sleep => {
                    self.faults.add(at, Fault::SleptWhileSending { port })
                }
                false => {}
            },
            Happening::SentWithoutClock { port } => {
                self.faults.add(at, Fault::SentWithoutClock { port })
            }
            Happening::EepromWrite { cell } if cell >= LIBRARY_EEPROM_BYTES => {}
            Happening::EepromWrite { cell }
                if self.calls.is_on() && !self.calls.is_in_library(machine) =>
            {
                self.faults.add(at, Fault::StrayWrite { cell });
            }
            Happening::EepromWrite { .. } => {
                self.note_sign_of_signing(at);
                self.cuts.note(Progress::Writes(machine.eeprom().write_ticks), at);
            }
            Happening::Overflow(into) => self.faults.add(at, Fault::StackOverflow(into)),
            Happening::Restarted(cause) => self.note_restart(cause, at, machine),
            Happening::Crashed { address } => self.faults.add(at, Fault::Crashed { address }),
        }
        Ok(())
    }

    fn note_sign_of_signing(&mut self, now: u64) {
        if !self.calls.is_on() && !std::mem::replace(&mut self.is_signing, true) {
            self.cuts.note(Progress::Began, now);
        }
    }

    fn note_byte(&mut self, port: usize, byte: u8, now: u64) -> Result<()> {
        self.packets.sent[port] += 1;
        match self.tails[port].push(byte, &self.opening) {
            Some(Form::Garbled(how)) => {
                self.garbled.get_or_insert((now, Fault::Garbled { port, how }, 0)).2 += 1;
            }
            Some(Form::Raw) if self.packets.is_last_opening_theirs => {
                self.packets.seen.get_or_insert((port, now));
                self.has_sound_copy = true;
            }
            form => self.has_sound_copy |= form.is_some(),
        }
        let Some(stretch) = self.lines[port].push(byte, now) else {
            if !self.calls.is_on() && self.lines[port].open().is_some() {
                self.note_sign_of_signing(now);
                self.cuts.note(Progress::Byte, now);
            }
            return Ok(());
        };
        let (content, is_whole) = stretch.content();
        self.is_signing = false;
        if is_whole {
            self.longest = self.longest.max(Some(now - stretch.began_at));
            if self.delivery.note_sent(&content) && !self.calls.is_on() {
                self.note_signature(&content, now)?;
            }
        } else if self.is_frame(&stretch) {
            self.note_damaged(&stretch, now);
            self.faults.add(stretch.began_at, Fault::Damaged { port, cause: None });
        }
        Ok(())
    }

    /// Whether a stretch that is not whole was meant as a frame. A sketch's own data may begin as one does.
    fn is_frame(&self, stretch: &Stretch) -> bool {
        match self.calls.is_on() {
            true => self.delivery.begins_as_one_of_ours(&stretch.bytes),
            false => {
                stretch.has_own_start && (self.audit.is_some() || self.delivery.frames_sent() > 0)
            }
        }
    }

    fn note_damaged(&mut self, stretch: &Stretch, now: u64) {
        self.counts.frames_damaged += 1;
        self.delivery.note_damaged();
        self.overhear(stretch, now);
    }

    /// Gives the audit a torn frame from a line. That is not needed if the library's calls are
    /// followed, since its own bytes show more.
    fn overhear(&mut self, stretch: &Stretch, now: u64) {
        if let Some(audit) = self.audit.as_mut().filter(|_| !self.calls.is_on()) {
            audit.overhear_torn(&stretch.content().0, self.faults.seconds(now));
        }
    }

    /// Counts the frame that is on this port's line as damaged, and returns whether there was one.
    fn break_off_frame(&mut self, port: usize, now: u64) -> bool {
        let frame = self.lines[port].break_off().filter(|stretch| self.is_frame(stretch));
        self.is_signing &= frame.is_none();
        frame.inspect(|frame| self.note_damaged(frame, now)).is_some()
    }

    fn note_restart(&mut self, cause: Restart, now: u64, machine: &mut Machine) {
        self.counts.resets += 1;
        let call = self.abandon_call(now, machine, Break::Restart);
        let ports: Vec<usize> =
            (0..MOST_PORTS).filter(|&port| self.break_off_frame(port, now)).collect();
        let is_never_meant = matches!(
            cause,
            Restart::NoHandler { .. } | Restart::Watchdog { was_left_on: true, .. }
        );
        let fault = match (call, ports.first()) {
            _ if is_never_meant => Fault::Restart(cause),
            (Some(call), _) => Fault::RestartInCall { function: call.function, cause },
            (None, Some(&port)) => Fault::RestartInFrame { port, cause },
            (None, None) => return,
        };
        self.faults.add(now, fault);
    }

    fn abandon_call(&mut self, now: u64, machine: &mut Machine, kind: Break) -> Option<Call> {
        let call = self.calls.abandon(machine);
        // One-time keys cannot be compressed, and no more of them can wait than the RAM holds.
        let BarePackets { seen, written, sent, .. } = std::mem::take(&mut self.packets);
        let ram_bytes = u64::from(self.program.image.mcu.facts().ram_bytes);
        if let Some((port, at)) = seen.filter(|&(port, _)| written > sent[port] + ram_bytes) {
            self.faults.add(at, Fault::BytesDropped { port, written, sent: sent[port] });
        }
        self.is_signing = false;
        if let Some(audit) = &mut self.audit {
            audit.note_break(kind);
            call.iter()
                .for_each(|call| audit.overhear_torn(&content_of(call), self.faults.seconds(now)));
        }
        call
    }

    /// Decides, at the end of the simulation, whether garbled signatures are a fault. They may be
    /// only for debugging, so they are a fault only if the sketch has no other link.
    pub(super) fn judge_garbled(&mut self, writes_to_other_outputs: u64) {
        /// The fewest writes that another link would take for one signature, since no signature has fewer bytes.
        const FEWEST_BYTES: u64 = 36;
        let Some((first, fault, times)) = self.garbled.take() else { return };
        if !self.has_sound_copy && writes_to_other_outputs < FEWEST_BYTES * times {
            self.counts.frames_damaged += times;
            self.faults.add_at(self.faults.seconds(first), fault, times);
        }
    }

    /// Counts a cut under what the sketch is doing. Call it just before the power is cut.
    pub(super) fn count_cut(&mut self, machine: &mut Machine) {
        let (now, places, call) = (machine.now(), &mut self.counts.cuts, self.calls.outermost());
        let is_on_a_line = self.lines.iter().any(|line| line.open().is_some());
        *match call {
            _ if machine.eeprom().is_writing(now) => &mut places.writing,
            Some(Call { function: BEGIN, .. }) => &mut places.starting,
            Some(call) if call.written.is_empty() => &mut places.signing,
            Some(_) => &mut places.sending,
            None if is_on_a_line => &mut places.sending,
            None if self.is_signing => &mut places.signing,
            None if self.cuts.is_quick => &mut places.starting,
            None => &mut places.elsewhere,
        } += 1;
        self.cuts.note_cut();
    }

    /// The power is off, by a cut or since the simulation ends. That may break off a frame, but not one that had
    /// stalled long before.
    pub(super) fn note_power_off(&mut self, machine: &mut Machine) {
        let now = machine.now();
        let patience = self.longest.map(|longest| self.clock_hz.max(STALLED_AFTER * longest));
        let has_stalled = |since: u64| patience.is_some_and(|patience| now - since > patience);
        let stalled_call = self
            .abandon_call(now, machine, Break::PowerCut)
            .filter(|call| has_stalled(call.began_at));
        if let Some(Call { function, began_at, .. }) = stalled_call {
            self.faults.add(began_at, Fault::Stalled { function });
        }
        for port in 0..MOST_PORTS {
            let Some(stretch) = self.lines[port].break_off() else { continue };
            if has_stalled(stretch.began_at) && self.is_frame(&stretch) {
                self.note_damaged(&stretch, now);
                if stalled_call.is_none() {
                    self.faults.add(stretch.began_at, Fault::Unended { port });
                }
            } else {
                self.overhear(&stretch, now);
            }
        }
        let ram_bytes = self.program.image.mcu.facts().ram_bytes as usize;
        if let Some((first, count)) = self.delivery.take_lost(ram_bytes) {
            self.counts.frames_damaged += count;
            self.faults.add_at(self.faults.seconds(first), Fault::NeverSent, count);
        }
    }
}

/// The message and the packet, as far as the call has written them.
fn content_of(call: &Call) -> Vec<u8> {
    if call.function != SEND {
        return [&call.message[..], &call.written].concat();
    }
    let mut stretches = call.written.split(|&byte| byte == mumhors_scheme::frame_bytes::END);
    stretches.find_map(open_frame).unwrap_or_default().0
}

#[cfg(test)]
mod tests {
    use mumhors_protocol::built::ARDUINO_LIBRARY;

    use super::*;

    #[test]
    fn the_librarys_part_of_the_eeprom_is_that_of_its_header() {
        let line = format!("#define MUMHORS_EEPROM_BYTES {LIBRARY_EEPROM_BYTES}");
        let (_, header) = ARDUINO_LIBRARY.iter().find(|(path, _)| path.ends_with(".h")).unwrap();
        assert!(header.lines().any(|it| it == line));
    }
}
