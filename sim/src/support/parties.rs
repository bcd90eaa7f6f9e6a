//! A signer and a verifier of either variant, for simulations that treat both alike.

use mumhors_scheme::{
    Backend, Bitmap, Eviction, Exhausted, HeapStorage, Params, Policy, PrefixHash, SealedSigner,
    SealedVerifier, SecretKey, Signer, SignerError, Variant, Verifier,
};

/// The storage for a signer and a verifier.
pub(crate) struct Room {
    params: Params,
    variant: Variant,
    signers: HeapStorage<u64>,
    verifiers: HeapStorage<u64>,
    history: Vec<u8>,
}

pub(crate) enum AnySigner<'a, H> {
    Published(Signer<'a, H, Backend>),
    Sealed(SealedSigner<'a, H, Backend>),
}

pub(crate) enum AnyVerifier<'a, H> {
    Published(Verifier<'a, H, &'a SecretKey>),
    Sealed(SealedVerifier<'a, H, &'a SecretKey>),
}

/// The signer after its update, and what that evicted.
pub(crate) type Updated<'a, H> = Result<(AnySigner<'a, H>, Option<Eviction>), Exhausted>;

impl Room {
    pub(crate) fn new(params: Params, variant: Variant) -> Self {
        let (signers, verifiers) = (HeapStorage::new(params), HeapStorage::new(params));
        Self {
            params,
            variant,
            signers,
            verifiers,
            history: vec![0; variant.history_bytes(params)],
        }
    }

    #[cfg(feature = "avr")]
    pub(crate) fn packet_bytes(&self) -> usize {
        self.variant.packet_bytes(self.params)
    }

    /// A new signer and its verifier. `policy` is ignored for a sealed key, whose verifier is always strict.
    pub(crate) fn parties<'a, H: PrefixHash>(
        &'a mut self,
        key: &'a SecretKey,
        policy: Policy,
    ) -> Result<(AnySigner<'a, H>, AnyVerifier<'a, H>), SignerError> {
        let (params, pads, backend) = (self.params, *key.pads(), Backend::fastest());
        let (ours, theirs) = (self.signers.lend(), self.verifiers.lend());
        Ok(match self.variant {
            Variant::Published => (
                AnySigner::Published(Signer::new(params, key, ours, backend)?),
                AnyVerifier::Published(Verifier::new(params, pads, policy, theirs, key)?),
            ),
            sealed => (
                AnySigner::Sealed(SealedSigner::new(
                    params,
                    key,
                    ours,
                    backend,
                    &mut self.history,
                )?),
                AnyVerifier::Sealed(SealedVerifier::new(
                    params,
                    pads,
                    sealed.history(),
                    theirs,
                    key,
                )?),
            ),
        })
    }
}

impl<'a, H: PrefixHash> AnySigner<'a, H> {
    pub(crate) fn bitmap(&self) -> &Bitmap<'a, Backend> {
        match self {
            Self::Published(signer) => signer.bitmap(),
            Self::Sealed(signer) => signer.bitmap(),
        }
    }

    pub(crate) fn reset_past(&mut self, row: u32) -> Result<u32, Exhausted> {
        match self {
            Self::Published(signer) => signer.reset_past(row),
            Self::Sealed(signer) => signer.reset_past(row),
        }
    }

    /// Signs `message` into `bytes`, which is [`Variant::packet_bytes`] long, and updates.
    pub(crate) fn sign(self, message: &[u8], bytes: &mut [u8]) -> Updated<'a, H> {
        Ok(match self {
            Self::Published(signer) => {
                let (signer, eviction) = signer.sign(message, bytes).update()?;
                (Self::Published(signer), eviction)
            }
            Self::Sealed(signer) => {
                let (signer, eviction) = signer.sign(message, bytes).update()?;
                (Self::Sealed(signer), eviction)
            }
        })
    }
}

impl<'a, H: PrefixHash> AnyVerifier<'a, H> {
    pub(crate) fn bitmap(&self) -> &Bitmap<'a, Backend> {
        match self {
            Self::Published(verifier) => verifier.bitmap(),
            Self::Sealed(verifier) => verifier.bitmap(),
        }
    }

    /// Whether the verifier accepts the packet. `run` is ignored for a sealed packet, which names its own.
    pub(crate) fn accepts(&mut self, run: u32, message: &[u8], bytes: &[u8]) -> bool {
        match self {
            Self::Published(verifier) => matches!(verifier.verify(run, message, bytes), Ok(Ok(()))),
            Self::Sealed(verifier) => matches!(verifier.verify(message, bytes), Ok(Ok(_))),
        }
    }
}
