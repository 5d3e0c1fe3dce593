import { memo } from "react";
import { linkedParts } from "../../figures/subjects";
import { markupParts, TUCK, type TextRun } from "../../plot/markup";

const styleOf = ({ scale, rise, tucked }: TextRun) =>
  scale === 1
    ? undefined
    : {
        fontSize: `${scale}em`,
        top: `${-rise / scale}em`,
        marginLeft: tucked ? `${-TUCK / scale}em` : undefined,
      };

/** Text with maths in the page's own markup. With `focusable`, its symbols can be reached by Tab. */
export const MathText = memo(function MathText({
  children,
  focusable,
  unlinked,
}: {
  children: string;
  focusable?: boolean;
  /** Its letters are not those of (3.16), and so take none of their colours. */
  unlinked?: boolean;
}) {
  return (unlinked ? markupParts(children) : linkedParts(children)).map((runs, part) =>
    runs[0].font === "text" ? (
      runs[0].text
    ) : (
      <span key={part} className="maths">
        {runs.map((run, i) => (
          <span
            key={i}
            className={run.font}
            style={styleOf(run)}
            data-subject={run.subject}
            tabIndex={focusable && run.subject && run.scale === 1 ? 0 : undefined}
          >
            {run.text}
          </span>
        ))}
      </span>
    ),
  );
});
