// Choosing the run's method. What a method had is kept when it is left, and is there again on return.
import { createStore } from "zustand";
import { sameValue } from "../formats/writeDocument";
import { counted } from "../math/numerals";
import { BUILT_IN } from "../methods/builtIn";
import { setMethod } from "../methods/choose";
import { methodOf, textOf } from "../methods/start";
import type { LabDocument } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import type { MethodChoice } from "../problem/problem";
import type { Lab } from "./lab";

/** A whole method in few lines, so that there is a picture before anything is typed. */
const NEW_METHOD = `# A step runs these lines in order.
parameters gamma = 0.5
Resolvent of A: a = J(gamma A, x - gamma L* v)
Resolvent of B: v = J(gamma B^-1, v + gamma L a)
x = a`;

const keyOf = (choice: MethodChoice = "fejer") => (typeof choice === "string" ? choice : "own");

/** A text that the person has changed. */
const isOwnWork = (choice?: MethodChoice) =>
  typeof choice === "object" &&
  choice.text !== NEW_METHOD &&
  Object.values(BUILT_IN).every(({ text }) => text !== choice.text);

/** A value from a slider stays while the text is typed, until that parameter's default is typed over. */
const retyped = (text: string) => (document: LabDocument) => {
  const { method, parameters = {} } = document.problem;
  const defaultIn = (choice: MethodChoice | undefined, name: string) =>
    methodOf(choice).parameters.find((parameter) => parameter.name === name)?.default;
  const kept = Object.entries(parameters).filter(([name]) =>
    sameValue(defaultIn(method, name), defaultIn({ text }, name)),
  );
  return setMethod({ text }, Object.fromEntries(kept))(document);
};

/** What a person made that another method cannot take along, in words. */
function belongingsOf({ problem, byHand }: LabDocument): string[] {
  const { method, blockSteps, activation, memory } = problem;
  return [
    isOwnWork(method) && "your method's text",
    byHand.picks.length > 0 && `${counted(byHand.picks.length, "step")} by hand`,
    blockSteps && "the blocks' own step sizes",
    activation && "the order of the blocks",
    memory && "the memory",
  ].filter((words) => typeof words === "string");
}

export function createMethodChoice({ autosave, drafts, editor, notices, player }: Lab) {
  const store = createStore(() => ({
    /** Whether the editor of the method's text is open. */
    editing: false,
    /** The person's own method, while another one runs. */
    own: null as MethodChoice | null,
    /** What stands in the editor, where that is not the method's own text. */
    typed: null as string | null,
    fault: null as InputError | null,
  }));
  /** The document as each method left it. */
  const left = new Map<string, LabDocument>();

  /** The method with all that it had, if that still fits the problem. */
  function resume(before: LabDocument): boolean {
    const { method = "fejer", parameters, blockSteps, activation, memory, L } = before.problem;
    return !editor.edit((document) => {
      const chosen = setMethod(method, parameters)(document);
      const variant = Object.entries({ blockSteps, activation, memory }).filter(([, set]) => set);
      const problem = { ...chosen.problem, ...Object.fromEntries(variant) };
      return { ...chosen, problem, byHand: problem.L === L ? before.byHand : chosen.byHand };
    });
  }

  /** Without `parameters` the method has those that it had before, or its defaults. */
  function choose(method: MethodChoice, parameters?: LabDocument["problem"]["parameters"]): void {
    const { document } = editor.getState();
    const { method: old = "fejer" } = document.problem;
    if (method === old) return;
    player.pause();
    notices.dismiss("method");
    const before = left.get(keyOf(method));
    const isReturn =
      !parameters &&
      before &&
      textOf(before.problem.method) === textOf(method) &&
      (typeof method === "object" || editor.originOf(before) === editor.originOf(document));
    if (isOwnWork(old) || drafts.getState().method) autosave.keepApart(document, drafts.getState());
    drafts.setAside("method", () => {
      const refusal =
        isReturn && resume(before) ? null : editor.edit(setMethod(method, parameters));
      if (refusal) notices.complain("method", `Nothing was changed: ${refusal.reason}.`);
    });
    if (editor.getState().document === document) return;
    left.set(keyOf(old), document);
    if (isOwnWork(old)) store.setState({ own: old });
    const aside = belongingsOf(document);
    if (aside.length > 0)
      notices.notify({
        topic: "method",
        tone: "news",
        text: `Set aside with the last method: ${aside.join(", ")}.`,
        action: { label: "Go back to it", run: () => choose(old) },
      });
  }

  function edit(text: string, parameters: LabDocument["problem"]["parameters"]): void {
    choose({ text }, parameters);
    store.setState({ editing: true });
  }

  /** The copy runs as the original did. */
  function editCopy(): void {
    const { method, parameters, gamma, mu, lambda } = editor.getState().document.problem;
    edit(textOf(method), method ? { ...parameters } : { gamma, mu, lambda });
  }

  const show = (typed: string | null, fault: InputError | null): void =>
    store.setState({ typed, fault: typed?.trim() ? fault : null, ...(fault && { editing: true }) });

  /** Makes the text the method if it is one, and else keeps it as a draft, with its fault. */
  function submit(typed: string): void {
    const fault = editor.edit(retyped(typed), "method");
    if (fault) show(typed, fault);
    drafts.set("method", fault ? typed : undefined);
  }

  drafts.subscribe(({ method: text }) => {
    if (text === undefined) return show(null, null);
    if (text === store.getState().typed) return;
    const fault = attempt(() => methodOf({ text }));
    show(text, fault instanceof InputError ? fault : null);
  });

  return {
    ...store,
    submit,
    choose,
    editCopy,
    beginNew: (): void => edit(NEW_METHOD, {}),
    setEditing: (editing: boolean): void => store.setState({ editing }),
  };
}
