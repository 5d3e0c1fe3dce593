import { LESSONS, nameOf, PLACES } from "../../content/lessons";
import { GLOSSARY, phrasesOf, TERM_IDS, type TermId } from "../../content/lessons/glossary";
import { lessonFragment } from "../../state/route";
import { MathText } from "../common/MathText";
import { Modal } from "../common/Modal";
import { useLab, useScreen } from "../lab";

const homeOf = (term: TermId) =>
  PLACES.find(({ lesson, index }) => lesson.cards[index].introduces?.includes(term)) ?? PLACES[0];

/** A point's two coordinates stay on one line. */
const unbroken = (markup: string) => markup.replace(/(\(−?[\d.]+,) /g, "$1\u00a0");

/** Markup in which the first use of each term leads to its meaning. Those in `fresh` are bold. */
export function Linked({ children, fresh = [] }: { children: string; fresh?: readonly TermId[] }) {
  const lab = useLab();
  const phrases = phrasesOf(unbroken(children));
  // A term's word and its symbol are each linked once.
  const uses = phrases.map(({ markup, term }) => `${term} ${markup.startsWith("$")}`);
  return phrases.map(({ markup, term }, i) =>
    term && uses.indexOf(uses[i]) === i ? (
      <a
        key={i}
        className={`linked-term ${fresh.includes(term) ? "fresh" : ""}`}
        href={lessonFragment(nameOf(homeOf(term)))}
        aria-haspopup="dialog"
        onClick={(event) => {
          event.preventDefault();
          lab.screen.lookUp(term);
        }}
      >
        <MathText>{markup}</MathText>
      </a>
    ) : (
      <MathText key={i}>{markup}</MathText>
    ),
  );
}

function Entry({ term }: { term: TermId }) {
  const lab = useLab();
  const { name, symbols = [], meaning } = GLOSSARY[term];
  const home = homeOf(term);
  const signs = symbols.map((symbol) => `$${symbol}$`).filter((sign) => sign !== name);
  return (
    <div>
      <dt>
        <MathText>{[name, ...signs].join(", ")}</MathText>
      </dt>
      <dd>
        <MathText>{meaning}</MathText>{" "}
        <a
          className="link"
          href={lessonFragment(nameOf(home))}
          onClick={() => lab.screen.lookUp(null)}
        >
          Lesson&nbsp;{LESSONS.indexOf(home.lesson) + 1}
        </a>
      </dd>
    </div>
  );
}

export default function Glossary() {
  const lab = useLab();
  const shown = useScreen(({ glossary }) => glossary);
  if (!shown) return null;
  return (
    <Modal title="Glossary" onClose={() => lab.screen.lookUp(null)}>
      <dl className="glossary stack">
        {(shown === "all" ? TERM_IDS : [shown]).map((term) => (
          <Entry key={term} term={term} />
        ))}
      </dl>
      {shown !== "all" && (
        <button className="link" onClick={() => lab.screen.lookUp("all")}>
          Show the whole glossary
        </button>
      )}
    </Modal>
  );
}
