// The numbers that NumPy draws after np.random.seed(n), which it has promised never to change:
// Matsumoto and Nishimura's Mersenne Twister (1998), and Marsaglia's polar method for normal ones.
import { range } from "../../../math/vector";
import { byName } from "../program/atoms";
import { given, gridOf, numbersIn, type Grid } from "../program/grids";
import type { Call } from "./values";

const [WORDS, MIDDLE] = [624, 397];

export class Twister {
  private readonly state = new Uint32Array(WORDS);
  private at = 0;
  private spare: number | null = null;

  constructor(seed: number) {
    const { state } = this;
    state[0] = seed;
    for (let i = 1; i < WORDS; i++)
      state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i;
  }

  private word(): number {
    const { state, at } = this;
    this.at = (at + 1) % WORDS;
    const joined = (state[at] & 0x80000000) | (state[this.at] & 0x7fffffff);
    let y = state[(at + MIDDLE) % WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[at] = y;
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return (y ^ (y >>> 18)) >>> 0;
  }

  /** In [0, 1), from 53 bits. */
  uniform(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  normal(): number {
    const { spare } = this;
    this.spare = null;
    if (spare !== null) return spare;
    for (;;) {
      const [u, v] = range(2).map(() => 2 * this.uniform() - 1);
      const square = u * u + v * v;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = factor * u;
      return factor * v;
    }
  }
}

const drawn = (shape: number[], draw: () => number) => gridOf(shape, () => given(draw()));
const sizeAt = (call: Call, place: number) =>
  call.has(place, "size") ? numbersIn(call.grid(place, "size"), "a size") : [];
const sizes = (call: Call) => call.grids().flatMap((size) => numbersIn(size, "a size"));

export const DRAWS = byName<(call: Call, twister: Twister) => Grid>({
  rand: (call, twister) => drawn(sizes(call), () => twister.uniform()),
  randn: (call, twister) => drawn(sizes(call), () => twister.normal()),
  "random random_sample": (call, twister) => drawn(sizeAt(call, 0), () => twister.uniform()),
  standard_normal: (call, twister) => drawn(sizeAt(call, 0), () => twister.normal()),
  uniform(call, twister) {
    const [low, high] = [call.number(0, "low", 0), call.number(1, "high", 1)];
    return drawn(sizeAt(call, 2), () => low + (high - low) * twister.uniform());
  },
  normal(call, twister) {
    const [mean, deviation] = [call.number(0, "loc", 0), call.number(1, "scale", 1)];
    return drawn(sizeAt(call, 2), () => mean + deviation * twister.normal());
  },
});
