import { useCallback, useEffect, useState } from "react";
import { openingValues } from "../../content/lessons/knobs";
import type { Card } from "../../content/lessons/types";
import { attempt, InputError } from "../../problem/inputError";

export interface Writing {
  typed: string | undefined;
  /** The last text that could be run. */
  method: string | undefined;
  fault: InputError | null;
}

/** Milliseconds without a key, after which a text is judged. */
const REST = 900;

/** What the learner wrote is still there on coming back to a card. */
const written = new WeakMap<Card, Writing>();

/** A card's method as the learner edits it, and whether they are still typing. */
export function useWriting(card: Card) {
  const [writing, setWriting] = useState(
    () => written.get(card) ?? { typed: card.method, method: card.method, fault: null },
  );
  const [rested, setRested] = useState(writing);
  useEffect(() => {
    const timer = setTimeout(() => setRested(writing), REST);
    return () => clearTimeout(timer);
  }, [writing]);
  const write = useCallback(
    (typed: string) => {
      const shown = attempt(() => card.show(openingValues(card), true, typed));
      const fault = shown instanceof InputError ? shown : null;
      const method = fault ? (written.get(card)?.method ?? card.method) : typed;
      const next = { typed, method, fault };
      written.set(card, next);
      setWriting(next);
    },
    [card],
  );
  return { ...writing, typing: rested !== writing, write };
}
