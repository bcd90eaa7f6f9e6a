//! A signer of either variant, with its store and its planned resets.

use core::mem::MaybeUninit;

use mumhors_firmware::{Eeprom, take_storage};
use mumhors_scheme::{
    Bitmap, Blake2s, Frame, OnePass, Params, RowStore, SealedSigner, SecretKey, Signer, StoreError,
    Variant,
};
use zerocopy::{FromBytes, IntoBytes};

const KEY_FORMAT: u8 = 1;

/// `mumhors_write`.
pub(crate) type Link = extern "C" fn(u8);

/// `mumhors_error`.
pub(crate) enum Refusal {
    BadKey = 1,
    MemoryTooSmall,
    EepromBlank,
    EepromDamaged,
    EepromWorn,
    Exhausted,
    NotBegun,
    Busy,
    MessageTooLong,
    CounterAlias,
    NullArgument,
    MemoryDamaged,
}

impl From<StoreError> for Refusal {
    fn from(why: StoreError) -> Self {
        match why {
            StoreError::Blank => Self::EepromBlank,
            StoreError::Worn => Self::EepromWorn,
            _ => Self::EepromDamaged,
        }
    }
}

/// `mumhors_key`, up to the master key.
#[derive(FromBytes, IntoBytes)]
#[repr(C)]
pub(crate) struct Setting {
    format: u8,
    is_sealed: u8,
    history: u8,
    k: u16,
    rt: u16,
    rows_per_store: u16,
    t: u32,
    rows: u32,
    reset_every: u32,
}

pub(crate) enum EitherSigner {
    Published(Signer<'static, Blake2s, OnePass<u8>>),
    Sealed(SealedSigner<'static, Blake2s, OnePass<u8>>),
}

pub(crate) struct Device {
    signer: &'static mut EitherSigner,
    store: RowStore<'static, Blake2s, Eeprom>,
    rows_per_store: u16,
    reset_every: u32,
    run: u32,
    signed_in_run: u32,
}

impl EitherSigner {
    /// It is made in its place, since moving it would leave copies on the stack. It must be reset before it signs.
    /// It takes what it needs from the start of `memory`.
    #[inline(never)]
    pub(crate) fn make(
        place: &'static mut MaybeUninit<Self>,
        setting: &Setting,
        key: &'static SecretKey,
        memory: &mut &'static mut [u8],
    ) -> Result<&'static mut Self, Refusal> {
        let &Setting { format, is_sealed, history, k, rt, t, rows, .. } = setting;
        let params = Params::new(t.into(), k.into(), rt.into(), rows.into()).ok();
        let params =
            params.filter(|params| format == KEY_FORMAT && params.check_signable().is_ok());
        let params = params.ok_or(Refusal::BadKey)?;
        let storage = take_storage(memory, params).ok_or(Refusal::MemoryTooSmall)?;
        let signer = Signer::new(params, key, storage, OnePass::new()).or(Err(Refusal::BadKey))?;
        if is_sealed == 0 {
            return Ok(place.write(Self::Published(signer)));
        }
        let history = memory.split_off_mut(..Variant::Sealed { history }.history_bytes(params));
        let history = history.ok_or(Refusal::MemoryTooSmall)?;
        Ok(place.write(Self::Sealed(SealedSigner::before_first_reset(signer, history))))
    }

    #[inline(never)] // its buffers would stay on the stack during a reset
    fn is_alias(&self, message: &[u8]) -> bool {
        matches!(self, Self::Published(signer) if signer.check_message(message).is_err())
    }

    fn bitmap(&self) -> &Bitmap<'static, OnePass<u8>> {
        match self {
            Self::Published(signer) => signer.bitmap(),
            Self::Sealed(signer) => signer.bitmap(),
        }
    }
}

impl Device {
    #[inline(never)]
    pub(crate) fn begin(
        signer: &'static mut EitherSigner,
        &Setting { rows_per_store, reset_every, .. }: &Setting,
        key: &'static SecretKey,
    ) -> Result<Self, Refusal> {
        let store = RowStore::open(Eeprom, key)?;
        let mut device =
            Self { signer, store, rows_per_store, reset_every, run: 0, signed_in_run: 0 };
        device.reset_past(device.store.first_free_row()).map(|()| device)
    }

    #[inline(never)]
    fn reset_past(&mut self, row: u32) -> Result<(), Refusal> {
        let run = match self.signer {
            EitherSigner::Published(signer) => signer.reset_past(row),
            EitherSigner::Sealed(signer) => signer.reset_past(row),
        };
        (self.run, self.signed_in_run) = (run.or(Err(Refusal::Exhausted))?, 0);
        Ok(())
    }

    /// All that can refuse comes here, before the first byte leaves.
    #[inline(never)]
    fn prepare(&mut self, message: &[u8]) -> Result<(), Refusal> {
        if self.signer.is_alias(message) {
            return Err(Refusal::CounterAlias);
        }
        // With no row left to reset to, a longer run would lose the security that resets give.
        if self.reset_every > 0 && self.signed_in_run >= self.reset_every {
            self.reset_past(0)?;
        }
        let bitmap = self.signer.bitmap();
        if bitmap.live_keys() < bitmap.params().t() {
            return Err(Refusal::Exhausted);
        }
        Ok(self.store.reserve_ahead(bitmap, self.rows_per_store)?)
    }

    #[inline(always)]
    pub(crate) fn sign(
        &mut self,
        message: &[u8],
        link: Link,
        is_framed: bool,
    ) -> Result<(), Refusal> {
        self.prepare(message)?;
        self.signed_in_run = self.signed_in_run.saturating_add(1);
        let mut frame = is_framed.then(|| Frame::begin(move |byte| link(byte)));
        frame.iter_mut().for_each(|frame| frame.put(message));
        let mut send = |piece: &[u8]| put(&mut frame, link, piece);
        let signed = match self.signer {
            EitherSigner::Published(signer) => {
                send(&self.run.to_le_bytes());
                sign_published(signer, message, send)
            }
            EitherSigner::Sealed(signer) => sign_sealed(signer, message, send),
        };
        frame.into_iter().for_each(Frame::finish);
        signed.or(Err(Refusal::Exhausted))
    }
}

#[inline(never)]
fn put(frame: &mut Option<Frame<impl FnMut(u8)>>, link: Link, piece: &[u8]) {
    match frame {
        Some(frame) => frame.put(piece),
        None => piece.iter().for_each(|&byte| link(byte)),
    }
}

/// This and the next stand apart, so that only one's buffers are on the stack.
#[inline(never)]
fn sign_published(
    signer: &mut Signer<Blake2s, OnePass<u8>>,
    message: &[u8],
    send: impl FnMut(&[u8]),
) -> Result<(), mumhors_scheme::Exhausted> {
    signer.sign_to(message, send)
}

#[inline(never)]
fn sign_sealed(
    signer: &mut SealedSigner<Blake2s, OnePass<u8>>,
    message: &[u8],
    send: impl FnMut(&[u8]),
) -> Result<(), mumhors_scheme::Exhausted> {
    signer.sign_to(message, send)
}
