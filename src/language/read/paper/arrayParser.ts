// Arithmetic with matrices, transposes, indices and sums.
import { Parser } from "../../../syntax/parser";
import { typed, type Token } from "../../../syntax/tokens";
import { Refusal, spanning, type Node } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";
import { isCloser, isOpener, opensMatrix } from "./lexicon";

export interface Loop {
  index: string;
  /** A range or a list. Without one, the index runs over all that it indexes. */
  range?: Node;
}

export class ArrayParser extends Parser {
  constructor(tokens: Token[], defined: ReadonlySet<string> = new Set()) {
    // A defined function may also stand bare, for its formula.
    super(tokens, (name) => isFunctionName(name) || (defined.has(name) && this.sees("(")));
  }

  protected ahead(count: number): string {
    return this.tokens[this.at + count]?.text ?? "";
  }

  protected word(what: string): Token {
    if (this.next?.kind === "word") return this.tokens[this.at++];
    throw new Refusal(`${what} must follow “${typed(this.last)}”`, this.next ?? this.last);
  }

  protected override seesFactor(): boolean {
    if (super.seesFactor()) return true;
    if (!this.next || (this.spacesPart && this.next.spaced)) return false;
    return this.sees("⟨") || (this.sees("[") && !this.spacesPart) || opensMatrix(this.next);
  }

  /** 1:n, 1..n, 1, 2, …, n, {1, …, n}, range(n) or a list. */
  protected range(): Node {
    const opener = this.take("{", "[") ? this.last : null;
    const entries = [this.sum()];
    const seesEntry = () =>
      this.sees(",") &&
      /^[\d…]/.test(this.ahead(1)) &&
      /^(|[\n,;…}\])])$/.test(this.ahead(1) === "…" ? "" : this.ahead(2));
    let last: Node | undefined;
    while (!last && (seesEntry() || this.sees(":", "…"))) {
      this.take(",");
      if (this.take(":", "…")) {
        this.take(",");
        last = this.sum();
      } else entries.push(this.sum());
    }
    if (opener) this.close(opener.text === "{" ? "}" : "]", opener);
    const span = spanning(entries[0], this.last);
    const [a, b] = entries;
    if (last && a.type === "number" && b?.type === "number" && b.value !== a.value + 1)
      throw new Refusal("“…” counts in steps of 1: write these values out", span);
    if (last) return { type: "range", first: entries[0], last, ...span };
    return entries.length > 1
      ? { type: "list", rows: [entries], round: true, ...span }
      : entries[0];
  }

  protected loop(): Loop {
    const index = this.word("an index").text;
    return { index, range: this.take("=", "in") ? this.range() : undefined };
  }

  /** The arguments of a call, with Python's sum(… for i in …) and without its argument names. */
  protected override entries(): Node[] {
    const entries: Node[] = [];
    do {
      if (this.sees(")") && entries.length > 0) break;
      if (["p", "ord", "M"].includes(this.ahead(0)) && this.ahead(1) === "=") this.at += 2;
      let entry = this.sum();
      while (this.take("for"))
        entry = {
          type: "over",
          name: "list",
          ...this.loop(),
          of: entry,
          ...spanning(entry, this.last),
        };
      entries.push(entry);
    } while (this.take(",", ";"));
    return entries;
  }

  /** Whether a term follows in which one of these indices would be left with nothing to run over it. */
  private nextTermUses(loops: readonly Loop[]): boolean {
    if (!this.sees("+", "-")) return false;
    const rest = this.tokens.slice(this.at + 1);
    const upTo = (test: (token: Token) => boolean) => {
      const end = rest.findIndex(test);
      return end < 0 ? rest : rest.slice(0, end);
    };
    const isIndex = ({ text }: Token) => loops.some(({ index }) => index === text);
    let depth = 0;
    const term = upTo(
      (token) =>
        (depth += Number(isOpener(token)) - Number(isCloser(token))) < 0 ||
        (depth === 0 && /^([-+,;\n<>=]|st$)/.test(token.text)),
    );
    const isLooped = upTo(({ text }) => text === "\n").some(
      (token, i) => isIndex(token) && rest[i - 1]?.text === "for",
    );
    return (
      term.some(isIndex) && !isLooped && !term.some(({ text }) => /^(sum|max|min)$/.test(text))
    );
  }

  /** Σ_{i=1}^n and max_i reach as far as the next plus or minus, and a sum on while its index does. */
  protected override call(name: Token): Node {
    if (!["sum", "max", "min"].includes(name.text) || !this.take("_")) {
      const reaches = ["sum", "subdifferential"].includes(name.text) && !this.sees("(");
      if (!reaches) return super.call(name);
      const of = this.deeper(() => this.product());
      return { type: "call", name: name.text, args: [of], ...spanning(name, of) };
    }
    const braced = this.take("{");
    const opener = this.last;
    const loops: Loop[] = [];
    do {
      const loop = braced
        ? this.enclosed(() => this.loop())
        : { index: this.word("an index").text };
      loops.push(...(loop.range ? [loop] : [...loop.index].map((index) => ({ index }))));
    } while (braced && this.take(","));
    if (braced) this.close("}", opener);
    if (this.take("^")) {
      const [loop, last] = [loops[loops.length - 1], this.atom()];
      loop.range = { type: "range", first: loop.range, last, ...spanning(name, last) };
    }
    let of = this.deeper(() => this.product());
    while (name.text === "sum" && this.nextTermUses(loops))
      of = this.binary(
        this.tokens[this.at++].text as "+" | "-",
        of,
        this.deeper(() => this.product()),
      );
    return loops.reduceRight<Node>((inner, loop) => {
      this.countOperation();
      return { type: "over", name: name.text, ...loop, of: inner, ...spanning(name, of) };
    }, of);
  }

  private index(): Node {
    const start = this.next ?? this.last;
    const first = this.sees(":") ? undefined : this.sum();
    if (!this.take(":")) return first as Node;
    const last = this.sees(",", "]", ")") ? undefined : this.sum();
    return { type: "range", first, last, ...spanning(start, this.last) };
  }

  private indices(closer: string): Node[] {
    const opener = this.last;
    const indices = this.enclosed(() => {
      const list = [this.index()];
      while (this.take(",")) list.push(this.index());
      return list;
    });
    this.close(closer, opener);
    return indices;
  }

  /** x_ij has two indices. */
  private subscript(): Node[] {
    const indices = this.take("{") ? this.indices("}") : [this.atom()];
    return indices.flatMap((index): Node[] =>
      index.type === "name" && /^[i-n]{2}$/.test(index.name)
        ? [...index.name].map((name) => ({ ...index, name }))
        : [index],
    );
  }

  /** The tokens in a short subscript or superscript that begins this far ahead. */
  private scriptLength(ahead: number): number {
    return this.ahead(ahead + 1) === "{" ? 4 : 2;
  }

  private takeTranspose(): boolean {
    const written = [1, 2, 3].map((count) => this.ahead(count)).join(" ");
    const length = this.sees("'")
      ? 1
      : !this.sees("^")
        ? 0
        : /^T /.test(written)
          ? 2
          : written === "{ T }"
            ? 4
            : 0;
    this.at += length;
    return length > 0;
  }

  /** Whether a round bracket holds indices, as in MATLAB's x(2), x(i + 1), A(1, 2) and x(2:4). */
  private seesIndices(): boolean {
    const inside = Array.from({ length: 9 }, (_, count) => this.ahead(count)).join(" ");
    return /^\( (\d+|[ijk]|:)( ([-+,:]|\d+|[ijkn]|end))* \)/.test(inside);
  }

  protected override primary(): Node {
    let node = this.atom();
    for (; ; this.countOperation()) {
      const span = () => spanning(node, this.last);
      const clings = node.type === "name" && !this.next?.spaced;
      if (this.takeTranspose()) node = { type: "transpose", of: node, ...span() };
      else if (node.type === "bars" && !node.order && this.take("_"))
        node = { ...node, order: this.atom(), ...span() };
      else if (node.type === "bars" && this.sees("^") && this.ahead(this.scriptLength(0)) === "_") {
        // ‖x‖^2_2 is ‖x‖_2^2.
        const above = this.scriptLength(0);
        this.tokens.splice(
          this.at,
          0,
          ...this.tokens.splice(this.at + above, this.scriptLength(above)),
        );
      } else if (this.sees("_") && this.ahead(this.ahead(1) === "{" ? 2 : 1) === "+") {
        this.at += this.scriptLength(0);
        node = { type: "call", name: "pos", args: [node], ...span() };
      } else if (this.take("_"))
        node = { type: "index", of: node, indices: this.subscript(), square: false, ...span() };
      else if (
        (clings || (node.type === "index" && node.square && !this.next?.spaced)) &&
        this.take("[")
      )
        node = { type: "index", of: node, indices: this.indices("]"), square: true, ...span() };
      else if (clings && this.seesIndices() && this.take("("))
        node = { type: "index", of: node, indices: this.indices(")"), square: false, ...span() };
      else return node;
    }
  }

  private rows(opener: Token, closer: string, rowEnds: string[], gap: string): Node[][] {
    const rows: Node[][] = [[]];
    let isParted = true;
    while (!this.take(closer)) {
      const row = rows[rows.length - 1];
      if (!this.next || this.sees("minimize", "maximize", "st", "<=", ">=", "="))
        this.close(closer, opener);
      const wasParted: boolean = isParted;
      isParted = this.sees(...rowEnds, gap);
      if (this.take(...rowEnds)) rows.push([]);
      else if (!wasParted && this.take(gap)) {
        // A comma at a line's end carries a Python list on.
        if (this.sees("\n") && !row.some((entry) => entry.type === "list")) this.at++;
      } else if (!wasParted && this.take("for")) {
        const [of, loop] = [row.pop() as Node, this.enclosed(() => this.loop())];
        row.push({ type: "over", name: "list", ...loop, of, ...spanning(of, this.last) });
      } else if (wasParted || (this.spacesPart && this.next?.spaced) || this.sees("["))
        row.push(this.sum());
      else throw this.outOfPlace();
    }
    return rows.filter((row) => row.length > 0);
  }

  protected override atom(): Node {
    const opener = this.next;
    if (opener && this.take("⟨")) {
      const args = this.enclosed(() => this.entries());
      this.close("⟩", opener);
      return { type: "call", name: "dot", args, ...spanning(opener, this.last) };
    }
    if (!opener || !(opener.text === "[" || opensMatrix(opener))) return super.atom();
    this.at++;
    const rows =
      opener.text === "["
        ? this.enclosed(() => this.rows(opener, "]", [";", "\n"], ","), "", true)
        : this.enclosed(() =>
            this.rows(opener, opener.text.replace("begin", "end"), ["\\\\"], "&"),
          );
    const span = spanning(opener, this.last);
    if (rows.length === 0) throw new Refusal("the matrix is empty", span);
    if (/\{[vV]matrix/.test(opener.text)) throw new Refusal("a determinant is not read", span);
    const isNested =
      rows.every((row) => row.every((entry) => entry.type === "list")) && rows.flat().length > 1;
    const sideBySide = rows.flat().some((entry) => entry.type === "list" && entry.rows.length > 1);
    // In [[1, 2], [3, 4]] the inner lists are rows.
    return {
      type: "list",
      rows: isNested && !sideBySide ? rows.flat().map((entry) => [entry]) : rows,
      round: false,
      ...span,
    };
  }
}
