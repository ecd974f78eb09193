# For the scripts here to source: `cross COMMAND ...` is cargo for the Cortex-M0, and `run PROGRAM`
# runs what it built under QEMU.
#
# It needs qemu-system-arm, and either `rustup target add thumbv6m-none-eabi` or Debian's
# rustc-web, cargo-web, rust-web-src and rust-web-clippy.

target=thumbv6m-none-eabi
out=${CARGO_TARGET_DIR:-target}/$target/release

fail() {
    echo "error: $1" >&2
    exit 1
}

command -v qemu-system-arm >/dev/null || fail "qemu-system-arm is not installed"

if [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; then
    compiler=$(rustc --version)
    cross() { cargo "$1" --locked --release --target $target "${@:2}"; }
elif dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy >/dev/null 2>&1; then
    # Debian's compiler builds `core` from its source, and rustup's linker links.
    tools=$(dirname "$(dpkg -L rustc-web | grep 'bin/rustc$')")
    compiler=$("$tools/rustc" --version)
    linker=$(find "$(rustc --print sysroot)" -name rust-lld -print -quit)
    cross() {
        local command=("$tools/cargo" "$1")
        [ "$1" != clippy ] || command=("$tools/cargo-clippy" clippy)
        env -u RUSTUP_TOOLCHAIN PATH="$tools:$PATH" CARGO="$tools/cargo" RUSTC="$tools/rustc" RUSTC_BOOTSTRAP=1 \
            CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER="$linker" \
            "${command[@]}" --locked --release --target $target -Zbuild-std=core "${@:2}"
    }
else
    fail "there is no compiler for $target; run: rustup target add $target"
fi

run() {
    timeout 120 qemu-system-arm -M microbit -nographic -icount shift=6 \
        -semihosting-config enable=on,target=native -kernel "$out/$1" </dev/null
}
