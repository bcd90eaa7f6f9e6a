//! One straight-line AVR routine that runs a list of G, with its register allocation. It takes its
//! arguments and saves registers as a C function would.
//!
//! Y points at the 16 state words and Z at the message. r0 and r1 are scratch, r27 holds 16 for
//! multiplying, and r2 to r26 hold six state words and one spare byte.

const SIXTEEN: u8 = 27;
const SAVED: [u8; 18] = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 28, 29];
/// The furthest that `ldd` reaches, and `adiw` steps.
const REACH: i16 = 63;

/// One call of G.
pub(crate) struct Mix {
    /// Which words are its a, b, c and d.
    pub(crate) state: [usize; 4],
    /// Its two message words; `None` is known to be zero.
    pub(crate) message: [Option<u8>; 2],
}

/// Registers, least significant byte first.
type Word = [u8; 4];

pub(crate) struct Routine {
    text: String,
    free: Vec<u8>,
    held: [Option<Word>; 16],
    /// Where a word that has not been loaded yet is to be found, counting from the message.
    initial: [Option<u8>; 16],
    /// How far Z has moved from the message.
    z: i16,
}

macro_rules! emit {
    ($routine:expr, $($line:tt)*) => {{
        let line = format!($($line)*);
        $routine.text += &format!("    {line}\n");
    }};
}

impl Routine {
    /// `fn(state, message)`.
    pub(crate) fn in_place(mixes: &[Mix]) -> String {
        let mut routine = Self::begin();
        routine.run(mixes);
        (0..16).for_each(|word| routine.spill(word));
        routine.end()
    }

    /// `fn(scratch, message, digest)`. It starts from the state that lies `state_at` bytes after
    /// the message and leaves that as it is. `chain` is the chaining value to finish with.
    pub(crate) fn to_digest(mixes: &[Mix], state_at: u8, chain: [u32; 8]) -> String {
        let mut routine = Self::begin();
        emit!(routine, "push r20\n    push r21");
        routine.initial = std::array::from_fn(|word| Some(state_at + 4 * word as u8));
        routine.run(mixes);
        emit!(routine, "pop r31\n    pop r30");
        for (at, constant) in chain.iter().flat_map(|word| word.to_le_bytes()).enumerate() {
            emit!(routine, "ldi r{SIXTEEN}, {constant}");
            routine.fold_into_sixteen(at);
            emit!(routine, "st Z+, r{SIXTEEN}");
        }
        routine.end()
    }

    /// `fn(scratch, message)`. It starts from the state that lies `state_at` bytes after the message,
    /// and puts the next chaining value in the first half of that.
    pub(crate) fn chained(mixes: &[Mix], state_at: u8) -> String {
        let mut routine = Self::begin();
        routine.initial = std::array::from_fn(|word| Some(state_at + 4 * word as u8));
        routine.run(mixes);
        for at in 0..32 {
            let place = routine.reach(state_at + at);
            emit!(routine, "ldd r{SIXTEEN}, Z+{place}");
            routine.fold_into_sixteen(at.into());
            emit!(routine, "std Z+{place}, r{SIXTEEN}");
        }
        routine.end()
    }

    /// XORs in this byte of each half of the state. After the last G that register is free.
    fn fold_into_sixteen(&mut self, at: usize) {
        for from in [at, at + 32] {
            match self.held[from / 4] {
                Some(word) => emit!(self, "eor r{SIXTEEN}, r{}", word[from % 4]),
                None => emit!(self, "ldd r0, Y+{from}\n    eor r{SIXTEEN}, r0"),
            }
        }
    }

    fn begin() -> Self {
        let text = String::new();
        let mut routine = Self {
            text,
            free: (2..SIXTEEN).collect(),
            held: [None; 16],
            initial: [None; 16],
            z: 0,
        };
        SAVED.iter().for_each(|register| emit!(routine, "push r{register}"));
        emit!(routine, "movw r28, r24\n    movw r30, r22\n    ldi r{SIXTEEN}, 16");
        routine
    }

    fn end(mut self) -> String {
        SAVED.iter().rev().for_each(|register| emit!(self, "pop r{register}"));
        emit!(self, "clr r1");
        self.text
    }

    fn run(&mut self, mixes: &[Mix]) {
        for (done, mix) in mixes.iter().enumerate() {
            let [a, mut b, c, mut d] = mix.state.map(|word| self.fetch(word, &mixes[done..]));
            for (half, message) in mix.message.into_iter().enumerate() {
                self.add(a, b);
                message.into_iter().for_each(|word| self.add_message(a, word));
                self.xor(d, a);
                d.rotate_left(2 - half); // right by 16 bits, then by 8
                self.add(c, d);
                self.xor(b, c);
                b = if half == 0 { self.left_by_4(b) } else { self.left_by_1(b) };
                b.rotate_left(2 - half); // which makes right by 12, then by 7
            }
            (self.held[mix.state[1]], self.held[mix.state[3]]) = (Some(b), Some(d));
        }
    }

    /// Brings a word into registers, in place of the one needed last (Belady's rule).
    fn fetch(&mut self, word: usize, coming: &[Mix]) -> Word {
        if let Some(registers) = self.held[word] {
            return registers;
        }
        if self.free.len() < 5 {
            let next_use =
                |word: &usize| coming.iter().take_while(|mix| !mix.state.contains(word)).count();
            let held = (0..16).filter(|&word| self.held[word].is_some());
            self.spill(held.max_by_key(next_use).expect("six words are held"));
        }
        let registers: Word = std::array::from_fn(|_| self.free.remove(0));
        let initial = self.initial[word].take().map(|offset| self.reach(offset));
        for (byte, register) in (0..).zip(registers) {
            match initial {
                Some(at) => emit!(self, "ldd r{register}, Z+{}", at + byte),
                None => emit!(self, "ldd r{register}, Y+{}", 4 * word as i16 + byte),
            }
        }
        *self.held[word].insert(registers)
    }

    fn spill(&mut self, word: usize) {
        for (byte, register) in self.held[word].take().into_iter().flatten().enumerate() {
            emit!(self, "std Y+{}, r{register}", 4 * word + byte);
            self.free.push(register);
        }
    }

    /// Moves Z if it must, and returns the displacement of the word at `offset`.
    fn reach(&mut self, offset: u8) -> i16 {
        let offset = i16::from(offset);
        let least = (offset + 3 - REACH).max(0);
        let goal = if offset < self.z { least } else { least.max(self.z) };
        while self.z != goal {
            let step = (goal - self.z).clamp(-REACH, REACH);
            emit!(self, "{} r30, {}", if step < 0 { "sbiw" } else { "adiw" }, step.abs());
            self.z += step;
        }
        offset - self.z
    }

    fn add(&mut self, to: Word, from: Word) {
        for (byte, add) in ["add", "adc", "adc", "adc"].iter().enumerate() {
            emit!(self, "{add} r{}, r{}", to[byte], from[byte]);
        }
    }

    fn add_message(&mut self, to: Word, word: u8) {
        let at = self.reach(4 * word);
        for (byte, add) in ["add", "adc", "adc", "adc"].iter().enumerate() {
            emit!(self, "ldd r0, Z+{}\n    {add} r{}, r0", at + byte as i16, to[byte]);
        }
    }

    fn xor(&mut self, to: Word, from: Word) {
        to.iter().zip(from).for_each(|(to, from)| emit!(self, "eor r{to}, r{from}"));
    }

    /// Multiplying a byte by 16 splits its nibbles in two cycles: 16 in all, against 24 by shifts.
    fn left_by_4(&mut self, [b0, b1, b2, b3]: Word) -> Word {
        let spare = std::mem::replace(&mut self.free[0], b3);
        emit!(self, "mul r{b0}, r{SIXTEEN}\n    mov r{b0}, r0\n    mov r{spare}, r1");
        emit!(self, "mul r{b1}, r{SIXTEEN}\n    or r{spare}, r0\n    mov r{b1}, r1");
        emit!(self, "mul r{b2}, r{SIXTEEN}\n    or r{b1}, r0\n    mov r{b2}, r1");
        emit!(self, "mul r{b3}, r{SIXTEEN}\n    or r{b2}, r0\n    or r{b0}, r1");
        [b0, spare, b1, b2]
    }

    fn left_by_1(&mut self, word: Word) -> Word {
        emit!(self, "mov r0, r{}\n    lsl r0", word[3]);
        word.iter().for_each(|register| emit!(self, "rol r{register}"));
        word
    }
}
