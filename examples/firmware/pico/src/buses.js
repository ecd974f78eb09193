// rp2040js hands over whole bytes. These give SPI0 and I2C0 their edges and their time on the wire.

/** @import { Board } from './board.js' */

export const FUNCTION_I2C = 3;
const FUNCTION_SPI = 1;

const SSPCR1 = 0x04;
const SPO = 0x40;
const SPH = 0x80;
const IC_INTR_MASK = 0x30;
/** From a fall of SCL to the change of SDA. */
const HOLD_NS = 300;

/** @param {Board} board */
export function wireSpi(board) {
  const spi = board.mcu.spi[0];
  const clockPin = () => board.pinWith(FUNCTION_SPI, [2, 6, 18, 22]);
  const restsHigh = () => (spi['control0'] & SPO) !== 0;
  const write = spi.writeUint32.bind(spi);
  spi.writeUint32 = (offset, value) => {
    write(offset, value);
    if (offset <= SSPCR1) board.edge(0, clockPin(), restsHigh());
  };
  spi.onTransmit = (word) => {
    const bitNs = 1e9 / spi.clockFrequency;
    const [clock, data] = [clockPin(), board.pinWith(FUNCTION_SPI, [3, 7, 19, 23])];
    const lead = spi['control0'] & SPH ? 0 : 0.5;
    for (let bit = 0; bit < spi.dataBits; bit++) {
      board.edge(bit * bitNs, data, ((word >> (spi.dataBits - 1 - bit)) & 1) === 1);
      board.edge((bit + lead) * bitNs, clock, !restsHigh());
      board.edge((bit + lead + 0.5) * bitNs, clock, restsHigh());
    }
    board.later(spi.dataBits * bitNs, () => spi.completeTransmit(0));
  };
}

/**
 * @param {Board} board
 * @param {Map<number, Buffer>} devices The addresses that acknowledge, and what a read gives.
 */
export function wireI2c(board, devices) {
  const i2c = board.mcu.i2c[0];
  // rp2040js ignores this register, so embassy-rp's async I2C would never wake.
  const write = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset !== IC_INTR_MASK) return write(offset, value);
    i2c.intEnable = value;
    i2c.checkInterrupts();
  };

  /** @type {(ns: number, high: boolean) => void} */
  const sda = (ns, high) => board.edge(ns, board.pinWith(FUNCTION_I2C, [0, 4, 8, 12, 16, 20]), high);
  /** @type {(ns: number, high: boolean) => void} */
  const scl = (ns, high) => board.edge(ns, board.pinWith(FUNCTION_I2C, [1, 5, 9, 13, 17, 21]), high);
  // The datasheet's periods, with no time for the lines to rise.
  const lowNs = () => ((i2c.sclLowPeriod + 1) * 1e9) / board.mcu.clkSys;
  const highNs = () => ((i2c.sclHighPeriod + i2c['spikelen'] + 7) * 1e9) / board.mcu.clkSys;

  /** @type {(value: number, acknowledged: boolean, done: () => void) => void} */
  const byte = (value, acknowledged, done) => {
    const bitNs = lowNs() + highNs();
    for (let bit = 0; bit < 9; bit++) {
      sda(bit * bitNs + HOLD_NS, bit < 8 ? ((value >> (7 - bit)) & 1) === 1 : !acknowledged);
      scl(bit * bitNs + lowNs(), true);
      scl((bit + 1) * bitNs, false);
    }
    board.later(9 * bitNs, done);
  };

  /** @type {number[]} */
  let unread = [];
  i2c.onStart = (repeated) => {
    const start = repeated ? 2 * lowNs() : 0;
    if (repeated) {
      sda(HOLD_NS, true);
      scl(lowNs(), true);
    }
    sda(start, false);
    scl(start + highNs(), false);
    board.later(start + highNs(), () => i2c.completeStart());
  };
  i2c.onConnect = (address, mode) => {
    unread = [...(devices.get(address) ?? [])];
    byte((address << 1) | mode, devices.has(address), () => i2c.completeConnect(devices.has(address)));
  };
  i2c.onWriteByte = (value) => byte(value, true, () => i2c.completeWrite(true));
  i2c.onReadByte = (acknowledged) => {
    const value = unread.shift() ?? 0xff;
    byte(value, acknowledged, () => i2c.completeRead(value));
  };
  i2c.onStop = () => {
    sda(HOLD_NS, false);
    scl(lowNs(), true);
    sda(lowNs() + highNs(), true);
    board.later(2 * lowNs() + highNs(), () => i2c.completeStop());
  };
}
