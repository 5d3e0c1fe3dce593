import { memo } from "react";
import { late } from "./late";

interface TexProps {
  children: string;
  own?: boolean;
}

const Plain = ({ children }: { children: string }) => (
  <span style={{ overflowWrap: "anywhere" }}>{children}</span>
);

/** TeX, set by KaTeX once that has loaded. What cannot be set is shown as it was typed. */
export const Tex = memo(
  late<TexProps>(async () => {
    const { typeset } = await import("./typeset");
    return {
      default: ({ children, own = false }) => {
        const html = typeset(children, own);
        if (html === null) return <Plain>{children}</Plain>;
        return <span dangerouslySetInnerHTML={{ __html: html }} />;
      },
    };
  }, "…"),
);

/** A person's caption or note: Markdown, with TeX between dollars. */
export const Prose = memo(
  late<{ children: string }>(async () => {
    const { proseHtml } = await import("./proseHtml");
    return {
      default: ({ children }) => (
        <div className="prose" dangerouslySetInnerHTML={{ __html: proseHtml(children) }} />
      ),
    };
  }, "…"),
);
