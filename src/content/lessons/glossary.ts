// The course's words and symbols, in the order in which it introduces them.

export interface GlossaryEntry {
  name: string;
  /** Its forms in a sentence. A term without any is met only as a symbol. */
  words?: RegExp;
  /** In the page's markup, without subscripts. */
  symbols?: readonly string[];
  /** It uses no term of a later card. */
  meaning: string;
}

const TERMS = {
  objective: {
    name: "objective",
    words: /objectives?/,
    meaning: "The function that is to be made as small as possible, or as large.",
  },
  solution: {
    name: "solution",
    words: /solutions?/,
    meaning: "An $x$ at which the objective is best. There may be one, many or none.",
  },
  slopeGraph: {
    name: "slope graph",
    words: /slope graphs?/,
    meaning:
      "The graph of a function's slope against $x$. Where there is a derivative, it is that.",
  },
  kink: {
    name: "kink",
    words: /kinks?/,
    meaning:
      "A corner of a curve. Every line that touches it there and stays below gives a slope, so the slope graph has a vertical piece.",
  },
  term: {
    name: "term",
    words: /terms?/,
    meaning:
      "One of the functions that add up to the objective. One is drawn in blue, the other in orange.",
  },
  Z: {
    name: "$Z$",
    symbols: ["Z"],
    meaning:
      "The green set, where the flipped blue graph meets the orange one. The $x$ of each of its points is a solution.",
  },
  operator: {
    name: "operator",
    words: /operators?/,
    symbols: ["A", "B", "∈"],
    meaning:
      "A rule that gives a set of values for each $x$. $Ax$ is short for $A(x)$: the set of the blue term's slopes at $x$, and $Bx$ the orange term's. $∈$ reads “is in”.",
  },
  height: {
    name: "$v*$",
    symbols: ["v*"],
    meaning:
      "The height of a point in the picture of the two graphs, read “v star”. The star is part of the name.",
  },
  multiplier: {
    name: "multiplier",
    words: /multipliers?/,
    meaning:
      "The height $v*$ of a point of $Z$: the orange slope at the solution. If that term is $g$ of a multiple of $x$, it is the slope of $g$ alone.",
  },
  convex: {
    name: "convex",
    words: /convex/,
    meaning: "Of a function: it never bends downward, so its slope never falls.",
  },
  monotone: {
    name: "monotone",
    words: /monoton\w+/,
    meaning:
      "Of an operator: its graph never falls as $x$ grows. A convex term's slopes are monotone.",
  },
  kuhnTucker: {
    name: "Kuhn–Tucker set",
    words: /Kuhn–Tucker( set| points?)?/,
    meaning: "The full name of $Z$: the pairs of a solution and a multiplier that goes with it.",
  },
  primalDual: {
    name: "primal–dual plane",
    words: /primal–dual plane|primal|dual/,
    meaning: "The plane of the pairs $(x, v*)$. Books call $x$ primal and $v*$ dual.",
  },
  gradientStep: {
    name: "gradient step",
    words: /gradient steps?/,
    meaning: "A step downhill, by the slope at its start: from $x$ to $x − γ f^′(x)$.",
  },
  stepSize: {
    name: "step size",
    words: /step sizes?/,
    symbols: ["γ"],
    meaning: "The positive number $γ$, “gamma”, by which a slope is multiplied to give a step.",
  },
  prox: {
    name: "prox",
    words: /prox/,
    symbols: ["a"],
    meaning:
      "A step downhill, by the slope at the place $a$ where it lands. A simple term has a ready formula for it.",
  },
  sightLine: {
    name: "sight line, or resolvent line",
    words: /(sight|resolvent) lines?/,
    meaning:
      "The line that shows, for each trial slope, where a step would land. The step size sets its slant.",
  },
  resolvent: {
    name: "resolvent",
    words: /resolvents?(?! line)/,
    meaning:
      "Finding where a sight line meets an operator's graph. For a slope graph it is the prox.",
  },
  guess: {
    name: "guess, or iterate",
    words: /guess(es)?|iterates?/,
    symbols: ["z"],
    meaning: "The method's present pair $(x, v*)$. The first is $z_0$, the next $z_1$, and so on.",
  },
  graphPoint: {
    name: "graph point",
    words: /graph points?/,
    meaning:
      "A point on an operator's graph. The method takes the one where a sight line from the guess meets that graph.",
  },
  mu: {
    name: "$μ$",
    symbols: ["μ"],
    meaning: "“Mu”: the step size of the orange sight line, as $γ$ is that of the blue one.",
  },
  residual: {
    name: "residual",
    words: /residuals?/,
    meaning:
      "How far the two graph points are from agreeing. It is 0 only where both are the same point, of $Z$.",
  },
  quadrant: {
    name: "quadrant",
    words: /quadrants?/,
    meaning: "One of the four corners into which a level and an upright line cut the plane.",
  },
  orangeProduct: {
    name: "orange product",
    words: /orange product/,
    symbols: ["b", "b*"],
    meaning:
      "$(x − b)(v* − b*)$, where $(b, b*)$ is the orange graph point. It is never negative on the orange graph.",
  },
  blueProduct: {
    name: "blue product",
    words: /blue product/,
    symbols: ["a*"],
    meaning:
      "$(x − a)(−v* − a*)$, where $(a, −a*)$ is the blue graph point. It is never negative on the blue graph.",
  },
  halfSpace: {
    name: "half-space",
    words: /half-spaces?/,
    symbols: ["H", "⊂"],
    meaning:
      "All that lies on one side of a straight boundary. In $H$ the two products add up to 0 or more. $Z ⊂ H$ reads “$Z$ lies in $H$”.",
  },
  run: {
    name: "run",
    words: /runs?|iterations?/,
    meaning:
      "The guesses $z_0$, $z_1$, $z_2$, … that the method makes, one in each step. A step is also called an iteration.",
  },
  projection: {
    name: "projection",
    words: /projections?|projects?/,
    meaning: "The point of a set that is nearest to a given point.",
  },
  relaxation: {
    name: "relaxation",
    words: /relaxation/,
    symbols: ["λ"],
    meaning:
      "“Lambda”: a step goes $λ$ times the way to the projection. It must lie between 0 and 2.",
  },
  fejer: {
    name: "Fejér monotonicity",
    words: /Fejér monotonicity/,
    meaning: "No step takes the guess farther from any point of $Z$.",
  },
  converge: {
    name: "converge",
    words: /converg\w+/,
    meaning:
      "To settle on a point of $Z$. These lessons stop a run at a residual of a millionth. That shows that the graphs nearly meet, so trust it only if $Z$ has a point.",
  },
  lab: {
    name: "the lab",
    words: /lab/,
    meaning: "The rest of this site, where you type a problem of your own and watch its run.",
  },
  map: {
    name: "map",
    words: /maps?/,
    meaning: "A picture in which each cell is a whole run, with its own $γ$ and $μ$.",
  },
  L: {
    name: "$L$",
    symbols: ["L"],
    meaning: "What multiplies $x$ inside the orange term: a number, or rows of numbers.",
  },
  inclusion: {
    name: "inclusion",
    words: /inclusions?/,
    symbols: ["L*"],
    meaning:
      "An equation with $∈$ for $=$. $0 ∈ Ax + L*BLx$ says that some blue slope and some orange one add up to 0. $L*$ is the chain rule's factor.",
  },
  matrix: {
    name: "matrix",
    words: /matri(x|ces)/,
    meaning:
      "A table of numbers, which is $L$ for several unknowns. Each row multiplies them by its numbers and adds up, and so puts out one number. $L*$ has the rows as its columns.",
  },
  gradient: {
    name: "gradient",
    words: /gradients?(?! step)/,
    meaning: "The slope of a function of several unknowns: the list of its slopes along each.",
  },
  norm: {
    name: "norm",
    words: /norms?/,
    symbols: ["‖"],
    meaning: "$‖L‖$ is the most by which $L$ stretches anything. For one number it is $|L|$.",
  },
  rival: {
    name: "rival",
    words: /rivals?|Chambolle–Pock|Tseng/,
    meaning:
      "Another method for the same problems. Chambolle–Pock and Tseng, which the lab calls FBF, need $‖L‖$ to choose their step sizes.",
  },
  scale: {
    name: "scale",
    words: /scal(e|es|ed|ing)/,
    meaning:
      "The sizes in which a problem is written. It changes $v*$ and the run, but no solution.",
  },
  split: {
    name: "split",
    words: /(?<!projective )split(s|ting)?/,
    meaning: "The choice of which term gives $A$, and which gives $B$ and $L$.",
  },
  constraint: {
    name: "constraint",
    words: /constraints?|subject to/,
    meaning:
      "A condition that $x$ must meet, typed after “subject to”. It is a term like a wall: 0 where it holds, and infinite elsewhere.",
  },
  linearProgramme: {
    name: "linear programme",
    words: /linear programmes?/,
    meaning: "A problem whose objective and constraints only add up multiples of the unknowns.",
  },
  price: {
    name: "price",
    words: /prices?/,
    meaning:
      "A constraint's multiplier: the rate at which the best value improves as it is loosened.",
  },
  bound: {
    name: "bound",
    words: /bounds?/,
    meaning:
      "A value that no allowed $x$ can beat, worked out from multipliers: a ceiling when we maximize, a floor when we minimize.",
  },
  dotProduct: {
    name: "dot product",
    words: /dot products?/,
    meaning:
      "Of two lists: multiply them entry by entry, and add up. It is negative when their arrows make more than a right angle.",
  },
  shadow: {
    name: "shadow",
    words: /shadows?/,
    meaning: "What is left of a point or a path when some of its coordinates are dropped.",
  },
  stepPlane: {
    name: "step plane",
    words: /step plane/,
    meaning: "The flat cut through a guess, the next guess and the nearest point of $Z$.",
  },
  block: {
    name: "block",
    words: /blocks?/,
    meaning:
      "One of several terms of the same colour, with a sight line and multipliers of its own.",
  },
  haugazeau: {
    name: "Haugazeau's variant",
    words: /Haugazeau('s variant)?/,
    meaning: "A form of the method that converges to the point of $Z$ nearest to its start.",
  },
  pixel: {
    name: "pixel",
    words: /pixels?/,
    meaning: "One small square of a picture. Its grey level is one coordinate of $x$.",
  },
  totalVariation: {
    name: "total variation",
    words: /total variation/,
    meaning:
      "The sizes of the jumps between neighbouring pixels, all added up. It is 0 for a flat picture.",
  },
  reference: {
    name: "reference solution",
    words: /reference solution/,
    meaning:
      "The end of a long run, which stands in for a point of $Z$ where none is known exactly.",
  },
  gap: {
    name: "duality gap",
    words: /duality gap/,
    meaning:
      "The objective at a guess, less the floor that its multipliers give. No $x$ is better than the guess by more than that.",
  },
  balance: {
    name: "balance",
    words: /balance/,
    meaning:
      "A number that multiplies both terms. It changes the scale of $v*$ against $x$, and no solution.",
  },
  projector: {
    name: "$P$",
    symbols: ["P"],
    meaning:
      "The lab's sign for a projection: $P_{H_0}z_0$ is the point of $H_0$ nearest to $z_0$.",
  },
  alternating: {
    name: "alternating projections",
    words: /alternating projections/,
    meaning: "A method that seeks a point of two sets by projecting on each in turn.",
  },
  douglasRachford: {
    name: "Douglas–Rachford",
    words: /Douglas–Rachford/,
    symbols: ["w", "r"],
    meaning:
      "A method that moves a point $w$ by $b − a$. Here $a$ is the blue resolvent at $w$, and $b$ is the orange one at the mirror image $r = 2a − w$.",
  },
  forwardBackward: {
    name: "forward–backward",
    words: /forward–backward(?!–)/,
    meaning:
      "A method that takes a gradient step on the orange term, and then the prox of the blue one.",
  },
  fista: {
    name: "FISTA",
    words: /FISTA/,
    meaning:
      "Forward–backward with momentum: each step starts a little beyond the end of the last one.",
  },
  rotation: {
    name: "rotation",
    words: /rotations?/,
    meaning:
      "The operator whose value at $(x, y)$ is $(−y, x)$. It is monotone, but it is the gradient of no function.",
  },
  metric: {
    name: "metric",
    words: /metrics?/,
    meaning:
      "A way to measure distance. In the usual one, the points equally far from a centre form a circle.",
  },
  phi: {
    name: "$φ$",
    symbols: ["φ"],
    meaning:
      "Minus the sum of all blocks' products at a point. The half-space is where it is at most 0.",
  },
  refresh: {
    name: "refresh",
    words: /refresh\w*/,
    meaning: "To take a block's resolvent again, and so give the block a new graph point.",
  },
  memory: {
    name: "memory",
    words: /memory/,
    meaning: "Keeping the last half-spaces, and projecting on the region that they all share.",
  },
} satisfies Record<string, GlossaryEntry>;

export type TermId = keyof typeof TERMS;
export const GLOSSARY: Readonly<Record<TermId, GlossaryEntry>> = TERMS;
export const TERM_IDS = Object.keys(TERMS) as TermId[];

const WORDED = TERM_IDS.filter((id) => GLOSSARY[id].words);
const ANY_TERM = new RegExp(
  `\\$[^$]*\\$|\\b(?:${WORDED.map((id) => `(?<${id}>${GLOSSARY[id].words?.source})`).join("|")})\\b`,
  "gi",
);

export interface Phrase {
  markup: string;
  term?: TermId;
}

/** The markup in pieces, of which some are a term: one of its words, or a formula that is its symbol. */
export function phrasesOf(markup: string): Phrase[] {
  const phrases: Phrase[] = [];
  let at = 0;
  for (const { 0: found, index, groups = {} } of markup.matchAll(ANY_TERM)) {
    const symbol = /^\$(.\*?)(_\d)?\$$/.exec(found)?.[1] ?? "";
    const term = TERM_IDS.find((id) => groups[id] || GLOSSARY[id].symbols?.includes(symbol));
    if (!term) continue;
    phrases.push({ markup: markup.slice(at, index) }, { markup: found, term });
    at = index + found.length;
  }
  return [...phrases, { markup: markup.slice(at) }].filter((phrase) => phrase.markup !== "");
}
