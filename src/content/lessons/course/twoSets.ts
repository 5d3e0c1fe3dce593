import { addScaled, distance, range, type Vec } from "../../../math/vector";
import type { MethodId } from "../../../problem/problem";
import { stepKnob } from "../knobs";
import { curve, dashed, dot, oval, pointer, region, shaded } from "../pictures/marks";
import { path, unknowns } from "../pictures/plane";
import { card, type Lesson, type PicturePart } from "../types";
import { point, short } from "../wording";
import { namedAt, namedUpTo, work, type Worked } from "../worked";

const FROM = [-2.3, 1.5];
/** The line x + y = LEVEL cuts a thin sliver off the disc. At APART it misses the disc. */
const [LEVEL, APART] = [1.3, 2];
const ROLES = { alternating: "other1", reflecting: "ink" } as const;

const sets = (method: MethodId, level = LEVEL) =>
  work(`find x, y with\nx^2 + y^2 <= 1\nx + y >= ${level}`, {
    start: [...FROM, 0],
    method,
    maxIterations: level === APART ? 40 : 1000,
  });

const CIRCLE = oval((along, across) => [along, across]);

function picture(title: string, level: number, ...parts: PicturePart[]) {
  const anchor = [level / 2, level / 2];
  const edge = [-20, 20].map((far) => addScaled(anchor, far, [1, -1]));
  return unknowns(
    title,
    [
      [-2.7, -1.3],
      [2.3, level === APART ? 3.2 : 2.8],
    ],
    [shaded("disc", CIRCLE, "A"), ...curve("circle", CIRCLE, "A"), ...curve("edge", edge, "B")],
    region("half-plane", [{ normal: [-1, -1], anchor }], "B"),
    ...parts,
  );
}

/** The start, and then every projection of the first steps. */
const zigzagOf = (worked: Worked, steps: number): Vec[] =>
  range(Math.min(steps, worked.run.iterations)).flatMap((n) =>
    ["x", "b"].map((name) => namedAt(worked, n, name)),
  );

const zigzagging = card({
  introduces: ["alternating"],
  text: "We seek a point that is in both the blue disc and the orange half-space. These are two constraints, and the prox of a constraint is the projection on its set. The method of alternating projections is the simplest there is: project on the orange set, then on the blue one, and repeat.",
  prediction: {
    question: "When does it first reach a point of both sets?",
    options: [
      [
        "In its first step",
        "The projection on the disc takes the point out of the orange set again.",
      ],
      [
        "After a few steps",
        "Each projection stops at the edge of one set, just outside the other, however often it is repeated.",
      ],
      [
        "Never, but it comes as near as you like",
        "It zigzags into the corner where the two edges cross, in ever shorter steps.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = sets("alternatingProjections");
    const zigzag = revealed ? zigzagOf(worked, 30) : zigzagOf(worked, 1);
    const parts = [path("run", zigzag, ROLES.alternating), dot("start", FROM, "ink", "start")];
    return {
      worked,
      pictures: [picture("Alternating projections", LEVEL, ...parts)],
      reading: revealed
        ? `It takes ${worked.run.iterations} steps to bring the residual down to a millionth.`
        : undefined,
    };
  },
});

const reflecting = card({
  introduces: ["douglasRachford"],
  text: "Douglas–Rachford uses the same two projections to move a point $w$, which need not be in either set. Project $w$ on the disc, to get $a$. Go as far again, to the mirror image $r$. Project $r$ on the orange set, to get $b$. Then move $w$ as far as it is from $a$ to $b$, and in that direction. The method's answer is $a$.",
  knobs: { n: stepKnob(6) },
  task: {
    prompt: "Take steps until $a$ is in both sets.",
    hint: "It is always in the disc. Go on until it has crossed the orange line.",
    solution: { n: 6 },
  },
  show({ n }) {
    const worked = sets("douglasRachford");
    const [w, a, r, b] = ["w", "a", "r", "b"].map((name) => namedAt(worked, n, name));
    const isInBoth = a[0] + a[1] >= LEVEL;
    const step = [
      path("run", namedUpTo(worked, n, "w"), "muted"),
      dashed("to-a", [w, a], "A"),
      dashed("to-r", [a, r], "muted"),
      dashed("to-b", [r, b], "B"),
      pointer("step", w, namedAt(worked, n + 1, "w"), "ink"),
      dot("w", w, "ink", `$w_{${n}}$`),
      dot("a", a, "A", `$a_{${n}}$`),
      dot("r", r, "muted", `$r_{${n}}$`),
      dot("b", b, "B", `$b_{${n}}$`),
    ];
    return {
      worked,
      pictures: [picture("A step of Douglas–Rachford", LEVEL, ...step)],
      reading: `$a_{${n}}$ is ${point(a)}, where $x + y$ is ${short(a[0] + a[1])}.`,
      success:
        isInBoth &&
        "It did not creep into the corner. The mirror image carried $w$ past it, to where the projection on the disc is in both sets.",
    };
  },
});

const MANY = 100;

const narrowing = card({
  text: "Here both methods run from the same start. The slider moves the orange line. The less the two sets overlap, the sharper is the corner between their edges.",
  knobs: { level: { start: 1, stops: [0.8, 1, 1.1, 1.2, 1.3, 1.35, 1.4], label: "line" } },
  task: {
    prompt: `Make alternating projections take more than ${MANY} steps.`,
    hint: "Move the line outward, until only a sliver of the disc is beyond it.",
    solution: { level: 1.4 },
  },
  show({ level }) {
    const [worked, other] = [sets("douglasRachford", level), sets("alternatingProjections", level)];
    const [quick, slow] = [worked, other].map(({ run }) => run.iterations);
    const paths = [
      path("zigzag", zigzagOf(other, 40), ROLES.alternating, "alternating projections"),
      path("run", namedUpTo(worked, quick, "w"), ROLES.reflecting, "$w$"),
    ];
    return {
      worked,
      pictures: [picture("Both methods", level, ...paths)],
      reading: `Steps to converge: ${slow} for alternating projections, ${quick} for Douglas–Rachford.`,
      success:
        slow > MANY &&
        "In a sharp corner each zigzag gains very little. Douglas–Rachford slows down too, but here it stays far ahead.",
    };
  },
});

const parting = card({
  text: "Now the line misses the disc, so there is no solution. Alternating projections ends up hopping between the two points where the sets are nearest.",
  prediction: {
    question: "What does the point $w$ of Douglas–Rachford do?",
    options: [
      [
        "It comes to rest between the sets",
        "It rests only where $a$ and $b$ are one point, and that point would be in both sets.",
      ],
      [
        "It marches off for ever",
        "Every step moves it by the way from $a$ to $b$, which is at least the gap. Meanwhile $a$ settles on the point of the disc that is nearest to the line.",
      ],
      ["It circles the disc", "Its steps soon all point the same way: straight across the gap."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = sets("douglasRachford", APART);
    const last = worked.run.iterations;
    const marched = namedUpTo(worked, last, "w");
    const parts = [
      path("zigzag", zigzagOf(sets("alternatingProjections", APART), 20), ROLES.alternating),
      revealed && path("run", marched, ROLES.reflecting, "$w$"),
      revealed && dot("a", namedAt(worked, last, "a"), "A", "$a$"),
      dot("start", FROM, "ink", "start"),
    ];
    return {
      worked,
      pictures: [picture("Two sets that do not meet", APART, ...parts)],
      reading: revealed
        ? `In the end each step moves $w$ by ${short(distance(marched[last], marched[last - 1]))}, which is the gap between the sets.`
        : undefined,
    };
  },
});

export const twoSets: Lesson = {
  id: "two-sets",
  title: "A point in two sets",
  summary: "Alternating projections, and a method that uses mirror images.",
  cards: [zigzagging, reflecting, narrowing, parting],
};
