// What a Pico does before a program's first instruction, and the boot ROM that rp2040js lacks.

/** @import { RP2040 } from 'rp2040js' */

const FLASH = 0x10000000;
const RAM = 0x20000000;
const ELF_MAGIC = 0x464c457f;
const LOADED_SEGMENT = 1;
const LOADER_BYTES = 256;
/** Where the ROM runs the boot loader. */
const LOADER_AT = 0x20041f00;
/** Where the stand-in's routines lie, two bytes apart. */
const ROUTINES_AT = 0x100;

export const ROM_END = 0x4000;

/**
 * Writes a program to flash, and starts its boot loader as the ROM does.
 * @param {RP2040} mcu
 * @param {Buffer} elf
 */
export function boot(mcu, elf) {
  if (elf.length < 52 || elf.readUInt32LE(0) !== ELF_MAGIC) throw new Error('the program is not an ELF file');
  for (let segment = 0; segment < elf.readUInt16LE(44); segment++) {
    const header = elf.readUInt32LE(28) + segment * elf.readUInt16LE(42);
    const [type, offset, address, size] = [0, 4, 12, 16].map((field) => elf.readUInt32LE(header + field));
    if (type === LOADED_SEGMENT && size > 0 && address >= FLASH) {
      mcu.flash.set(elf.subarray(offset, offset + size), address - FLASH);
    }
  }
  const loader = mcu.flash.subarray(0, LOADER_BYTES);
  if (crc32Mpeg2(loader.subarray(0, -4)) !== mcu.flashView.getInt32(LOADER_BYTES - 4, true)) {
    throw new Error('the boot loader has a wrong checksum, so a Pico would not start it');
  }
  mcu.sram.set(loader, LOADER_AT - RAM);
  Object.assign(mcu.core, { SP: LOADER_AT, LR: 0, PC: LOADER_AT });
}

/** @param {Uint8Array} bytes */
function crc32Mpeg2(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  return crc;
}

/**
 * Stands in for the ROM's routines that the HALs call in place of `memcpy` and the like, by the
 * codes in the RP2040's datasheet. Their cycles are estimates.
 * @param {RP2040} mcu
 * @returns {() => number} Runs the routine that the processor has entered, and gives its cycles.
 */
export function standInRom(mcu) {
  const r = mcu.core.registers;
  const set = () => {
    for (let i = 0; i < r[2]; i++) mcu.writeUint8(r[0] + i, r[1] & 255);
    return 20 + (r[2] >> 1);
  };
  const copy = () => {
    for (let i = 0; i < r[2]; i++) mcu.writeUint8(r[0] + i, mcu.readUint8(r[1] + i));
    return 20 + r[2];
  };
  /** @param {(bits: string) => number} result */
  const ofBits = (result) => () => {
    r[0] = result(r[0].toString(2).padStart(32, '0'));
    return 16;
  };
  /** @type {Record<string, () => number>} */
  const routines = {
    lookUp() {
      const code = String.fromCharCode(r[1] & 255, r[1] >> 8);
      if (!codes.includes(code)) throw new Error(`the stand-in for the ROM lacks the routine "${code}"`);
      r[0] = ROUTINES_AT + 2 * codes.indexOf(code) + 1;
      return 60;
    },
    MS: set,
    S4: set,
    MC: copy,
    C4: copy,
    L3: ofBits((bits) => `${bits}1`.indexOf('1')),
    T3: ofBits((bits) => 31 - bits.lastIndexOf('1')),
    P3: ofBits((bits) => bits.replaceAll('0', '').length),
    R3: ofBits((bits) => parseInt([...bits].reverse().join(''), 2)),
  };
  const codes = Object.keys(routines);
  // From 0x10: the ROM's magic and version, its two tables, and its look-up routine.
  mcu.bootrom.set([0x0201754d, 0x00c80080, ROUTINES_AT + 1], 4);
  return () => {
    const routine = routines[codes[(mcu.core.PC - ROUTINES_AT) / 2]];
    if (!routine) throw new Error(`the program jumped to 0x${mcu.core.PC.toString(16)} in the ROM`);
    const cycles = routine();
    mcu.core.PC = mcu.core.LR & ~1;
    return cycles;
  };
}
