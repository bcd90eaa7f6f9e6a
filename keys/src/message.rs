//! A message of any size, read once.

use std::io::{self, BufReader, Read};

use mumhors_scheme::{ALIAS_BYTES, CounterAlias, DIGEST_BYTES, Digest, Pads, check_message};

use crate::format::Setting;
use crate::hash_name::with_hash;
use crate::{Error, HashName, Result};

fn unreadable(cause: io::Error) -> Error {
    Error::Request(format!("cannot read the message: {cause}"))
}

/// `H(prefix ‖ message)`.
pub(crate) fn digest_after(
    hash: HashName,
    prefix: &[u8],
    message: &mut dyn Read,
) -> Result<Digest> {
    let mut input = BufReader::with_capacity(1 << 16, prefix.chain(message));
    match hash {
        HashName::Blake2b => {
            let mut state = blake2b_simd::Params::new().hash_length(DIGEST_BYTES).to_state();
            io::copy(&mut input, &mut state).map_err(unreadable)?;
            let digest = state.finalize();
            Ok(std::array::from_fn(|at| digest.as_bytes()[at]))
        }
        HashName::Blake2s => {
            let mut state = blake2s_simd::State::new();
            io::copy(&mut input, &mut state).map_err(unreadable)?;
            Ok(*state.finalize().as_array())
        }
    }
}

/// `H(message)`, unless the message is a counter alias.
pub(crate) fn published_digest(
    Setting { hash, params, .. }: Setting,
    pads: &Pads,
    message: &mut dyn Read,
) -> Result<std::result::Result<Digest, CounterAlias>> {
    // One byte more than an alias shows that it is none.
    let mut start = Vec::new();
    message.take(ALIAS_BYTES as u64 + 1).read_to_end(&mut start).map_err(unreadable)?;
    if let Err(alias) = with_hash!(hash, H => check_message::<H>(params, pads, &start)) {
        return Ok(Err(alias));
    }
    // A terminal would wait for a second end of input.
    let rest: &mut dyn Read = if start.len() > ALIAS_BYTES { message } else { &mut io::empty() };
    digest_after(hash, &start, rest).map(Ok)
}
