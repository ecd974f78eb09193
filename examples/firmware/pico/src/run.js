// Runs a Pico program, and prints what it writes to UART0.

import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

import { Board } from './board.js';
import { Capture } from './capture.js';

const USAGE = `usage: node run.js [OPTIONS] PROGRAM

  --pins SDA=4,SCL=5  the GPIOs to record, by the names that \`replay\` knows
  --vcd FILE          where to write them
  --bursts N          stop once N bursts of traffic have each had 20 ms of silence;
                      without it, the program must end in a breakpoint
  --i2c 3e,48:1980    the addresses that acknowledge, each with the bytes that a read gives, in hex`;

const LONGEST_NS = 10e9;
const STEP_NS = 1e6;

/**
 * @param {string} list Items with commas between them.
 * @param {RegExp} form What each must match.
 */
function items(list, form) {
  return (list ? list.split(',') : []).map((item) => {
    const match = form.exec(item);
    if (!match) throw new Error(`cannot read "${item}"\n${USAGE}`);
    return match.slice(1);
  });
}

function main() {
  const text = /** @type {const} */ ({ type: 'string', default: '' });
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { pins: text, vcd: text, bursts: text, i2c: text },
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  const pins = items(values.pins, /^(\w+)=([12]?\d)$/);
  const devices = items(values.i2c, /^([\da-f]{2})(?::([\da-f]+))?$/i);
  const bursts = Number(items(values.bursts, /^(\d+)$/)[0] ?? Infinity);

  const capture = new Capture(new Map(pins.map(([name, pin]) => [Number(pin), name])));
  const board = new Board(
    readFileSync(positionals[0]),
    new Map(devices.map(([address, bytes]) => [parseInt(address, 16), Buffer.from(bytes ?? '', 'hex')])),
    capture.probe,
  );
  board.mcu.uart[0].onByte = (byte) => process.stdout.write(Buffer.of(byte));
  const isDone = () => (bursts === Infinity ? board.halted : capture.wholeBursts(board.clock.nanos) >= bursts);
  while (!isDone()) {
    if (board.halted || board.clock.nanos > LONGEST_NS) {
      const [ms, address] = [Math.round(board.clock.nanos / 1e6), board.mcu.core.PC.toString(16)];
      throw new Error(`the program is not done after ${ms} ms, and is at 0x${address}`);
    }
    board.runFor(STEP_NS);
  }
  if (values.vcd) writeFileSync(values.vcd, capture.toVcd());
}

try {
  main();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
