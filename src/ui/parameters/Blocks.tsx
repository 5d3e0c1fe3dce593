import { blockLabel } from "../../language";
import { blocksLeftOut } from "../../methods/blocks/activation";
import { setParameter } from "../../methods/choose";
import { isPapersMethod } from "../../methods/start";
import { STEP_OF_SIDE } from "../../problem/blockSettings";
import type { Edit } from "../../problem/edit";
import { LIMITS } from "../../problem/limits";
import {
  ALL_AT_ONCE,
  GREEK,
  ORDERS,
  type Activation,
  type Problem,
  type Side,
} from "../../problem/problem";
import { brokenHypothesis, readTypedSchedule, scheduleText } from "../../problem/schedule";
import { readInteger } from "../../problem/values";
import { blockNames } from "../../methods/parameters";
import { variantWords } from "../../solver/runNames";
import { Section } from "../common/Section";
import { Message, TextInput } from "../fields/inputs";
import { useDraft } from "../fields/useDraft";
import { useEditor, useLab } from "../lab";
import { everyBlock, orderText, readTypedOrder, setActivation, setBlockSteps } from "./blockEdits";
import { blockTitle } from "./mapWords";

const ORDER_NAMES: Record<(typeof ORDERS)[number] | "list", string> = {
  all: "all at once",
  cyclic: "cyclic: one after another",
  greedy: "greedy: the least term of φ",
  random: "random",
  list: "a list of my own",
};

function BlockStep({ problem, side, index }: { problem: Problem; side: Side; index: number }) {
  const step = STEP_OF_SIDE[side];
  const name = blockNames(problem, side)[index];
  const own = problem.blockSteps?.[step]?.[index];
  const schedule = own ?? problem[step];
  const isCommon = own === undefined && problem[side].length === 1;
  const draft = useDraft(schedule, {
    read: (typed) => readTypedSchedule(step, String(typed)),
    edit: (next) => setParameter(isCommon ? step : name, next),
  });
  const label = blockLabel(problem, side, index);
  const broken = own !== undefined && brokenHypothesis(step, own, problem.maxIterations);
  return (
    <>
      <div className="block-setting">
        <span className="clipped" title={label}>
          <strong className={step}>{name}</strong> {label}
        </span>
        <span aria-hidden>{GREEK[step]}</span>
        <TextInput
          draft={draft}
          path={[]}
          label={`${GREEK[step]} of ${label ? `${name}, ${label}` : name}`}
          shown={scheduleText(schedule, 5)}
        />
      </div>
      <Message draft={draft} />
      {broken && <p className="warning">Outside the theorem: {broken}.</p>}
    </>
  );
}

function StepsOfSide({ problem, side }: { problem: Problem; side: Side }) {
  const lab = useLab();
  const step = STEP_OF_SIDE[side];
  return (
    <>
      {problem[side].map((_, index) => (
        <BlockStep key={index} {...{ problem, side, index }} />
      ))}
      {problem.blockSteps?.[step] && (
        <p className="hint">
          <button className="link" onClick={() => lab.editor.edit(setBlockSteps(side, null))}>
            Use one {GREEK[step]} for all blocks of {side}
          </button>
        </p>
      )}
    </>
  );
}

interface WholeProps {
  label: string;
  hint: string;
  value: number;
  range: [least: number, most: number];
  edit(value: number): Edit;
}

function WholeNumber({ label, hint, value, range, edit }: WholeProps) {
  const draft = useDraft(value, { read: (typed) => readInteger(typed, [], ...range), edit });
  return (
    <>
      <div className="block-setting">
        <span>
          {label} <span className="hint">{hint}</span>
        </span>
        <TextInput
          draft={draft}
          path={[]}
          label={label}
          shown={String(value)}
          inputMode="numeric"
        />
      </div>
      <Message draft={draft} name={label} />
    </>
  );
}

function ListedOrder({ problem, activation }: { problem: Problem; activation: Activation }) {
  const draft = useDraft(activation.order, {
    show: (order) => (typeof order === "string" ? order : orderText(order)),
    read: (typed) => readTypedOrder(String(typed), problem),
    edit: (order) => setActivation({ order }),
  });
  const leftOut = blocksLeftOut(activation, problem.A.length, everyBlock(problem).length);
  return (
    <>
      <TextInput draft={draft} path={[]} label="List of blocks" className="block-list" />
      <Message draft={draft} />
      {leftOut.length > 0 && (
        <p className="warning">
          Outside the theorem: the list never refreshes{" "}
          {new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
            leftOut.map((name) => blockTitle(problem, name)),
          )}
          .
        </p>
      )}
      <p className="hint">
        Commas part the steps, + joins the blocks of one, and the list repeats.
      </p>
    </>
  );
}

function Settings({ problem }: { problem: Problem }) {
  const lab = useLab();
  const { activation = ALL_AT_ONCE, memory = 1 } = problem;
  const { order, seed, delay } = activation;
  const choose = (value: string) =>
    lab.editor.edit(
      setActivation({
        order: ORDERS.find((one) => one === value) ?? everyBlock(problem).map((name) => [name]),
      }),
    );
  return (
    <div className="block-settings">
      <StepsOfSide problem={problem} side="A" />
      <StepsOfSide problem={problem} side="B" />
      <label className="block-setting">
        <span>Order</span>
        <select
          aria-label="Order of activation"
          value={typeof order === "string" ? order : "list"}
          onChange={({ target }) => choose(target.value)}
        >
          {Object.entries(ORDER_NAMES).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </label>
      {typeof order !== "string" && <ListedOrder {...{ problem, activation }} />}
      {order === "random" && (
        <WholeNumber
          label="Seed"
          hint="of the random order"
          value={seed}
          range={[0, LIMITS.seed]}
          edit={(next) => setActivation({ seed: next })}
        />
      )}
      <WholeNumber
        label="Delay"
        hint="age of the iterate read"
        value={delay}
        range={[0, LIMITS.delay]}
        edit={(next) => setActivation({ delay: next })}
      />
      <WholeNumber
        label="Memory"
        hint="half-spaces kept"
        value={memory}
        range={[1, LIMITS.memory]}
        edit={(next) => setParameter("memory", next)}
      />
    </div>
  );
}

const TITLE = "Blocks and memory";

/** The paper's method alone has these. The folded line names what is set. */
export function Blocks() {
  const problem = useEditor(({ document }) => document.problem);
  if (!isPapersMethod(problem)) return null;
  const set = [...(problem.blockSteps ? ["own step sizes"] : []), ...variantWords(problem)];
  return (
    <Section title={TITLE} summary={set.length > 0 ? `${TITLE}: ${set.join(", ")}` : TITLE}>
      <Settings problem={problem} />
    </Section>
  );
}
