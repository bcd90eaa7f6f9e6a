//! Follows the library's functions in a sketch, from each one's first instruction to its return, and takes the
//! bytes that they pass to the sketch's `write`.

use crate::avr::CallTally;
use crate::avr::machine::Machine;

/// The index of `mumhors_begin` in [`crate::avr::SketchTally::FUNCTIONS`]. `SEND` is that of `mumhors_send`.
pub(super) const BEGIN: usize = 0;
pub(super) const SEND: usize = 2;

/// avr-gcc passes the first three arguments in these pairs of registers, and returns a result in the first.
const ARGUMENTS: [usize; 3] = [24, 22, 20];

/// Where a function will return to, and with which stack pointer.
#[derive(Clone, Copy, PartialEq)]
struct Return {
    address: u32,
    stack_pointer: u16,
}

/// A call of one of the library's functions.
pub(super) struct Call {
    pub(super) function: usize,
    /// The time in ticks at which the call began.
    pub(super) began_at: u64,
    /// The address of the sketch's `write`, or for `mumhors_begin` that of the key.
    pub(super) argument: u32,
    pub(super) message: Vec<u8>,
    pub(super) written: Vec<u8>,
    pub(super) interrupt_depth: u32,
    began_in_cycle: u64,
    to: Return,
    /// Where the call of `write` that is running returns to.
    in_write: Option<Return>,
    lowest_stack_pointer: u16,
}

/// What a breakpoint has shown.
pub(super) enum Step {
    Began,
    Wrote,
    Returned { call: Call, error: u8 },
}

pub(super) struct Calls {
    addresses: [Option<u32>; 3],
    return_address_bytes: u16,
    /// The calls that have begun and not returned, with the innermost last. An interrupt, or
    /// `write` itself, can begin a second one.
    running: Vec<Call>,
    pub(super) tallies: [CallTally; 3],
}

impl Calls {
    /// Sets a breakpoint at each of the library's functions. A program that has neither function
    /// that signs is not followed at all.
    pub(super) fn new(
        mut addresses: [Option<u32>; 3],
        return_address_bytes: u8,
        machine: &mut Machine,
    ) -> Self {
        if addresses[BEGIN + 1..].iter().all(Option::is_none) {
            addresses = [None; 3];
        }
        addresses.iter().flatten().for_each(|&address| machine.add_breakpoint(address));
        let return_address_bytes = return_address_bytes.into();
        Self { addresses, return_address_bytes, running: Vec::new(), tallies: Default::default() }
    }

    pub(super) fn is_on(&self) -> bool {
        self.addresses.iter().any(Option::is_some)
    }

    pub(super) fn outermost(&self) -> Option<&Call> {
        self.running.first()
    }

    pub(super) fn innermost(&self) -> Option<&Call> {
        self.running.last()
    }

    /// Whether the library's own code is running, and not the sketch's `write` or an interrupt's handler.
    pub(super) fn is_in_library(&self, machine: &mut Machine) -> bool {
        let depth = machine.stack().interrupt_depth;
        self.innermost()
            .is_some_and(|call| call.in_write.is_none() && call.interrupt_depth == depth)
    }

    /// Forgets the running calls, since the chip has started over. Returns the outermost one, which is not tallied.
    pub(super) fn abandon(&mut self, machine: &mut Machine) -> Option<Call> {
        self.running.iter().for_each(|call| call.remove_breakpoints(machine));
        self.running.drain(..).next()
    }

    /// Adds what this breakpoint shows to `steps`. One address can show several, as where a call
    /// returns to the start of another.
    pub(super) fn at_breakpoint(
        &mut self,
        address: u32,
        machine: &mut Machine,
        steps: &mut Vec<Step>,
    ) {
        let here = Return { address, stack_pointer: machine.stack_pointer() };
        let lowest = machine.stack().take_lowest().unwrap_or(u16::MAX);
        for call in &mut self.running {
            call.lowest_stack_pointer = call.lowest_stack_pointer.min(lowest);
        }
        if let Some(call) = self.running.pop_if(|call| call.to == here) {
            steps.push(self.finish(call, machine));
        }
        let is_in_library = self.is_in_library(machine);
        if let Some(call) = self.running.last_mut().filter(|call| call.function != BEGIN) {
            // Only one of the two breakpoints is set, since `write` may wait in a loop at its first instruction.
            if call.in_write.take_if(|to| *to == here).is_some() {
                machine.remove_breakpoint(address);
                machine.add_breakpoint(call.argument);
            } else if address == call.argument && is_in_library {
                call.written.push(machine.data()[ARGUMENTS[0]]);
                let to = *call.in_write.insert(return_of(machine, self.return_address_bytes));
                machine.remove_breakpoint(address);
                machine.add_breakpoint(to.address);
                steps.push(Step::Wrote);
            }
        }
        if let Some(function) = self.addresses.iter().position(|&entry| entry == Some(address)) {
            self.begin(function, machine);
            steps.push(Step::Began);
        }
    }

    fn begin(&mut self, function: usize, machine: &mut Machine) {
        let (to, data) = (return_of(machine, self.return_address_bytes), machine.data());
        let [first, length, write] =
            ARGUMENTS.map(|at| u16::from_le_bytes([data[at], data[at + 1]]));
        // A pointer to a function counts words.
        let (argument, message) = match function {
            BEGIN => (first.into(), Vec::new()),
            _ => (
                2 * u32::from(write),
                data.iter().copied().skip(first.into()).take(length.into()).collect(),
            ),
        };
        machine.add_breakpoint(to.address);
        if function != BEGIN {
            machine.add_breakpoint(argument);
        }
        self.running.push(Call {
            function,
            began_at: machine.now(),
            argument,
            message,
            written: Vec::new(),
            interrupt_depth: machine.stack().interrupt_depth,
            began_in_cycle: machine.cycle(),
            to,
            in_write: None,
            lowest_stack_pointer: machine.stack_pointer(),
        });
    }

    fn finish(&mut self, call: Call, machine: &mut Machine) -> Step {
        call.remove_breakpoints(machine);
        let (tally, cycles) =
            (&mut self.tallies[call.function], machine.cycle() - call.began_in_cycle);
        let error = machine.data()[ARGUMENTS[0]];
        tally.calls += 1;
        tally.errors += u64::from(error != 0);
        tally.cycles += cycles;
        tally.most_cycles = tally.most_cycles.max(cycles);
        tally.stack_bytes = tally
            .stack_bytes
            .max(call.to.stack_pointer.saturating_sub(call.lowest_stack_pointer).into());
        Step::Returned { call, error }
    }
}

impl Call {
    fn remove_breakpoints(&self, machine: &mut Machine) {
        machine.remove_breakpoint(self.to.address);
        if self.function != BEGIN {
            machine.remove_breakpoint(self.in_write.map_or(self.argument, |to| to.address));
        }
    }
}

/// Where a function that is at its first instruction will return to. That address is on top of the
/// stack, with the high byte first.
fn return_of(machine: &mut Machine, return_address_bytes: u16) -> Return {
    let top = machine.stack_pointer();
    let bytes = machine.data().iter().skip(usize::from(top) + 1).take(return_address_bytes.into());
    let word = bytes.fold(0, |word, &byte| word << 8 | u32::from(byte));
    Return { address: 2 * word, stack_pointer: top.wrapping_add(return_address_bytes) }
}
