//! A made-up history. A sealed verifier clears whichever keys a packet says that it missed. If those
//! are all keys that the forger does not know, the known keys of later runs move into the window.

use std::collections::HashMap;

use mumhors_scheme::{Backend, Bitmap, Digest, HeapStorage, Params, Place};

use super::scene::{Scene, Spot};

/// For each place of a window, its secret if the forger has seen it.
type Window = Vec<Option<Digest>>;

/// Withholds the runs, and tries one message in the best window that a history can make.
pub(super) fn made_up(scene: &mut Scene, runs: u64, run_length: u64) -> bool {
    for _ in 0..runs {
        scene.await_reset();
        scene.overhear_any(run_length);
    }
    let (sets, window) = best_history(scene);
    scene.history = sets.iter().flat_map(|set| packed(scene.params, set)).collect();
    let spot = Spot { run: 0, position: sets.len() as u64 };
    let guess = scene.guess_at(spot);
    scene.forge(&guess, spot, |index| window[usize::from(index)])
}

/// The index sets of the best made-up history, and the window after them. Each set clears the first
/// `k` unknown keys, and the history ends where the window holds the most known ones.
fn best_history(scene: &Scene) -> (Vec<Vec<u16>>, Window) {
    let (params, mut storage) = (scene.params, HeapStorage::new(scene.params));
    let mut bitmap = Bitmap::new(params, storage.lend(), Backend::fastest()).expect("it has room");
    let (mut known_rows, mut sets) = (HashMap::new(), Vec::<Vec<u16>>::new());
    let (mut best_length, mut best_window) = (0, Window::new());
    let known_count = |window: &Window| window.iter().flatten().count();
    loop {
        let places = places_of_window(&bitmap);
        let secret_at = |&place: &Place| {
            let key = bitmap.key_at(place);
            let row = known_rows.entry(key.row).or_insert_with(|| scene.known_in(key.row));
            row[usize::from(key.column)]
        };
        let window: Window = places.iter().map(secret_at).collect();
        let unknown = (0..=u16::MAX).zip(&window).filter(|(_, secret)| secret.is_none());
        let set: Vec<u16> = unknown.map(|(index, _)| index).take(params.k().into()).collect();
        if sets.is_empty() || known_count(&window) > known_count(&best_window) {
            (best_length, best_window) = (sets.len(), window);
        }
        if sets.len() == usize::from(scene.variant.history()) || set.len() < usize::from(params.k())
        {
            break;
        }
        bitmap.clear(&set.iter().map(|&index| places[usize::from(index)]).collect::<Vec<_>>());
        sets.push(set);
        if bitmap.refill().is_err() {
            break;
        }
    }
    sets.truncate(best_length);
    (sets, best_window)
}

fn places_of_window(bitmap: &Bitmap<Backend>) -> Vec<Place> {
    let indices: Vec<u16> = (0..=u16::MAX).take(bitmap.params().t() as usize).collect();
    let mut places = vec![Place::default(); indices.len()];
    bitmap.locate(&indices, &mut places);
    places
}

/// An index set as a packet holds it: most significant bit first, and zeros up to a whole byte.
fn packed(params: Params, set: &[u16]) -> Vec<u8> {
    let bits_of = |&index: &u16| (0..params.log_t()).rev().map(move |bit| (index >> bit & 1) as u8);
    let bits: Vec<u8> = set.iter().flat_map(bits_of).collect();
    let byte = |bits: &[u8]| (0..8).rev().zip(bits).map(|(place, bit)| bit << place).sum();
    bits.chunks(8).map(byte).collect()
}
