// A logic analyser on some of the pins.

/** Traffic with this much silence after it is a burst. */
const GAP_NS = 20e6;

export class Capture {
  /** @type {{ ns: number, pin: number, high: boolean }[]} */
  #edges = [];
  #names;
  #bursts = 0;
  #lastNs = -GAP_NS;

  /** @param {Map<number, string>} names Of the pins to record. */
  constructor(names) {
    this.#names = names;
  }

  /** @type {import('./board.js').Probe} */
  probe = (ns, pin, high) => {
    if (!this.#names.has(pin)) return;
    if (ns - this.#lastNs >= GAP_NS) this.#bursts++;
    this.#lastNs = Math.max(this.#lastNs, ns);
    this.#edges.push({ ns, pin, high });
  };

  /**
   * The bursts that are known to be over.
   * @param {number} nowNs
   */
  wholeBursts(nowNs) {
    return nowNs - this.#lastNs >= GAP_NS ? this.#bursts : this.#bursts - 1;
  }

  toVcd() {
    /** @param {number} pin */
    const id = (pin) => String.fromCharCode(65 + pin);
    const pins = [...this.#names];
    // Only I2C has pull-ups.
    const levels = new Map(pins.map(([pin, name]) => [pin, name === 'SDA' || name === 'SCL']));
    const lines = [
      '$timescale 1 ns $end',
      '$scope module pico $end',
      ...pins.map(([pin, name]) => `$var wire 1 ${id(pin)} ${name} $end`),
      '$upscope $end',
      '$enddefinitions $end',
      '#0',
      ...[...levels].map(([pin, high]) => `${+high}${id(pin)}`),
    ];
    let now = 0;
    for (const { ns, pin, high } of this.#edges.sort((a, b) => a.ns - b.ns)) {
      if (levels.get(pin) === high) continue;
      if (ns !== now) lines.push(`#${ns}`);
      lines.push(`${+high}${id(pin)}`);
      levels.set(pin, high);
      now = ns;
    }
    // An odd time, so that the file does not seem to be sampled coarsely.
    return `${lines.join('\n')}\n#${now + GAP_NS + 1}\n`;
  }
}
