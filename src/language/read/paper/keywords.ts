// The words that give a problem its shape. They become symbols, so that no product runs into them.
import type { Token } from "../../../syntax/tokens";

const goal = (stem: string) =>
  `${stem}imi([sz]e|[sz]er|zar|zeze|zzare|ere|eren)|(find|determine|compute) (the )?${stem}(imum)?( value)? of|arg ?${stem}`;

/** The longer phrases come first. */
const PHRASES = (
  [
    [
      "st",
      String.raw`subject(ed)? to (the )?(following )?(constraints?|conditions|restrictions)|subject(ed)? to|subj? (\. )?to|such that|so that|subjectto|s\. ?t\.?|s / t(?= :| \n)|st|constraints|restrictions` +
        String.raw`|suje(i)?t[oa] a|soggetto a|sous (les )?contraintes|unter den nebenbedingungen|nebenbedingungen|s\.[ac]\.?|u\.d\.n\.?`,
    ],
    ["minimize", goal("min")],
    ["maximize", `${goal("max")}|massimizzare`],
    ["for", "for (all|each|every)|forall|for"],
    ["all", "all (the )?(decision )?(variables|vars)|all"],
    ["free", "(is |are )?(free|unrestricted( in sign)?|urs|real)"],
    ["nonnegative", "(is |are )?(non (- )?negative|nonneg(ative)?)"],
    [
      "integer",
      "(is |are )?(integers?|integral|int|binary|boolean|whole numbers?|ganzzahlig|entiers|enteros)",
    ],
    ["variable", String.raw`(variables?|var)(?! \()`],
    [",", "and"],
    ["over", String.raw`with respect to|w\.r\.t\.?|wrt`],
    ["where", "where|given|let"],
    ...["with", "over", "in", "find", "solve"].map((word) => [word, word]),
  ] as const
).map(([keyword, words]) => ({ keyword, pattern: new RegExp(`^(${words})(?= |$)`) }));
const LONGEST_PHRASE = 5;

export const KEYWORDS: readonly string[] = PHRASES.map(({ keyword }) => keyword).filter(
  (keyword) => keyword !== ",",
);

export function withKeywords(tokens: readonly Token[]): Token[] {
  const spelt = tokens.map(({ text }) => text.toLowerCase().replace(". ", "."));
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const phrase = token.kind === "word" ? spelt.slice(i, i + LONGEST_PHRASE).join(" ") : "";
    const found = phrase && PHRASES.find(({ pattern }) => pattern.test(phrase));
    if (found) {
      const words = tokens.slice(i, (i += found.pattern.exec(phrase)?.[0].split(" ").length ?? 1));
      const written = words.map((word) => word.written ?? word.text).join(" ");
      result.push({ ...token, kind: "symbol", text: found.keyword, written, to: tokens[--i].to });
    } else if (/^m(in|ax)( |$)/.test(phrase)) {
      result.push({ ...token, text: spelt[i] });
      // "Max." and "min!" are the same words.
      if (/^[.!]$/.test(spelt[i + 1] ?? "")) i++;
    } else result.push(token);
  }
  return result;
}
