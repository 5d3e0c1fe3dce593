// A problem in other units. Its Z is the original's, each coordinate times its unit.

const times = (value, factor) =>
  Array.isArray(value)
    ? value.map((x) => times(x, factor))
    : value === null
      ? null
      : value * factor;

const scaledFields = (spec, factors) =>
  Object.fromEntries(
    Object.entries(spec).map(([key, value]) => [
      key,
      key in factors ? times(value, factors[key]) : value,
    ]),
  );

const stretchedNested = ({ expression }, Y) => expression.replace(/y\d+/g, `($&/${Y})`);

const scaledSet = (set, Y) =>
  set.shape === "sublevel"
    ? { ...set, expression: stretchedNested(set, Y) }
    : set.shape === "quadratic"
      ? scaledFields(set, { matrix: 1 / Y / Y, linear: 1 / Y })
      : scaledFields(set, {
          center: Y,
          radius: Y,
          lower: Y,
          upper: Y,
          offset: Y,
          offsets: Y,
          total: Y,
        });

/** y ↦ U·T(y/Y), or null where no operator of the same kind is that. */
function scaledOperator(spec, Y, U) {
  const { kind, set } = spec;
  const stretched = spec.expression?.replace(/(?<![a-z])x/g, `(x/${Y})`);
  if (set?.shape === "epigraph" || (kind === "entropy" && Y !== 1)) return null;
  if (kind === "affine") return scaledFields(spec, { matrix: U / Y, offset: U });
  if (kind === "logBarrier") return scaledFields(spec, { weight: U * Y });
  if (kind === "support") return { ...spec, set: scaledSet(set, U) };
  if (kind === "curve") return { ...spec, points: spec.points.map(([x, u]) => [x * Y, u * U]) };
  if (kind === "formula") return { ...spec, expression: `${U}*(${stretched})` };
  if (kind === "function") return { ...spec, expression: stretched, weight: spec.weight * U * Y };
  if (kind === "nested") return { ...spec, expression: `${U * Y}*(${stretchedNested(spec, Y)})` };
  if (kind === "inverse") {
    const of = scaledOperator(spec.of, U, Y);
    return of && { ...spec, of };
  }
  const weight = kind === "squaredDistance" ? U / Y : U;
  return {
    ...scaledFields(spec, { weight, center: Y, delta: Y }),
    ...(set && { set: scaledSet(set, Y) }),
  };
}

/** `factors` has the unit of the pairing, and then that of each block's argument. */
export function inOtherUnits({ A, B, L }, [pairing, ...factors]) {
  const blocks = [...A, ...B].map(({ dim, operator, shift }, j) => {
    const [Y, U] = [factors[j], pairing / factors[j]];
    const [own, other] = j < A.length ? [Y, U] : [U, Y];
    return { dim, operator: scaledOperator(operator, Y, U), shift: times(shift, other), unit: own };
  });
  if (blocks.some(({ operator }) => !operator)) return null;
  const units = blocks.flatMap(({ dim, unit }) => new Array(dim).fill(unit));
  const p = L[0].length;
  const scaledL = L.map((row, k) =>
    row.map((entry, i) => (entry * pairing) / units[p + k] / units[i]),
  );
  return {
    problem: { A: blocks.slice(0, A.length), B: blocks.slice(A.length), L: scaledL },
    units,
  };
}
