import { sentenceOf } from "../../../figures/method/captions";
import { norm } from "../../../math/vector";
import { succeeded } from "../../../methods/driver";
import { methodOf } from "../../../methods/start";
import { sidesOf } from "../../../methods/text/method";
import { pointAt } from "../../../solver/run";
import { rotationPicture } from "../pictures/rotation";
import { ROTATION, ROTATION_START } from "../problems";
import { card, type Display, type Lesson } from "../types";
import { outcome, size } from "../wording";
import { work, type Worked } from "../worked";

const FORWARD = `parameters gamma = 0.5
p = x - gamma B(x)
x = J(gamma A, p)`;

const lookingAhead = (gamma: number, from: string) => `parameters gamma = ${gamma}
ahead = x - gamma B(x)
p = x - gamma B(${from})
x = J(gamma A, p)`;

/** Both operators are linear, so no text can call for an inner iteration that would hold up the page. */
const tried = (text: string) =>
  work(ROTATION, { start: ROTATION_START, method: { text }, maxIterations: 500 });

function displayOf(worked: Worked): Display {
  const { run } = worked;
  const far = norm(pointAt(run, Math.min(1, run.iterations)).slice(0, 2));
  return {
    worked,
    pictures: [rotationPicture([worked, "ink", ""])],
    reading:
      run.status === "failed" && run.cause
        ? sentenceOf(run.cause)
        : `One step takes the distance from 1 to ${size(far)}. The run ${outcome(run)}.`,
  };
}

const rewriting = card({
  text: "A method is a short text, and a step does its lines in order. This is forward–backward: “x” is the whole point, “B(x)” is the value of the rotation there, and “J” takes a resolvent. Here $A$ is zero, so its resolvent moves nothing.",
  method: FORWARD,
  task: {
    prompt: "Edit the line that sets “p”, so that it takes the resolvent of $B$ at “x”.",
    hint: "It should read “p = J(gamma B, x)”.",
    solution: {},
    method: FORWARD.replace("x - gamma B(x)", "J(gamma B, x)"),
  },
  show(_, __, text = FORWARD) {
    const worked = tried(text);
    return {
      ...displayOf(worked),
      success:
        succeeded(worked.run) &&
        "Your method converges. A resolvent goes by the arrow at the place where it lands, and on a rotation that leads inward.",
    };
  },
});

const invertsB = (text: string) =>
  methodOf({ text }).traced.some(
    (value) => value.type === "resolvent" && sidesOf(value).includes("B"),
  );

const peeking = card({
  text: "Often $B$ has no ready formula for its resolvent, and we only have its values. But we can estimate where a resolvent would land: a forward step ends near there. This text already works out that place, and calls it “ahead”. It does not use it yet.",
  method: lookingAhead(0.5, "x"),
  task: {
    prompt: "Make the run converge without a resolvent of $B$.",
    hint: "In the line that sets “p”, take the value of $B$ at “ahead”.",
    solution: {},
    method: lookingAhead(0.5, "ahead"),
  },
  show(_, __, text = lookingAhead(0.5, "x")) {
    const worked = tried(text);
    return {
      ...displayOf(worked),
      success:
        succeeded(worked.run) &&
        !invertsB(text) &&
        "It converges on values of $B$ alone. Stepping by the value at the place ahead is called the extragradient method.",
    };
  },
});

const doubting = card({
  text: "One good run proves little, so try to break your method. The extragradient method converged with $γ = 0.5$. In the lab you can try it on any problem: choose “Open this in the lab” from the menu. There, “Edit a copy” opens the text of every other method too.",
  prediction: {
    question: "What does it do with $γ = 1$?",
    options: [
      ["It converges twice as fast", "With a longer step, the place ahead is a worse estimate."],
      [
        "It goes round for ever",
        "Each step is now exactly a quarter turn, and anything longer flies off. Add the line “needs\u00a0gamma\u00a0<\u00a01”, and the lab will check it on every run.",
      ],
      ["It flies off", "Not quite. This step size is just on the edge."],
    ],
    right: 1,
  },
  show: (_, revealed) => displayOf(tried(lookingAhead(revealed ? 1 : 0.5, "ahead"))),
});

export const ownMethod: Lesson = {
  id: "own-method",
  title: "Your own method",
  summary: "Edit a few lines, and mend the method that the rotation broke.",
  cards: [rewriting, peeking, doubting],
};
