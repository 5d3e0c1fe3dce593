import { intersectionSoFar } from "../../../figures/parts/halfSpaces";
import { excess } from "../../../math/halfSpace";
import type { Vec } from "../../../math/vector";
import { stepAt } from "../../../solver/run";
import { between, stepKnob } from "../knobs";
import { cornersOf, dashed } from "../pictures/marks";
import {
  bothGraphs,
  guess,
  halfSpace,
  graphPointDot,
  graphPointsOf,
  path,
  plane,
  pointsOf,
  setZ,
  sightLine,
} from "../pictures/plane";
import { forbidden } from "../pictures/ruledOut";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson } from "../types";
import { size } from "../wording";
import { momentOf, work, type Worked } from "../worked";

function rectangle(worked: Worked) {
  const { A, B } = graphPointsOf(worked);
  return dashed("rectangle", [...cornersOf(A, B), A], "muted");
}

const diagonal = card({
  text: "There is a quick way to draw the half-space. Take the rectangle that has the two graph points at opposite corners. At its other two corners both products are 0, so the boundary is the line through those. We call the half-space $H_0$, as it comes from the guess $z_0$.",
  prediction: {
    question:
      "The graph points come from the guess's own sight lines. Where is a guess that is not in $Z$?",
    options: [
      [
        "Always outside its half-space",
        "Follow a sight line back from its graph point: it leads into a hatched quadrant of its own colour. So at the guess both products are negative, and the boundary separates it from $Z$.",
      ],
      [
        "Always inside it",
        "$Z$ is inside. But look at the slant of each sight line: seen from its graph point, the guess is in a quadrant that is ruled out.",
      ],
      [
        "It depends on the step sizes",
        "They turn the sight lines, but never out of the quadrants that are ruled out. Any positive values work.",
      ],
    ],
    right: 0,
  },
  show(_, revealed) {
    const worked = work(KINK_AND_BOWL, { start: START });
    return {
      worked,
      pictures: [
        plane(
          "The rectangle between the graph points",
          forbidden(worked, "A"),
          forbidden(worked, "B"),
          ...bothGraphs(worked),
          rectangle(worked),
          revealed && halfSpace(worked),
          revealed && setZ(worked),
          sightLine(worked, "A"),
          sightLine(worked, "B"),
          guess(worked),
        ),
      ],
    };
  },
});

const byHand = card({
  text: "The proof that $Z ⊂ H_0$ did not use the sight lines. Any point of the blue graph and any point of the orange graph will do. Slide them, and see that $Z$ never leaves the half-space.",
  knobs: { blue: between(-4, 4.5, -3), orange: between(-2, 5, 1) },
  task: {
    prompt: "Find a useless pair: one whose half-space holds the guess too.",
    hint: "Slide the blue point down and to the right, past $Z$, and the orange point up.",
    solution: { blue: 3.5, orange: 2.5 },
  },
  show({ blue, orange }) {
    const worked = work(KINK_AND_BOWL, { start: START, pick: [blue, orange] });
    const { A, B } = graphPointsOf(worked);
    const { half, tau } = stepAt(worked.run, 0);
    const apart = tau > 0;
    const useless = apart && excess(half, START) <= 0;
    return {
      worked,
      pictures: [
        {
          ...plane(
            "Two points chosen by hand",
            ...bothGraphs(worked),
            rectangle(worked),
            halfSpace(worked),
            setZ(worked),
            graphPointDot(worked, "A"),
            graphPointDot(worked, "B"),
            guess(worked),
          ),
          handles: [
            { name: "Blue point", at: A, role: "A", move: ([x, v]: Vec) => ({ blue: x - v }) },
            { name: "Orange point", at: B, role: "B", move: ([x, v]: Vec) => ({ orange: x + v }) },
          ],
        },
      ],
      reading: apart
        ? `$Z$ is in $H_0$, and the guess is ${useless ? "in it too" : "outside"}.`
        : "The two points agree, so they are in $Z$ and rule out nothing.",
      success:
        useless &&
        "This half-space gives the guess no reason to move. Sight lines never waste a step like that.",
    };
  },
});

const closingIn = card({
  introduces: ["run"],
  text: "Now the method can move: it puts its next guess $z_1$ at the nearest point of the boundary of $H_0$, and looks again. Such a sequence of guesses is a run. Every step gives a new half-space, and $Z$ lies in the dark region that they all share.",
  knobs: { n: stepKnob(8) },
  task: {
    prompt:
      "Take steps until the residual is below 0.3, and watch the dark region's corner near $Z$.",
    hint: "Move the slider farther to the right.",
    solution: { n: 6 },
  },
  show({ n }) {
    const worked = work(KINK_AND_BOWL, { start: START });
    const { sigma } = stepAt(worked.run, n);
    return {
      worked,
      pictures: [
        plane(
          "All half-spaces so far",
          ...bothGraphs(worked),
          (viewport) =>
            intersectionSoFar(momentOf(worked, n), viewport).filter(({ type }) => type !== "label"),
          halfSpace(worked, n),
          setZ(worked),
          path("run", pointsOf(worked.run, n), "ink"),
          guess(worked, n),
        ),
      ],
      reading: `At $z_{${n}}$ the residual is ${size(sigma)}.`,
      success:
        sigma < 0.3 &&
        "The region stays wide, but its edge presses up to $Z$. The method does not even remember it. The newest half-space is enough, as the next lesson shows.",
    };
  },
});

export const halfSpaces: Lesson = {
  id: "half-spaces",
  title: "Two graph points make a half-space",
  summary: "Choose the points yourself, and then let the method choose.",
  cards: [diagonal, byHand, closingIn],
};
