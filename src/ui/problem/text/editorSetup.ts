// CodeMirror, set up for the text of a problem or a method.
import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  type CompletionContext,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Prec, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder, type DecorationSet } from "@codemirror/view";
import { FUNCTION_NAMES, highlights, type TermReading } from "../../../language";
import type { Dialect } from "../../../problem/source";
import type { Span } from "../../../syntax/tree";

/** What the text was found to mean: its terms, or its fault. */
export interface Meaning {
  dialect?: Dialect;
  terms: readonly Pick<TermReading, "id" | "side" | "spans">[];
  fault: Span | null;
  /** Constraints that no point meets together. */
  conflict: readonly Span[];
}

export interface EditorLanguage {
  label: string;
  /** Shown while the editor is empty. */
  example: string;
  complete: CompletionSource;
  /** In the order of the text, each with its class. */
  highlights(text: string, dialect?: Dialect): readonly (Span & { type: string })[];
}

export const showMeaning = StateEffect.define<Meaning>();

/** A fault at the end of a line has no letters of its own, so it takes the one before. */
function visible({ from, to }: Span, text: string): Span {
  if (text.slice(from, to).trim() !== "") return { from, to };
  const end = text.slice(0, from).trimEnd().length;
  return { from: Math.max(0, end - 1), to: end };
}

/** A term of more summands has one mark for each run of them: an element for each is slow to edit. */
const MOST_MARKS = 24;

function markedSpans(spans: readonly Span[], text: string): readonly Span[] {
  if (spans.length <= MOST_MARKS) return spans;
  const runs: Span[] = [];
  for (const { from, to } of spans) {
    const run = runs.at(-1);
    if (run && run.to <= from && /^[-+−,()\s]*$/.test(text.slice(run.to, from))) run.to = to;
    else runs.push({ from, to });
  }
  return runs;
}

/** A browser takes seconds to delete a selection of many elements, so the editor replaces it itself. */
function typeOverSelection({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !data || !cancelable || view.state.selection.main.empty)
    return false;
  view.dispatch(view.state.replaceSelection(data), {
    userEvent: "input.type",
    scrollIntoView: true,
  });
  return true;
}

function marksOf({ terms, fault, conflict }: Meaning, text: string): DecorationSet {
  const marks = [
    ...terms.flatMap(({ id, side, spans }) =>
      markedSpans(spans, text).map((span) => ({
        ...span,
        attributes: { class: `term-${side}`, "data-term": id },
      })),
    ),
    ...conflict.map((span) => ({ ...span, attributes: { class: "text-conflict" } })),
    ...(fault ? [{ ...visible(fault, text), attributes: { class: "text-fault" } }] : []),
  ].filter(({ from, to }) => from < to && to <= text.length);
  return Decoration.set(
    marks.map(({ from, to, attributes }) => Decoration.mark({ attributes }).range(from, to)),
    true,
  );
}

/** Until the new text has been read, the marks move along with their letters. */
const meaning = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.findLast((one) => one.is(showMeaning));
    return effect ? marksOf(effect.value, newDoc.toString()) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const dialect = StateField.define<Dialect | undefined>({
  create: () => undefined,
  update: (last, { effects }) =>
    effects.findLast((one) => one.is(showMeaning))?.value.dialect ?? last,
});

const words = ({ highlights }: EditorLanguage) =>
  EditorView.decorations.compute(["doc", dialect], (state) =>
    Decoration.set(
      highlights(state.doc.toString(), state.field(dialect))
        .filter(({ from, to }) => from < to)
        .map(({ from, to, type }) => Decoration.mark({ class: type }).range(from, to)),
    ),
  );

const FUNCTIONS = FUNCTION_NAMES.map(({ name, detail }) => ({
  label: name,
  detail,
  apply: `${name}(`,
}));

/** Offers the functions that a word begins. One letter is more likely a variable. */
function completeFunction(context: CompletionContext) {
  const word = context.matchBefore(/[a-z_]\w*/i);
  const { text, from } = context.state.doc.lineAt(context.pos);
  const before = text.slice(0, (word?.from ?? context.pos) - from);
  const typed = word?.text ?? "";
  if (!context.explicit && (typed.length < 2 || before.trim() === "" || /[#%]|\\$/.test(before)))
    return null;
  const options = FUNCTIONS.filter(({ label }) => label.startsWith(typed));
  return { from: word?.from ?? context.pos, options, filter: false };
}

export const PROBLEM_LANGUAGE: EditorLanguage = {
  label: "Problem text",
  example: "max 3x + 2y\nx + y <= 4\nx, y >= 0",
  complete: completeFunction,
  highlights,
};

export const editorSetup = (
  language: EditorLanguage,
  messageId: string,
  onType: (text: string) => void,
): Extension => [
  history(),
  EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
  // A dropped file is opened by the page, and must not also be inserted.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
  // Enter always begins a line: a variable may well be called "su". Tab or a click completes.
  autocompletion({
    override: [language.complete],
    icons: false,
    defaultKeymap: false,
    interactionDelay: 0,
  }),
  Prec.high(
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      ...completionKeymap.filter(({ key }) => key !== "Enter"),
    ]),
  ),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  placeholder(language.example),
  dialect,
  words(language),
  meaning,
  EditorView.contentAttributes.of({ "aria-label": language.label, "aria-describedby": messageId }),
  EditorView.updateListener.of(({ transactions, state }) => {
    const typed = transactions.some((one) => one.docChanged && !one.isUserEvent("outside"));
    if (typed) onType(state.doc.toString());
  }),
];
