//! The bytes of the four kinds of file. `docs/scheme.md` lays them out.

use mumhors_scheme::{Digest, Pads, Params, Variant};
use zerocopy::little_endian::{U16, U32, U64};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};
use zeroize::{Zeroize, Zeroizing};

use crate::HashName;

const MAGIC: [u8; 7] = *b"MUMHORS";
/// The format version of a published key pair's files. They keep the first version, so older
/// programs go on reading them. A sealed key pair's files have `SEALED`.
pub(crate) const PUBLISHED: u32 = 1;
pub(crate) const SEALED: u32 = 2;
/// The format version of a verifier's state, of either variant, that also has the lengths of the runs it has seen.
pub(crate) const WITH_RUNS: u32 = 3;
/// The most bytes that are read of a small file. It is more than the largest state, which has 256 rows of 65,536 bits.
pub(crate) const MOST_BYTES: u64 = 4 << 20;

/// Ties the files of one key together. It is random, and no secret.
pub(crate) type KeyId = [u8; 16];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Secret = b'S' as isize,
    Public = b'P' as isize,
    State = b'V' as isize,
    Signature = b'G' as isize,
}

impl Kind {
    pub(crate) const ALL: [Self; 4] = [Self::Secret, Self::Public, Self::State, Self::Signature];
    /// How many bytes at the start of a file tell its kind.
    pub(crate) const MARK_BYTES: u64 = 8;

    fn name(self) -> &'static str {
        match self {
            Self::Secret => "secret key",
            Self::Public => "public key",
            Self::State => "verifier's state",
            Self::Signature => "signature",
        }
    }

    /// The newest format version of this kind of file. Each kind has its own, so that a change to
    /// one turns no file of another kind away.
    fn version(self) -> u32 {
        match self {
            Self::Secret => SEALED,
            Self::Public => SEALED,
            Self::State => WITH_RUNS,
            Self::Signature => SEALED,
        }
    }

    fn mark(self) -> Vec<u8> {
        [&MAGIC[..], &[self as u8]].concat()
    }

    /// Whether a file that begins like this is of this kind.
    pub(crate) fn begins(self, bytes: &[u8]) -> bool {
        bytes.starts_with(&self.mark())
    }

    /// Whether a file that begins with `bytes` is of this kind, or is too short to tell.
    pub(crate) fn could_begin(self, bytes: &[u8]) -> bool {
        self.begins(bytes) || self.mark().starts_with(bytes)
    }

    /// Whether the checksum would be right if the file began as this kind does.
    fn has_damaged_mark(self, bytes: &[u8]) -> bool {
        let rest = bytes.get(Self::MARK_BYTES as usize..).and_then(<[u8]>::split_last_chunk);
        rest.is_some_and(|(rest, &checksum)| {
            let mut whole = crc32fast::Hasher::new();
            whole.update(&self.mark());
            whole.update(rest);
            whole.finalize() == u32::from_le_bytes(checksum)
        })
    }
}

#[derive(FromBytes, IntoBytes, Immutable, KnownLayout)]
#[repr(C)]
struct Envelope {
    magic: [u8; 7],
    kind: u8,
    version: U32,
    body_bytes: U32,
}

/// The whole body of a public key's header, and the start of a secret key's.
#[derive(Clone, Copy, PartialEq, FromBytes, IntoBytes, Immutable, KnownLayout)]
#[repr(C)]
pub(crate) struct Public {
    pub(crate) id: KeyId,
    hash: U16,
    history: U16,
    t: U32,
    k: U32,
    rt: U32,
    rows: U32,
    pub(crate) pads: Pads,
}

/// The fixed part of a secret key's file. The signer's saved state follows it.
#[derive(Clone, FromBytes, IntoBytes, Immutable, KnownLayout)]
#[repr(C)]
pub(crate) struct Secret {
    pub(crate) public: Public,
    pub(crate) master_key: Digest,
    pub(crate) reset_every: U64,
    pub(crate) signed: U64,
    pub(crate) signed_in_run: U64,
    pub(crate) run: U32,
    /// A flag that is 1 from just before a signature is written until the write is known to have succeeded.
    pub(crate) is_unsent: U32,
}

impl Drop for Secret {
    fn drop(&mut self) {
        self.master_key.zeroize();
    }
}

/// The fixed part of a verifier's state file. The verifier's saved state follows it.
#[derive(FromBytes, IntoBytes, Immutable, KnownLayout)]
#[repr(C)]
pub(crate) struct State {
    pub(crate) id: KeyId,
    /// The number that the last accepted signature claimed to have. No signature is accepted or rejected because of it.
    pub(crate) last_number: U64,
}

/// The lengths of the runs that a verifier has seen. In format [`WITH_RUNS`], this comes between
/// [`State`] and the verifier's saved state.
#[derive(FromBytes, IntoBytes, Immutable, KnownLayout)]
#[repr(C)]
pub(crate) struct RunLengths {
    /// How many signatures the present run has so far, or `u64::MAX` if that is not known.
    pub(crate) present: U64,
    /// The most signatures in any run.
    pub(crate) longest: U64,
    /// How many runs have ended with `longest` signatures.
    pub(crate) full: U64,
}

/// The fixed part of a published signature's file, which the signature follows. A sealed
/// signature's file has only the id, and then its packet.
#[derive(FromBytes, IntoBytes, Immutable, KnownLayout)]
#[repr(C)]
pub(crate) struct Packet {
    pub(crate) id: KeyId,
    pub(crate) number: U64,
    pub(crate) run: U32,
}

/// The bytes that the envelope and the checksum add to a file's body.
pub(crate) const OVERHEAD: usize = size_of::<Envelope>() + 4;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Fault {
    #[error("this is not a mumhors {0}; check the path")]
    Foreign(&'static str),
    #[error("this is a {0}, not a {1}; check the order of the arguments")]
    OtherKind(&'static str, &'static str),
    #[error(
        "this {kind} has format version {found}, and this program reads 1 to {known}; upgrade mumhors"
    )]
    Version { kind: &'static str, found: u32, known: u32 },
    #[error("the file is truncated; copy it again")]
    Truncated,
    #[error("the file is damaged (its checksum or its content is wrong)")]
    Damaged,
}

/// How a key signs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Setting {
    pub(crate) hash: HashName,
    pub(crate) params: Params,
    pub(crate) variant: Variant,
}

impl Setting {
    /// The format version of this key pair's files. A verifier's state may have [`WITH_RUNS`] instead.
    pub(crate) fn version(self) -> u32 {
        if self.variant == Variant::Published { PUBLISHED } else { SEALED }
    }
}

impl Public {
    pub(crate) fn new(id: KeyId, Setting { hash, params, variant }: Setting, pads: Pads) -> Self {
        let [k, rt] = [params.k(), params.rt()].map(|n| u32::from(n).into());
        Self {
            id,
            hash: (hash as u16).into(),
            history: u16::from(variant.history()).into(),
            t: params.t().into(),
            k,
            rt,
            rows: params.rows().into(),
            pads,
        }
    }

    pub(crate) fn setting(&self, version: u32) -> Result<Setting, Fault> {
        let variant = match (version, u8::try_from(self.history.get())) {
            (PUBLISHED, Ok(0)) => Variant::Published,
            (SEALED, Ok(history)) => Variant::Sealed { history },
            _ => return Err(Fault::Damaged),
        };
        let hash = HashName::ALL.into_iter().find(|&hash| hash as u16 == self.hash.get());
        let [t, k, rt, rows] = [self.t, self.k, self.rt, self.rows].map(|n| n.get().into());
        let params =
            Params::new(t, k, rt, rows).ok().filter(|params| params.check_signable().is_ok());
        hash.zip(params)
            .map(|(hash, params)| Setting { hash, params, variant })
            .ok_or(Fault::Damaged)
    }
}

/// Builds a whole file, with `parts` as its body. It is allocated once, so that no copy of a secret is left behind.
pub(crate) fn wrap(kind: Kind, version: u32, parts: &[&[u8]]) -> Zeroizing<Vec<u8>> {
    let length: usize = parts.iter().map(|part| part.len()).sum();
    let envelope = Envelope {
        magic: MAGIC,
        kind: kind as u8,
        version: version.into(),
        body_bytes: (length as u32).into(),
    };
    let mut bytes = Zeroizing::new(Vec::with_capacity(length + OVERHEAD));
    bytes.extend_from_slice(envelope.as_bytes());
    parts.iter().for_each(|part| bytes.extend_from_slice(part));
    let checksum = crc32fast::hash(&bytes);
    bytes.extend(checksum.to_le_bytes());
    bytes
}

/// Checks a file's envelope and checksum. Returns its format version, the fixed part of its body, and the rest.
pub(crate) fn open<T: FromBytes + Immutable + KnownLayout>(
    kind: Kind,
    bytes: &[u8],
) -> Result<(u32, &T, &[u8]), Fault> {
    match Kind::ALL.into_iter().find(|found| found.begins(bytes)) {
        Some(found) if found == kind => {}
        _ if kind.has_damaged_mark(bytes) => return Err(Fault::Damaged),
        Some(other) => return Err(Fault::OtherKind(other.name(), kind.name())),
        None if MAGIC.starts_with(bytes) => return Err(Fault::Truncated),
        None => return Err(Fault::Foreign(kind.name())),
    }
    let (envelope, rest) = Envelope::ref_from_prefix(bytes).or(Err(Fault::Truncated))?;
    let (found, known) = (envelope.version.get(), kind.version());
    if !(1..=known).contains(&found) {
        return Err(Fault::Version { kind: kind.name(), found, known });
    }
    let (body, checksum) =
        rest.split_at_checked(envelope.body_bytes.get() as usize).ok_or(Fault::Truncated)?;
    if checksum.len() < 4 {
        return Err(Fault::Truncated);
    } else if checksum != crc32fast::hash(&bytes[..bytes.len() - checksum.len()]).to_le_bytes() {
        return Err(Fault::Damaged);
    }
    T::ref_from_prefix(body).map(|(fixed, rest)| (found, fixed, rest)).or(Err(Fault::Damaged))
}

/// The CRC-32 of a row of the public key. It covers the key's id and the row's number too, so that
/// no row can stand in for another.
pub(crate) fn row_checksum(id: &KeyId, row: u32, keys: &[Digest]) -> [u8; 4] {
    let mut checksum = crc32fast::Hasher::new();
    [id, &row.to_le_bytes()[..], keys.as_flattened()].iter().for_each(|part| checksum.update(part));
    checksum.finalize().to_le_bytes()
}
