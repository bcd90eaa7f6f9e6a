# shellcheck shell=bash
# Sourced by the other scripts: finds the checkout, and installs what is missing.

set -euo pipefail
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
TARGET=${CARGO_TARGET_DIR:-$ROOT/target}

say() { printf '%s\n' "$*" >&2; }
die() { say "error: $*"; exit 2; }

# step TITLE: a heading, with the minutes and seconds since the script began.
step() { printf '== %d:%02d %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$*" >&2; }

# need_packages NAME...: installs the Debian or Ubuntu packages that are absent.
need_packages() {
    local missing=() package root=()
    if ! command -v dpkg-query >/dev/null; then
        say "not Debian or Ubuntu: going on as if you had the likes of $*"
        return
    fi
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        command -v sudo >/dev/null || die "ask an administrator to install: ${missing[*]}"
        root=(sudo)
    fi
    say "installing ${missing[*]}"
    "${root[@]}" apt-get update -qq >&2
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# need_rust: a toolchain at least as new as Cargo.toml asks for.
need_rust() {
    local least have
    command -v rustup >/dev/null || PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
    least=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$ROOT/Cargo.toml")
    have=$(rustc --version 2>/dev/null | cut -d' ' -f2) || true
    printf '%s\n' "$least" "$have" | sort -VC && return
    command -v rustup >/dev/null || die "Rust $least or newer is needed; get it from https://rustup.rs"
    rustup toolchain install stable --profile minimal >&2
    export RUSTUP_TOOLCHAIN=stable
}

# Installs what Cargo needs to build with the avr feature.
need_build_tools() {
    need_packages build-essential ca-certificates libelf-dev
    need_rust
}

# Makes the optimized binary and names it in MUMHORS, unless that names one already.
build_mumhors() {
    [[ -z ${MUMHORS:-} ]] || return 0
    need_build_tools
    cargo build --manifest-path "$ROOT/Cargo.toml" --release --locked --features avr
    export MUMHORS=$TARGET/release/mumhors
}

# The same for a sweep on a cluster, where we may install nothing and need no AVR simulator. The binary
# is a copy, so that a later build does not change it under jobs that are waiting.
build_mumhors_without_avr() {
    [[ -z ${MUMHORS:-} ]] || return 0
    command -v cc >/dev/null || die "Rust links with cc, which is not on the PATH; try: module load gcc"
    need_rust
    cargo build --manifest-path "$ROOT/Cargo.toml" --release --locked
    export MUMHORS
    MUMHORS=$TARGET/cluster/$(sha256sum <"$TARGET/release/mumhors" | cut -c1-16)/mumhors
    [[ -x $MUMHORS ]] || install -D "$TARGET/release/mumhors" "$MUMHORS"
}

PYTHON=$TARGET/python/bin

# Installs a requirements file into the environment of $PYTHON.
need_python_packages() {
    [[ -x $PYTHON/pip ]] || python3 -m venv "$TARGET/python"
    "$PYTHON/pip" install --quiet --disable-pip-version-check -r "$1"
}

# install_python_package [MATURIN FLAG...]: builds the wheel with the AVR simulator, and puts it in $PYTHON.
install_python_package() {
    need_build_tools
    need_packages python3 python3-venv
    need_python_packages "$ROOT/python/requirements.txt"
    rm -rf "$TARGET/wheel"
    (cd "$ROOT" && "$PYTHON/maturin" build --locked --features avr --auditwheel skip --out "$TARGET/wheel" "$@")
    "$PYTHON/pip" install --quiet --disable-pip-version-check --force-reinstall --no-deps "$TARGET"/wheel/*.whl
}

is_debian() { grep -qx 'ID=debian' /etc/os-release 2>/dev/null; }

has_nightly_source() {
    rustup toolchain list 2>/dev/null | grep -q '^nightly-[a-z]' &&
        [[ -d $(rustc +nightly --print sysroot)/lib/rustlib/src/rust/library ]]
}

# Cargo for a target with no prebuilt standard library: the compiler must come with its own source.
cross_cargo() {
    if has_nightly_source; then
        cargo +nightly clippy --version >/dev/null 2>&1 || rustup component add --toolchain nightly clippy
        cargo +nightly "$@"
    elif is_debian && [[ $(</etc/debian_version) == 1[23]* ]]; then
        need_packages rustc-web cargo-web rust-web-src rust-web-clippy
        [[ $(/usr/bin/rustc --print target-list) == *avr-none* ]] ||
            die "Debian's rustc-web is too old; add its security updates to apt's sources, and upgrade it"
        # Cargo would take rustup's clippy first, unless the PATH puts it later.
        PATH=/usr/bin:/bin:${CARGO_HOME:-$HOME/.cargo}/bin RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc /usr/bin/cargo "$@"
    else
        rustup toolchain install nightly --profile minimal --component rust-src,clippy
        cargo +nightly "$@"
    fi
}
