// (4.6) with a step for each block, blocks that take turns or read an old iterate, and memory.
import { addMultiple, combine, copy, measure, MINUS } from "../../math/inPlace";
import { EPSILON } from "../../math/rounding";
import { cellOf, type Cell, type Vec } from "../../math/vector";
import { ALL_AT_ONCE, type Variant } from "../../problem/problem";
import { parted, Stepper } from "../stepper";
import { offsetsOf, shiftedResolvent, type Operators, type Resolvents } from "../system";
import { blockName, chooserOf, type Choose } from "./activation";
import { Memory } from "./memory";

/** What a run keeps of each step, in this order. The first five have an entry for each block. */
export const BLOCK_TRACE = [
  /** The step in which its graph point was found. */
  "refreshedAt",
  /** The step whose iterate was read for that. */
  "readFrom",
  /** The step size that was used for that, or NaN for a pick by hand. */
  "stepSizes",
  /** Its term of φ at this step's iterate. */
  "terms",
  /** Its term before this step refreshed anything, which is what `greedy` compares. */
  "termsBefore",
  /** The projection of the iterate: on Hₙ, or with memory on Cₙ. */
  "projection",
  /** With memory, the steps whose half-spaces bind there, and then −1. */
  "binding",
] as const;

interface Block {
  /** Within (x, v*). */
  from: number;
  to: number;
  resolve: Resolvents["resolveA"];
  step: Cell;
}

const EMPTY_INTERSECTION = {
  status: "diverged",
  cause: "the remembered half-spaces have no point in common, so Z is empty, up to rounding",
} as const;

export class BlockSplitting extends Stepper {
  /** Where γ or μ is given for each block, the blocks' names stand in its place. */
  readonly parameters = new Map<string, Cell>();
  private readonly lambda = cellOf();
  private readonly blocks: Block[];
  private readonly choose: Choose;
  private readonly chosen: Uint8Array;
  private readonly refreshedAt: Float64Array;
  private readonly readFrom: Float64Array;
  private readonly stepSizes: Float64Array;
  private readonly terms: Float64Array;
  private readonly termsBefore: Float64Array;
  private readonly projection: Float64Array;
  /** For each of the last D + 1 steps, z and (L*v*, Lx). */
  private readonly history: { z: Float64Array; images: ReturnType<typeof parted> }[];
  private readonly memory: Memory | null;
  private readonly rounding = cellOf();

  constructor(operators: Operators, { blockSteps, activation = ALL_AT_ONCE, memory = 1 }: Variant) {
    super(operators);
    const { p, q } = operators;
    this.blocks = (["A", "B"] as const).flatMap((side) => {
      const [name, offsets] = [side === "A" ? "gamma" : "mu", offsetsOf(operators[side])] as const;
      return operators[side].map((block, j) => {
        const index = j + (side === "A" ? 0 : operators.A.length);
        const key = blockSteps?.[name] ? blockName(index, operators.A.length) : name;
        const step = this.parameters.get(key) ?? cellOf();
        this.parameters.set(key, step);
        const from = offsets[j] + (side === "A" ? 0 : p);
        return { from, to: from + block.dim, resolve: shiftedResolvent(side, block), step };
      });
    });
    this.parameters.set("lambda", this.lambda);
    this.choose = chooserOf(activation, operators.A.length);
    const { length } = this.blocks;
    const perBlock = () => new Float64Array(length);
    this.chosen = new Uint8Array(length);
    [this.refreshedAt, this.readFrom, this.stepSizes] = [perBlock(), perBlock(), perBlock()];
    [this.terms, this.termsBefore] = [perBlock(), perBlock()];
    this.projection = new Float64Array(p + q);
    this.history = Array.from({ length: activation.delay + 1 }, () => ({
      z: new Float64Array(p + q),
      images: parted(p, q),
    }));
    this.memory = memory > 1 ? new Memory(this, memory) : null;
    this.products = 4;
    const binding = this.memory?.binding ?? new Float64Array();
    this.traced.push(...BLOCK_TRACE.map((name) => (name === "binding" ? binding : this[name])));
  }

  cut(n: number): void {
    const { blocks, chosen, history } = this;
    this.look(n);
    chosen.fill(n === 0 ? 1 : 0);
    if (n > 0) this.choose(n, chosen, this.refreshedAt, this.termsBefore);
    const source = Math.max(0, n - (history.length - 1));
    this.resolvents = 0;
    for (let j = 0; j < blocks.length; j++) {
      if (!chosen[j]) continue;
      this.refresh(blocks[j], source);
      this.refreshedAt[j] = n;
      this.readFrom[j] = source;
      this.stepSizes[j] = blocks[j].step.value;
      this.resolvents++;
    }
    this.project(n);
  }

  override cutAt(n: number, sums: Vec): void {
    this.look(n);
    this.pickGraphPoints(sums);
    this.refreshedAt.fill(n);
    this.readFrom.fill(n);
    this.stepSizes.fill(NaN);
    this.resolvents = this.blocks.length;
    this.project(n);
  }

  move(): void {
    const { z, factor, lambda } = this;
    factor.value = 1 - lambda.value;
    if (this.memory) combine(z, factor, z, lambda, this.projection);
    else {
      factor.value = -this.theta.value;
      addMultiple(z, z, factor, this.normal);
    }
    this.reach.value = Infinity;
  }

  /** Notes the present iterate with its images, and what the old graph points make of it. */
  private look(n: number): void {
    const { z, images } = this.history[n % this.history.length];
    copy(z, this.z);
    this.L.adjoint(this.v, images[1]);
    this.L.apply(this.x, images[2]);
    if (n === 0) this.termsBefore.fill(0);
    else this.findTerms(n, this.termsBefore);
  }

  /** (4.6) and (3.17) for one block, at the iterate of step `source`. */
  private refresh({ from, to, resolve, step }: Block, source: number): void {
    const { points, duals } = this;
    const { z, images } = this.history[source % this.history.length];
    const image = images[0];
    const size = step.value;
    const isOfA = from < this.p;
    for (let i = from; i < to; i++)
      points[i] = isOfA ? z[i] - size * image[i] : image[i] + size * z[i];
    resolve(points, from, step);
    for (let i = from; i < to; i++)
      duals[i] = isOfA
        ? (z[i] - points[i]) / size - image[i]
        : (image[i] - points[i]) / size + z[i];
  }

  /** ⟨xᵢ − aᵢ, aᵢ* + (L*v*)ᵢ⟩ for a block of A, and ⟨(Lx)ₖ − bₖ, bₖ* − vₖ*⟩ for one of B. */
  private findTerms(n: number, terms: Float64Array): void {
    const { blocks, z, points, duals, p } = this;
    const image = this.history[n % this.history.length].images[0];
    for (let j = 0; j < blocks.length; j++) {
      let term = 0;
      for (let i = blocks[j].from; i < blocks[j].to; i++)
        term +=
          i < p
            ? (z[i] - points[i]) * (duals[i] + image[i])
            : (image[i] - points[i]) * (duals[i] - z[i]);
      terms[j] = term;
    }
  }

  private project(n: number): void {
    const { z, terms, projection, factor, memory, excess, tau } = this;
    this.findNormal();
    this.findTerms(n, terms);
    excess.value = 0;
    for (let j = 0; j < terms.length; j++) excess.value += terms[j];
    this.findTheta(this.lambda);
    factor.value = -this.theta.value / this.lambda.value;
    addMultiple(projection, z, factor, this.normal);
    if (!memory) return;

    this.findRounding();
    if (!memory.project(n, this.rounding)) this.halt = EMPTY_INTERSECTION;
    // Within rounding the pool may leave z where it is, or stop short of Hₙ. The paper's step never does.
    addMultiple(projection, memory.point, MINUS, z);
    measure(factor, projection);
    if (this.halt || factor.value * Math.sqrt(tau.value) < excess.value) {
      factor.value = -this.theta.value / this.lambda.value;
      addMultiple(projection, z, factor, this.normal);
      memory.binding.fill(-1);
      if (excess.value > 0) memory.binding[0] = n;
    } else copy(projection, memory.point);
    if (memory.binding[1] >= 0 || (memory.binding[0] >= 0 && memory.binding[0] !== n))
      this.theta.value = NaN;
  }

  /** The error of (s*, t): that of the graph points, whose duals are differences over a step size. */
  private findRounding(): void {
    const { blocks, points, duals, stepSizes } = this;
    let size = 0;
    for (let j = 0; j < blocks.length; j++) {
      const step = stepSizes[j] || 1;
      for (let i = blocks[j].from; i < blocks[j].to; i++)
        size += (Math.abs(points[i]) + step * Math.abs(duals[i])) * (1 + 1 / step);
    }
    this.rounding.value = EPSILON * size;
  }
}
