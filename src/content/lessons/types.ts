// A card is a pure function from its knobs to all that it shows, so its words follow its pictures.
import type { SketchPart } from "../../figures/sketch";
import type { Vec } from "../../math/vector";
import type { Axis } from "../../plot/grid";
import type { Role } from "../../plot/palette";
import type { Orbit, Viewport } from "../../plot/viewport";
import type { Choices } from "../../problem/question";
import type { TermId } from "./glossary";
import type { Worked } from "./worked";

export type Values<Name extends string = string> = Readonly<Record<Name, number>>;

/** A number that the learner sets, by a slider if it has a label, or by a handle in a picture. */
export interface Knob {
  start: number;
  /** The values that it can take, in rising order. */
  stops: Vec;
  label?: string;
  /** With a name for each stop it is a row of buttons. */
  names?: readonly string[];
}

export interface KnobHandle {
  name: string;
  at: Vec;
  role: Role;
  /** The knobs for a place in the picture. They are then rounded to their stops. */
  move(to: Vec): Values;
}

export type PicturePart = SketchPart | false | ((viewport: Viewport) => SketchPart);

export interface Picture {
  title: string;
  /** What a screen reader calls a picture that has neither a title nor axes. */
  name?: string;
  axes: readonly Axis[] | null;
  /** Opposite corners of what must be seen. */
  frame: readonly [Vec, Vec];
  /** Whether its axes have a scale each. Otherwise lengths and angles are true. */
  stretched?: boolean;
  orbit?: Orbit;
  /** Whether it leaves most of the room to another picture. */
  minor?: boolean;
  /** Whether a low screen may leave it out, as the reading says the same. */
  dispensable?: boolean;
  parts: readonly PicturePart[];
  handles?: readonly KnobHandle[];
  /** In a picture without handles: the knobs after a drag of so many pixels to the right. */
  swipe?(pixels: number): Values;
}

/** What a card shows for one setting of its knobs. All words are in the page's markup. */
export interface Display {
  worked?: Worked;
  pictures: readonly Picture[];
  /** What the pictures say just now, in a line or two. */
  reading?: string;
  /** While the task is met: what that shows. */
  success?: string | false;
  /** Whether a stage of its own is still working, so that the task cannot be judged yet. */
  pending?: boolean;
}

/** A card that asks for one has no knobs, so its picture stays the one that was asked about. */
export interface Prediction extends Choices {
  question: string;
}

export interface Task<Name extends string = string> {
  prompt: string;
  /** What is said after a miss. */
  hint: string;
  /** One way to meet it. */
  solution: Partial<Values<Name>>;
  /** The method's text that meets it, where the card has one. */
  method?: string;
}

export interface Card<Name extends string = string> {
  /** A few sentences that hold for every setting of the knobs. What may change is in the reading. */
  text: string;
  /** The glossary's terms that the text explains. No earlier card may use them. */
  introduces?: readonly TermId[];
  knobs?: Readonly<Record<Name, Knob>>;
  /** A method's text that the learner edits, as it opens. */
  method?: string;
  /** `revealed` is false until the prediction has been answered. `method` is the edited text. */
  show(values: Values<Name>, revealed: boolean, method?: string): Display;
  prediction?: Prediction;
  task?: Task<NoInfer<Name>>;
  /** A component of `ui/lessons/ownStages` that stands in the place of the pictures. */
  stage?: string;
  /** The link that leads from such a card to the lab. */
  opens?: string;
}

export interface Lesson {
  /** Links and stored progress name it by this. */
  id: string;
  title: string;
  summary: string;
  cards: readonly Card[];
}

/** Checks a card against its own knobs' names. */
export const card = <Name extends string = string>(own: Card<Name>): Card => own;
