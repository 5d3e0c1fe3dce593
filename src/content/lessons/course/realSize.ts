// Its runs are too large for the page's thread. `realSizeRuns.ts` says what each card runs and measures.
import { count, numeral } from "../../../math/numerals";
import { card, type Display, type Lesson, type Values } from "../types";
import { short } from "../wording";
import { SMALL_GAP } from "./realSizeRuns";

const stage = "restoration";

/** What is said of the stage's measurements. `done` is the knob's value for which the run is complete. */
function measured(
  values: Values,
  knob: number,
  say: (values: Values) => Omit<Display, "pictures">,
): Display {
  if (values.steps === undefined) return { pictures: [], reading: "Running…", pending: true };
  const { reading, success } = say(values);
  const pending = values.done !== knob;
  return { pictures: [], reading, pending, success: !pending && success };
}

/** In grey levels out of 255. Only a weight near the best comes within it. */
const NEAR_ORIGINAL = 7;

const restoring = card<string>({
  stage,
  opens: "#real=image",
  introduces: ["pixel", "totalVariation"],
  text: "A picture is a list of numbers, one grey level for each pixel. This one has 65,536, and noise was added to each. The unknown $x$ is a whole picture. The blue term keeps it near the noisy one. The orange term is a weight times its total variation: the sizes of all jumps between neighbouring pixels, added up. Noise makes many jumps.",
  knobs: {
    weight: { start: 0.01, stops: [0.01, 0.03, 0.06, 0.12, 0.25, 0.5, 1], label: "weight" },
  },
  task: {
    prompt: `Find the weight that brings the picture within ${NEAR_ORIGINAL} grey levels of the original.`,
    hint: "Too little weight leaves the noise. Too much wipes out the fence and the window.",
    solution: { weight: 0.12 },
  },
  show: (values) =>
    measured(values, values.weight, ({ steps, error, noise }) => ({
      reading: `After ${steps} steps a pixel is typically ${numeral(error, 3)} grey levels from the original, out of 255. In the noisy picture it was ${numeral(noise, 3)}.`,
      success:
        error < NEAR_ORIGINAL &&
        "The noise is gone and the edges are sharp. Nothing in the method was changed: only the lists are longer.",
    })),
});

const rightAngle = card({
  stage,
  opens: "#real=image",
  introduces: ["reference"],
  text: "Each pixel also has two multipliers, so a guess has 196,608 coordinates. Nobody knows $Z$ exactly here. In its place stands a reference solution: the end of a long run, which is very near to $Z$ but not in it.",
  prediction: {
    question: "Can one step in so many dimensions be drawn flat, with true lengths and angles?",
    options: [
      [
        "No, a drawing must distort it",
        "That is so for a whole path. But one step needs only three points, and three points always lie in a plane.",
      ],
      [
        "Yes, and it has the same right angle",
        "The guess, the next guess and the reference solution lie in one plane. The step is still a projection, and it still comes nearer.",
      ],
      [
        "Yes, but the right angle is lost",
        "The shortest way to a half-space meets its boundary at a right angle, in any number of dimensions.",
      ],
    ],
    right: 1,
  },
  show: (values, revealed) =>
    revealed && values.before !== undefined
      ? {
          pictures: [],
          reading: `Step ${count(values.steps)} takes the distance to the reference solution from ${short(values.before)} to ${short(values.after)}.`,
        }
      : { pictures: [] },
});

const flooring = card({
  stage,
  opens: "#real=image",
  introduces: ["gap"],
  text: "How good is a guess, when $Z$ is unknown? In the bakery, the prices gave a ceiling that no plan could beat. In the same way, the multipliers of each guess give a lower bound, or floor: no picture has an objective below it. So the best value lies between the guess's objective and its floor. The distance between the two is the duality gap.",
  show: (values) =>
    measured(values, 0, ({ steps, objective, floor }) => ({
      reading: `After ${steps} steps the objective is ${Math.round(objective)} and the floor is ${Math.round(floor)}. No picture beats this guess by more than their difference.`,
    })),
});

/** Two digits, and no exponent. */
const decimal = (x: number) => String(Number(x.toPrecision(2)));

const balancing = card<string>({
  stage,
  opens: "#real=image",
  introduces: ["balance"],
  text: "This chart shows the duality gap divided by the objective, so 0.01 means that the floor is one per cent lower. On its axis 1e−1 is 0.1, and 1e−2 is 0.01. Scale matters here too. The balance multiplies both terms by one number, which changes the run but no solution.",
  knobs: { balance: { start: 10, stops: [0.01, 0.03, 0.1, 0.3, 1, 3, 10], label: "balance" } },
  task: {
    prompt: `Find a balance that takes our curve below the green line at ${SMALL_GAP} by the end of the chart.`,
    hint: "The best one is neither the smallest nor the largest. Try one below 1.",
    solution: { balance: 0.3 },
  },
  show: (values) =>
    measured(values, values.balance, ({ steps, gap, rivalGap }) => ({
      reading: `After ${steps} steps our curve is at ${decimal(gap)}, and that of Chambolle–Pock at ${decimal(rivalGap)}.`,
      success:
        gap < SMALL_GAP &&
        "The balance matters to both methods. Chambolle–Pock is ahead here, but it had to be told how large $‖L‖$ can be.",
    })),
});

const deblurring = card({
  stage,
  opens: "#real=blurred",
  text: "Now the picture was blurred too: each pixel became the mean of those around it. We seek a picture that would look like the data if it were blurred, and that has little total variation. Both are orange terms, so $L$ does two jobs: it blurs $x$, and it lists its jumps. The blue term keeps each pixel between black and white.",
  prediction: {
    question: "What must the method know about this larger $L$?",
    options: [
      ["Its norm", "The rivals need that. Our method measures each step from its own half-space."],
      [
        "How to undo the blur",
        "Undoing it directly would blow up the noise. The method only ever blurs, and the objective does the rest.",
      ],
      [
        "Only how to apply $L$ and $L*$",
        "It only ever blurs pictures and takes differences of pixels. The matrix $L$, with billions of entries, is never written down. From the menu you can open this in the lab, and drop in a picture of your own.",
      ],
    ],
    right: 2,
  },
  show: (values, revealed) =>
    revealed
      ? measured(values, 0, ({ steps, error, noise }) => ({
          reading: `After ${steps} steps a pixel is typically ${numeral(error, 3)} grey levels from the original. In the blurred picture it was ${numeral(noise, 3)}.`,
        }))
      : { pictures: [] },
});

export const realSize: Lesson = {
  id: "real-size",
  title: "The same step at real size",
  summary: "It restores a picture, with the same right angle in nearly 200,000 dimensions.",
  cards: [restoring, rightAngle, flooring, balancing, deblurring],
};
