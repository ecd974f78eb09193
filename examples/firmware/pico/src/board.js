// A Pico on rp2040js, at 125 MHz and with no waits for flash.

import { GPIOPinState, Simulator } from 'rp2040js';

import { boot, ROM_END, standInRom } from './boot.js';
import { FUNCTION_I2C, wireI2c, wireSpi } from './buses.js';

const CYCLE_NS = 8;

/** @typedef {(ns: number, pin: number, high: boolean) => void} Probe Sees edges, not always in order. */

export class Board {
  /** Whether the program has reached a breakpoint. */
  halted = false;
  #probe;
  #runInRom;

  /**
   * @param {Buffer} elf
   * @param {Map<number, Buffer>} devices On I2C: the addresses that acknowledge, and what a read gives.
   * @param {Probe} probe
   */
  constructor(elf, devices, probe) {
    const { rp2040: mcu, clock } = new Simulator();
    this.mcu = mcu;
    this.clock = clock;
    this.#probe = probe;
    this.#runInRom = standInRom(mcu);
    mcu.logger = {
      debug() {},
      // rp2040js only logs SEV, so Embassy's executor would sleep through its own wake-ups.
      info(_, text) {
        if (text === 'SEV') mcu.core.eventRegistered = true;
      },
      // The HALs' start-up touches registers that it does not have.
      warn() {},
      error(part, text) {
        throw new Error(`${part}: ${text}`);
      },
    };
    mcu.onBreak = () => (this.halted = true);
    mcu.gpio.forEach((pin, number) =>
      pin.addListener((state) => {
        const high = state === GPIOPinState.High || state === GPIOPinState.InputPullUp;
        if (pin.functionSelect !== FUNCTION_I2C) this.edge(0, number, high);
      }),
    );
    wireSpi(this);
    wireI2c(this, devices);
    boot(mcu, elf);
  }

  /**
   * Has a pin take a level, `ns` from now.
   * @param {number} ns
   * @param {number | undefined} pin
   * @param {boolean} high
   */
  edge(ns, pin, high) {
    if (pin !== undefined) this.#probe(Math.round(this.clock.nanos + ns), pin, high);
  }

  /**
   * @param {number} ns
   * @param {() => void} action
   */
  later(ns, action) {
    this.clock.createAlarm(action).schedule(ns);
  }

  /**
   * The one of `candidates` that the program has given a function.
   * @param {number} pinFunction
   * @param {number[]} candidates
   */
  pinWith(pinFunction, candidates) {
    return candidates.find((pin) => this.mcu.gpio[pin].functionSelect === pinFunction);
  }

  /** @param {number} ns */
  runFor(ns) {
    const { clock, mcu } = this;
    const { core } = mcu;
    const end = clock.nanos + ns;
    while (clock.nanos < end && !this.halted) {
      if (core.waiting) {
        clock.tick(Math.min(clock['nextAlarm'] ? clock.nanosToNextAlarm : ns, end - clock.nanos));
      } else {
        clock.tick(CYCLE_NS * (core.PC < ROM_END ? this.#runInRom() : core.executeInstruction()));
      }
    }
  }
}
