# shellcheck shell=bash
# Sourced by the other scripts: finds the checkout, and installs what is missing.

set -euo pipefail
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
TARGET=${CARGO_TARGET_DIR:-$ROOT/target}

say() { printf '%s\n' "$*" >&2; }
die() { say "error: $*"; exit 2; }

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

# What cargo needs to build with the avr feature.
need_build_tools() {
    need_packages avr-libc build-essential ca-certificates gcc-avr libclang-dev libelf-dev pkg-config zlib1g-dev
    need_rust
}

# Makes the optimized binary and names it in MUMHORS, unless that names one already.
build_mumhors() {
    [[ -z ${MUMHORS:-} ]] || return 0
    need_build_tools
    cargo build --manifest-path "$ROOT/Cargo.toml" --release --locked --features avr
    export MUMHORS=$TARGET/release/mumhors
}

is_debian() { grep -qx 'ID=debian' /etc/os-release 2>/dev/null; }
