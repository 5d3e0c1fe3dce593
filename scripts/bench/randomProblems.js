// Seeded problems in natural units: prices in tens or thousands, rows in grams or tonnes. Each has a
// solution by construction.
import { randomLcg } from "d3";

const NAMES = ["x", "y", "z", "u", "w"];

function drawing(seed) {
  const random = randomLcg(seed);
  const whole = (least, most) => least + Math.floor(random() * (most - least + 1));
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const unit = (least, most) => 10 ** whole(least, most);
  const number = (x) => Number(x.toPrecision(4));
  const sum = (slopes) =>
    slopes.flatMap((slope, i) => (slope ? `${number(slope)} ${NAMES[i]}` : [])).join(" + ");
  /** Rows with positive levels. The first has every variable, so that they bound a region. */
  const rows = (dim, count, relation, size) =>
    list(count, (k) => {
      const scale = unit(-1, 2);
      const slopes = list(dim, (i) => scale * whole(k === 0 || i === k % dim ? 1 : 0, 9));
      return `${sum(slopes)} ${relation} ${number(scale * size * whole(4, 40))}`;
    });
  const signs = (dim) => `${NAMES.slice(0, dim).join(", ")} >= 0`;
  return { whole, list, unit, number, sum, rows, signs };
}

const FAMILIES = {
  "linear programmes"({ whole, list, unit, sum, rows, signs }) {
    const [dim, price] = [whole(2, 5), unit(0, 2)];
    const [goal, relation] = whole(0, 2) ? ["max", "<="] : ["min", ">="];
    const objective = sum(list(dim, () => price * whole(1, 9)));
    return [`${goal} ${objective}`, ...rows(dim, whole(2, 5), relation, unit(0, 2)), signs(dim)];
  },

  "quadratic programmes"({ whole, list, unit, number, sum, rows, signs }) {
    const [dim, size, price] = [whole(2, 4), unit(0, 2), unit(-1, 2)];
    const squares = list(
      dim,
      (i) => `${number(price * whole(1, 9))} (${NAMES[i]} - ${size * whole(1, 20)})^2`,
    );
    const coupling = `${price} (${sum(list(dim, () => whole(1, 3)))} - ${size * whole(1, 40)})^2`;
    return [
      `min ${[...squares, coupling].join(" + ")}`,
      ...rows(dim, whole(1, 3), "<=", size),
      signs(dim),
    ];
  },

  norms({ whole, list, unit, number }) {
    const [size, spacing] = [unit(0, 2), unit(0, 1)];
    const misses = list(whole(4, 7), (k) => `x + ${spacing * (k + 1)} y - ${size * whole(1, 30)}`);
    const distances = list(
      whole(3, 5),
      () => `${whole(1, 9)} ||(x - ${size * whole(0, 20)}, y - ${size * whole(0, 20)})||`,
    );
    const penalty = `${number(size * unit(-1, 1))} (|x| + |y|)`;
    const objectives = [
      misses.map((miss) => `|${miss}|`).join(" + "),
      `norm((${misses.join(", ")}), inf)`,
      `||(${misses.join(", ")})|| + ${unit(-1, 0)} (|x| + |y|)`,
      `${misses.map((miss) => `(${miss})^2`).join(" + ")} + ${penalty}`,
      distances.join(" + "),
    ];
    return [`min ${objectives[whole(0, objectives.length - 1)]}`];
  },

  "log utilities"({ whole, list, unit, rows }) {
    const [dim, weight] = [whole(2, 5), unit(0, 1)];
    const utility = list(dim, (i) => `${weight * whole(1, 9)} log(${NAMES[i]})`).join(" + ");
    return [`max ${utility}`, ...rows(dim, whole(1, 3), "<=", unit(0, 2))];
  },
};

/** By family, `count` texts each. */
export const randomProblems = (count, seed = 1) =>
  Object.entries(FAMILIES).map(([family, make], i) => {
    const draw = drawing(1000 * seed + i);
    return { family, texts: draw.list(count, () => make(draw).join("\n")) };
  });
