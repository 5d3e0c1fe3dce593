import type { Vec } from "../../../math/vector";
import { between, evenly } from "../knobs";
import {
  graphPointOf,
  holds,
  objectiveAt,
  objectiveCurve,
  slopeGraph,
  slopePicture,
  slopesOf,
  termCurve,
  termOf,
  touching,
  valueOf,
  valuePicture,
} from "../pictures/curves";
import { dot, pointer } from "../pictures/marks";
import { graph, setZ } from "../pictures/plane";
import { KINK_AND_BOWL } from "../problems";
import { card, type KnobHandle, type Lesson, type PicturePart } from "../types";
import { less, oneOrAll, point, short } from "../wording";
import { setOf, work, type Worked } from "../worked";

const alongX = (name: string, at: Vec): KnobHandle => ({
  name,
  at,
  role: "ink",
  move: ([x]) => ({ x }),
});

const bowl = card({
  introduces: ["objective", "solution", "slopeGraph"],
  text: "This course builds a method by which a computer finds the $x$ that makes a function smallest. The function is called the objective, and that $x$ a solution. Under the objective's curve is its slope graph: the derivative at each $x$.",
  knobs: { x: between(-0.5, 4.5, 4) },
  task: {
    prompt: "Drag the dot to the lowest point of the curve, and watch the slope.",
    hint: "The thin line still tilts. Move the dot downhill until it is level.",
    solution: { x: 2 },
  },
  show({ x }) {
    const worked = work("minimize (x - 2)^2/2");
    const term = termOf(worked);
    const [slope] = slopesOf(term, x);
    const [above, below] = [
      [x, valueOf(term, x)],
      [x, slope],
    ];
    const across = [-1.2, 5.2];
    return {
      worked,
      pictures: [
        {
          ...valuePicture(
            "The objective",
            across,
            [-1.2, 4],
            termCurve(term, "B"),
            [touching(above, slope)],
            dot("on-curve", above, "ink"),
          ),
          handles: [alongX("Dot on the curve", above)],
        },
        {
          ...slopePicture(
            "Its slope graph",
            across,
            [-3.4, 3.4],
            slopeGraph(term, "B"),
            dot("on-graph", below, "ink"),
          ),
          handles: [alongX("Dot on the slope graph", below)],
        },
      ],
      reading: `At $x = ${short(x)}$ the slope is ${short(slope)}.`,
      success: slope === 0 && "The solution is where the slope graph crosses 0.",
    };
  },
});

const ABSOLUTE = "minimize |x|";
const AROUND_KINK = [-3, 3];

const kinkPictures = (worked: Worked, above: PicturePart[], below: PicturePart[]) => [
  valuePicture("The objective", AROUND_KINK, [-1.5, 3], termCurve(termOf(worked), "A"), ...above),
  slopePicture("Its slope graph", AROUND_KINK, [-1.9, 1.9], ...below),
];

const kink = card({
  introduces: ["kink"],
  text: "This objective has a corner, called a kink, where there is no derivative. So we widen the idea: any line that touches the curve at a point, and nowhere rises above it, gives a slope at that point.",
  prediction: {
    question: "Which slopes does $|x|$ have at its kink?",
    options: [
      [
        "Only 0",
        "The level line is one. But tilt it a little, and it still stays below the curve.",
      ],
      [
        "Only −1 and 1",
        "Those are the slopes of the two sides. A line with any slope between them stays below too.",
      ],
      [
        "Every number from −1 to 1",
        "A line can rock on the kink, from one side to the other. So the slope graph has a vertical piece there.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = work(ABSOLUTE);
    const [low, high] = slopesOf(termOf(worked), 0);
    const fan = evenly(low, high, 0.25).map((slope) => touching([0, 0], slope, "muted"));
    return {
      worked,
      pictures: kinkPictures(
        worked,
        [revealed && fan, dot("kink", [0, 0], "ink", "kink")],
        [revealed && slopeGraph(termOf(worked), "A")],
      ).slice(0, revealed ? 2 : 1),
    };
  },
});

const rocking = card({
  text: "The dot now moves along the slope graph, and the thin line above has the dot's slope. On the vertical piece $x$ stands still while the slope changes.",
  knobs: { along: between(-3.5, 3.5, 3) },
  task: {
    prompt: "Drag the dot along the slope graph until the thin line is level.",
    hint: "Follow the graph round its corner, and stop halfway up the vertical piece.",
    solution: { along: 0 },
  },
  show({ along }) {
    const worked = work(ABSOLUTE);
    const term = termOf(worked);
    const [x, slope] = graphPointOf(term, along);
    const onCurve = [x, valueOf(term, x)];
    const [above, below] = kinkPictures(
      worked,
      [[touching(onCurve, slope)], dot("on-curve", onCurve, "ink")],
      [slopeGraph(term, "A"), dot("on-graph", [x, slope], "ink")],
    );
    const move = (to: Vec) => ({ along: to[0] + to[1] });
    return {
      worked,
      pictures: [
        above,
        {
          ...below,
          handles: [{ name: "Dot on the slope graph", at: [x, slope], role: "ink", move }],
        },
      ],
      reading: `The line touches at $x = ${short(x)}$, with slope ${short(slope)}.`,
      success: slope === 0 && "The rule survives: $x$ is a solution when 0 is one of its slopes.",
    };
  },
});

const ACROSS = [-3.6, 4.1];

const termsPicture = (worked: Worked, ...more: PicturePart[]) =>
  valuePicture(
    "The two terms",
    ACROSS,
    [-1.2, 6],
    termCurve(termOf(worked, "A"), "A", "$f$"),
    termCurve(termOf(worked, "B"), "B", "$g$"),
    ...more,
  );

const sumAt = (worked: Worked, x: number, text = ""): PicturePart[] => [
  objectiveCurve(worked, "$f + g$"),
  dot("on-curve", [x, objectiveAt(worked, x)], "ink", text),
];

const twoTerms = card({
  introduces: ["term"],
  text: "Now the objective is a sum $f + g$ of two functions, called its terms. The blue term $f$ is lowest at $x = 0$, and the orange term $g$ at $x = 2$.",
  prediction: {
    question: "Where is their sum lowest?",
    options: [
      [
        "At 0",
        "There $g$ falls with slope −2, faster than $f$ can rise. Moving right still helps.",
      ],
      ["At 1", "There $f$ rises with slope 1 and $g$ falls with slope −1. The slopes cancel."],
      ["At 2", "There $g$ is level, but $f$ has slope 1. Moving left still helps."],
    ],
    right: 1,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL);
    const [x] = setOf(worked).anchor;
    return {
      worked,
      pictures: [termsPicture(worked, ...(revealed ? sumAt(worked, x, "lowest") : []))],
    };
  },
});

const cancelling = card({
  text: "The slope of a sum is the sum of the slopes. So at a solution the two terms' slopes cancel: one is as far above 0 as the other is below. The arrows show them.",
  knobs: { x: between(-1, 3.5, -0.6) },
  task: {
    prompt: "Drag the dot sideways until the arrows are equally long and opposite.",
    hint: "The blue arrow should point up, and the orange one just as far down.",
    solution: { x: 1 },
  },
  show({ x }) {
    const worked = work(KINK_AND_BOWL);
    const [f, g] = [termOf(worked, "A"), termOf(worked, "B")];
    const [blue, [orange]] = [slopesOf(f, x), slopesOf(g, x)];
    const total = blue.map((slope) => slope + orange);
    // Side by side, so that neither hides the other.
    const arrowTo = (slope: number, side: "A" | "B", aside: number) =>
      pointer(`slope-${side}`, [x + aside, 0], [x + aside, slope], side);
    return {
      worked,
      pictures: [
        {
          ...termsPicture(worked, ...sumAt(worked, x)),
          handles: [alongX("Dot on the curve", [x, objectiveAt(worked, x)])],
        },
        {
          ...slopePicture(
            "Their slope graphs",
            ACROSS,
            [-3.2, 2.4],
            slopeGraph(f, "A"),
            slopeGraph(g, "B"),
            arrowTo(blue[1], "A", -0.03),
            arrowTo(orange, "B", 0.03),
            dot("on-axis", [x, 0], "ink"),
          ),
          handles: [alongX("Dot between the arrows", [x, 0])],
        },
      ],
      reading: `Blue slope: ${oneOrAll(blue)}. Orange slope: ${short(orange)}. Sum: ${oneOrAll(total)}.`,
      success: holds(total, 0) && "The slopes cancel, and the sum above is at its lowest.",
    };
  },
});

const meeting = card({
  introduces: ["Z"],
  text: "One trick makes this easy to see: flip the blue slope graph upside down. Slopes that cancel are then equal heights, so the two graphs meet at the solution's $x$. We call the place where they meet $Z$.",
  knobs: { bottom: between(-2.5, 3.5, 2) },
  task: {
    prompt: "Drag the orange ring sideways to move $g$, until the solution sits on the kink.",
    hint: "The orange graph must cross the vertical piece of the blue one.",
    solution: { bottom: 0.5 },
  },
  show({ bottom }) {
    const worked = work(`minimize |x| + (${less("x", bottom)})^2/2`);
    const z = setOf(worked).anchor;
    const move = ([x]: Vec) => ({ bottom: x });
    return {
      worked,
      pictures: [
        termsPicture(worked, ...sumAt(worked, z[0], "lowest")),
        {
          ...slopePicture(
            "The slope graphs, with the blue one flipped",
            ACROSS,
            [-2.4, 2.4],
            graph(worked, "A"),
            graph(worked, "B"),
            setZ(worked),
          ),
          handles: [{ name: "Orange ring", at: [bottom, 0], role: "B", move }],
        },
      ],
      reading: `$Z$ is at ${point(z)}, so the solution is $x = ${short(z[0])}$.`,
      success:
        z[0] === 0 &&
        "A whole range of positions gives exactly this solution. Kinks catch solutions, and so we need a method that copes with them.",
    };
  },
});

export const slopes: Lesson = {
  id: "slopes",
  title: "Slopes that cancel",
  summary: "Finding a lowest point, even at a corner. You need only derivatives.",
  cards: [bowl, kink, rocking, twoTerms, cancelling, meeting],
};
