import { stepAt } from "../../../solver/run";
import { pointer } from "../pictures/marks";
import {
  bothGraphs,
  guess,
  halfSpace,
  path,
  perpendicular,
  plane,
  pointsOf,
  setZ,
  sightLine,
} from "../pictures/plane";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson } from "../types";
import { work } from "../worked";

const example = () => work(KINK_AND_BOWL, { start: START });

const lookingBack = card({
  text: "At a solution the slopes cancel, and so two graphs meet in $Z$. Each term's ready formula gives one point of its graph. The two graph points give a half-space that holds $Z$, and the guess steps toward it. That is all, for one unknown or for a million.",
  prediction: {
    question: "With $λ = 1$, what must be true for the run to converge?",
    options: [
      ["The step sizes are small", "Any positive ones will do. They change only the speed."],
      ["The start is near $Z$", "Every half-space holds $Z$, wherever the guess may be."],
      [
        "The terms are convex, and $Z$ has a point",
        "Then every half-space holds that point, and no step loses ground.",
      ],
    ],
    right: 2,
  },
  show(_, revealed) {
    const worked = example();
    const picture = plane(
      "The first lesson's problem",
      ...bothGraphs(worked),
      halfSpace(worked),
      setZ(worked),
      sightLine(worked, "A"),
      sightLine(worked, "B"),
      revealed && path("run", pointsOf(worked.run), "ink"),
      guess(worked),
    );
    return { worked, pictures: [picture] };
  },
});

const labWords = card({
  introduces: ["projector"],
  text: "The lab says iterate for guess, and resolvent line for sight line. The first graph points are $a_0$ and $b_0$. $P$ stands for the projection, and 1e−6 for a millionth. It checks the proved guarantees, such as Fejér monotonicity, on your run. Finish opens this problem there, or your own. “Lessons” has more.",
  show() {
    const worked = example();
    const { z, next } = stepAt(worked.run, 0);
    const picture = plane(
      "The first step, with the lab's names",
      ...bothGraphs(worked),
      halfSpace(worked),
      setZ(worked),
      sightLine(worked, "A", "$a_0$"),
      sightLine(worked, "B", "$b_0$"),
      perpendicular(worked, "$P_{H_0}z_0$"),
      pointer("step", z, next, "ink"),
      guess(worked),
    );
    return { worked, pictures: [picture] };
  },
});

export const recap: Lesson = {
  id: "recap",
  title: "From here to the lab",
  summary: "The method in four sentences, and the lab's names for its parts.",
  cards: [lookingBack, labWords],
};
