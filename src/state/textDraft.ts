// Typing a problem's text. It is a draft until it has been read, and for as long as it is refused:
// the last good one runs meanwhile. A worker reads it first, since any text may prove slow.
import { createStore } from "zustand";
import type { Rehearsal } from "../language";
import { adoptFindings } from "../math/findings";
import type { LabDocument } from "../problem/document";
import { attempt, TextError, type InputError } from "../problem/inputError";
import type { Dialect, Splitting } from "../problem/source";
import type { Lab } from "./lab";
import type { Language } from "./language";
import { Requests } from "./requests";

interface TextDraft {
  /** What stands in the editor, where that is not the document's own text. */
  typed: string | null;
  /** The dialect that the person chose for it. */
  dialect?: Dialect;
  /** Whether the stage is known to lag behind it: it, or the text before it, was refused or is slow. */
  isBehind: boolean;
  /** Whether the worker has been at it for long enough to say so. */
  isSlow: boolean;
  fault: InputError | null;
}

interface Question {
  language: Language;
  typed: string;
  dialect?: Dialect;
  splitting: Splitting;
  /** The work that it was typed over. */
  origin: LabDocument;
}

const NONE: TextDraft = {
  typed: null,
  dialect: undefined,
  isBehind: false,
  isSlow: false,
  fault: null,
};

/** Milliseconds of reading that pass unremarked, so that nothing flickers at a keystroke. */
const UNREMARKED = 600;
/** Milliseconds for which a newer text waits for an older one. A new worker takes a part of that. */
const PATIENCE = 1500;

export function createTextDraft(lab: Lab) {
  const { autosave, clock, drafts, editor, notices, workers } = lab;
  const store = createStore<TextDraft>(() => NONE);
  const reader = workers.connect();
  const origin = () => editor.originOf(editor.getState().document);
  /** The newest text, until it has been read. */
  let awaited: Question | null = null;
  let slowTimer: number | undefined;

  /** Makes the text the problem. Slow unless its findings are at hand. */
  function apply(language: Language, typed: string, dialect?: Dialect): InputError | null {
    const { exampleOf, interpretationOf, setText } = language;
    const { document: before } = editor.getState();
    // No text says what these blocks are, so typing could not bring them back.
    const replacesBlocks = !interpretationOf(before.problem) && !exampleOf(before.problem);
    if (replacesBlocks) editor.endBurst();
    const fault = editor.edit(setText(typed, { dialect }), "text");
    if (fault || !replacesBlocks) return fault;
    autosave.keepApart(before);
    notices.notify({
      topic: "edit",
      tone: "news",
      text: "The text has taken the place of the problem in the form, which stays in Recent work.",
      action: { label: "Bring it back", run: () => editor.openDocument({ ...before }) },
    });
    return null;
  }

  function stopWaiting(): void {
    awaited = null;
    clock.clearTimeout(slowTimer);
  }

  function receive(question: Question, { refusal }: Rehearsal): void {
    if (!awaited || question.origin !== origin()) return;
    const { language, typed, dialect } = question;
    // An older text is applied too, so that the stage keeps up with quick typing.
    const fault = refusal
      ? new TextError(refusal.reason, refusal.line ?? 1, refusal.span, [], refusal.rewordings)
      : apply(language, typed, dialect);
    if (question !== awaited) return;
    stopWaiting();
    if (!fault) return drafts.set("text", undefined);
    store.setState({ isBehind: true, isSlow: false, fault: typed.trim() === "" ? null : fault });
  }

  let unanswered: Question | null = null;

  async function rehearse(question: Question): Promise<Rehearsal | null> {
    // The compiler cannot be interrupted, so a worker that is still at an older text is ended.
    if (unanswered) reader.stop();
    unanswered = question;
    const answer = await reader.ask((remote) =>
      remote.rehearse(question.typed, question.splitting),
    );
    if (unanswered === question) unanswered = null;
    return answer;
  }

  const requests = new Requests<Question, Rehearsal>(clock, {
    ask: rehearse,
    same: (a, b) => a === b,
    receive(question, rehearsal) {
      if (rehearsal.refusal) return receive(question, rehearsal);
      adoptFindings(rehearsal.findings);
      // The model and the edit are the two long steps that are left, so each has a task of its own.
      attempt(() => question.language.modelOf(question.typed, question.splitting.dialect));
      clock.setTimeout(() => receive(question, rehearsal));
    },
    patience: () => PATIENCE,
  });

  /** Makes the text the problem if it proves to be one, and else keeps it with its fault. */
  function submit(typed: string, chosen = store.getState().dialect): void {
    const dialect = typed.trim() === "" ? undefined : chosen;
    store.setState({ typed, dialect, fault: null });
    drafts.set("text", typed);
    void lab.language.whenLoaded((language) => {
      if (store.getState().typed !== typed) return;
      const splitting = language.splittingFor(editor.getState().document, typed, dialect);
      if (!awaited)
        slowTimer = clock.setTimeout(
          () => store.setState({ isBehind: true, isSlow: true }),
          UNREMARKED,
        );
      awaited = { language, typed, dialect, splitting, origin: origin() };
      requests.want(awaited);
    });
  }

  /** Puts a text that is known to be quick and sound in the place of whatever stands in the editor. */
  const startFrom = (text: string): void =>
    void lab.language.whenLoaded((language) => {
      if (store.getState().typed?.trim())
        autosave.keepApart(editor.getState().document, drafts.getState());
      editor.endBurst();
      drafts.setAside("text", () => apply(language, text, "paper"));
      editor.endBurst();
    });

  drafts.subscribe(({ text }) => {
    if (text === store.getState().typed) return;
    stopWaiting();
    store.setState({ ...NONE, isBehind: text !== undefined });
    if (text !== undefined) submit(text);
  });

  workers.subscribe(() => {
    if (!awaited) return;
    requests.retry();
    requests.want(awaited);
  });

  return { ...store, submit, startFrom, putAway: () => drafts.setAside("text") };
}
