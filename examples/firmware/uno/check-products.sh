#!/usr/bin/env bash
# check-products.sh PROGRAM.elf
#
# Fails if the compiler has lost the result of a multiplication. Rust 1.95 can do that in a function
# with over 64 bytes of stack: it saves the status register in r0 while r0 still holds the product.
set -euo pipefail

avr-objdump --disassemble --demangle --no-show-raw-insn "${1:?name the ELF file}" | awk '
    /^[0-9a-f]+ </ { name = $2; saved = 0 }
    $2 == "in" && $3 == "r0," { saved = ($4 == "0x3f"); next }
    saved && $4 == "r0" && $2 != "out" {
        print "error: a product is lost at " $1 " in " name > "/dev/stderr"
        lost = 1
    }
    $2 ~ /^f?mul/ || $3 ~ /^r0,?$/ && $2 != "push" || $2 ~ /^e?lpm$/ && $3 == "" { saved = 0 }
    END { exit lost }
'
