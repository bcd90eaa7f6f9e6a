//! The inputs that span a grid.

use crate::inputs::{List, inputs, parse};

pub(crate) const PAPER_MESSAGES: u64 = 1 << 20;

inputs! {
    SHAPES(Flags) for [Sweep, Predict, Tail, Solve, Costs, Security, Attack, Avr, PowerCuts] {
        /// One-time keys in a row, a power of two
        t(wholes, "LIST", default "1024", as_text "the range 256..4096 takes the powers of two in it") => T: List = List::parse_powers_of_two;
        /// One-time keys in a signature
        k(wholes, "LIST", default "25") => K: List = List::parse;
    }
}

inputs! {
    HELD_ROWS(Flags) for [Predict, Tail, Costs, Security, Attack, Avr, PowerCuts] {
        /// Rows that the bitmap holds
        rt(wholes, "LIST", default "11") => RT: List = List::parse;
    }
}

inputs! {
    KEY_SIZES(Flags) for [Sweep, Predict, Tail, Solve, Costs, Avr, PowerCuts] {
        /// Messages that the key pair is meant to sign [default: 2^20, or with `rows` the most that they can]
        messages(wholes, "LIST") => MESSAGES: List = List::parse;
        /// Rows in the whole key pair [default: the fewest that sign `messages` if no one-time key is lost]
        rows(whole, "R") => ROWS: u64 = parse::whole;
    }
}

inputs! {
    FILE_OF_POINTS(Flags) for [Sweep, Predict, Tail, Solve, Costs, Avr, PowerCuts] {
        /// A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt. Other columns give the inputs of
        /// their names
        points(path, "FILE") => POINTS: () = parse::nothing;
    }
}

inputs! {
    ONE_POINT(Flags) for [Channel] {
        /// One-time keys in a row
        t(whole, "T", default "1024") => ONE_T: u64 = parse::whole;
        /// One-time keys in a signature
        k(whole, "K", default "25") => ONE_K: u64 = parse::whole;
        /// Rows that the bitmap holds
        rt(whole, "RT", default "11") => ONE_RT: u64 = parse::whole;
        /// Messages that the key pair is meant to sign [default: 2^20, or with `rows` the most that they can]
        messages(whole, "M") => ONE_MESSAGES: u64 = parse::whole;
        /// Rows in the whole key pair [default: the fewest that sign `messages` if no one-time key is lost]
        rows(whole, "R") => ONE_ROWS: u64 = parse::whole;
    }
}
