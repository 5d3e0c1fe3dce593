// Text → model → sides → scale → blocks.
import { finding } from "../math/findings";
import { filled, range } from "../math/vector";
import { dimension, type Inclusion, type Side, type Start } from "../problem/problem";
import { checksumOf, type SourceMap, type Splitting } from "../problem/source";
import { Refusal } from "../syntax/tree";
import { coordinatesOf } from "./analyse/algebra";
import { tidied } from "./analyse/curves";
import { inText, modelOf, type Model } from "./analyse/model";
import { proportions, startOf, unscaled, type Proportions } from "./split/scaling";
import { scalingHelps } from "./split/scalingTrial";
import { faultOf, sidesOf, split, type Scale } from "./split/split";

export interface Compiled extends Inclusion {
  model: Model;
  sides: readonly Side[];
  sourceMap: SourceMap;
}

/** Tells one splitting of one text from all others. */
const keyOf = ({ model, sides }: Compiled) => [model.dialect, sides.join(""), model.text].join();

export const proportionsOf = (compiled: Compiled): Proportions =>
  finding("proportions", keyOf(compiled), () =>
    inText(compiled.model.text, () => proportions(compiled.model, compiled.sides)),
  );

function assembled(model: Model, sides: readonly Side[], scale: Scale): Compiled {
  const { A, B, L, constant } = split(model, sides, scale);
  let row = 0;
  const terms = model.terms.map(({ id, label, role, rows }, k) => ({
    id,
    label,
    role,
    side: sides[k],
    rows:
      sides[k] === "A"
        ? coordinatesOf(rows)
        : range(rows.length, (row += rows.length) - rows.length),
  }));
  const sourceMap: SourceMap = {
    goal: model.goal,
    coordinates: model.coordinates,
    terms,
    objectiveScale: scale.objective,
    objectiveConstant:
      model.goal === "minimize"
        ? tidied(constant)
        : model.goal === "maximize"
          ? tidied(-constant)
          : 0,
    rowScales: scale.rows,
    checksum: checksumOf({ A, B, L }),
  };
  return { A, B, L, model, sides, sourceMap };
}

const isScalable = ({ terms }: Model) => terms.every(({ core }) => core.type !== "operator");

/** Null where the text is better left as written. */
function scaledWhereItHelps(asWritten: Compiled, isTooLarge: boolean): Compiled | null {
  const { model, sides } = asWritten;
  const sizes = proportionsOf(asWritten);
  const { scale } = sizes;
  if ([scale.objective, ...scale.rows].every((factor) => factor === 1)) return null;
  const scaled = assembled(model, sides, scale);
  if (faultOf(scaled)) return null;
  const contender = (blocks: Compiled) => ({ blocks, start: startOf(blocks, sizes) });
  const helps =
    isTooLarge ||
    finding("scaling", keyOf(asWritten), () =>
      scalingHelps(model, contender(asWritten), () => contender(scaled), scale),
    );
  return helps ? scaled : null;
}

/** With `held`, the sides and the scale of that earlier splitting are kept as far as they fit. */
export function compile(
  text: string,
  { dialect, placements, scaling }: Splitting,
  held?: SourceMap,
): Compiled {
  const model = modelOf(text, dialect);
  return inText(text, () => {
    const sides = sidesOf(
      model,
      held ? Object.fromEntries(held.terms.map(({ id, side }) => [id, side])) : placements,
    );
    const plain = unscaled(model, sides);
    if (held?.rowScales.length === plain.rows.length && isScalable(model)) {
      const asBefore = assembled(model, sides, {
        objective: held.objectiveScale,
        rows: held.rowScales,
      });
      if (!faultOf(asBefore)) return asBefore;
    }
    // Finding the proportions builds the operators, so they must be sound as written, whatever their size.
    const asWritten = assembled(model, sides, plain);
    const fault = faultOf(asWritten);
    const scaled =
      scaling &&
      isScalable(model) &&
      (!fault || fault.isSize) &&
      scaledWhereItHelps(asWritten, !!fault);
    if (scaled) return scaled;
    if (!fault) return asWritten;
    const culprit = model.terms.find((term, k) =>
      faultOf(
        split(
          { ...model, terms: [term] },
          [sides[k]],
          unscaled({ ...model, terms: [term] }, [sides[k]]),
        ),
      ),
    );
    throw new Refusal(fault.cause, culprit?.spans[0] ?? model.goalSpan);
  });
}

export const suggestedStart = (compiled: Compiled): Start => ({
  x: finding("start", compiled.sourceMap.checksum + keyOf(compiled), () =>
    startOf(compiled, proportionsOf(compiled)),
  ),
  v: filled(dimension(compiled.B)),
});
