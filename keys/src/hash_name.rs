//! The choice of hash, as a value.

use std::io::{self, BufReader, Read};

use mumhors_scheme::{DIGEST_BYTES, Digest};

use crate::{Error, Result};

/// Evaluates `$body` with `$H` as the type that `$name` stands for.
macro_rules! with_hash {
    ($name:expr, $H:ident => $body:expr) => {
        match $name {
            $crate::HashName::Blake2b => {
                type $H = mumhors_scheme::Blake2b;
                $body
            }
            $crate::HashName::Blake2s => {
                type $H = mumhors_scheme::Blake2s;
                $body
            }
        }
    };
}
pub(crate) use with_hash;

/// Names `H`, where it is chosen at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HashName {
    /// [`mumhors_scheme::Blake2b`].
    Blake2b = 0,
    /// [`mumhors_scheme::Blake2s`].
    Blake2s = 1,
}

impl HashName {
    /// Both.
    pub const ALL: [Self; 2] = [Self::Blake2b, Self::Blake2s];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Blake2b => "blake2b",
            Self::Blake2s => "blake2s",
        }
    }

    /// `H` of a message of any size.
    pub(crate) fn digest_stream(self, message: &mut dyn Read) -> Result<Digest> {
        let mut message = BufReader::with_capacity(1 << 16, message);
        let digest = match self {
            Self::Blake2b => {
                let mut state = blake2b_simd::Params::new().hash_length(DIGEST_BYTES).to_state();
                io::copy(&mut message, &mut state)
                    .map(|_| state.finalize())
                    .map(|hash| std::array::from_fn(|at| hash.as_array()[at]))
            }
            Self::Blake2s => {
                let mut state = blake2s_simd::State::new();
                io::copy(&mut message, &mut state).map(|_| *state.finalize().as_array())
            }
        };
        digest.map_err(|cause| Error::Request(format!("cannot read the message: {cause}")))
    }
}
