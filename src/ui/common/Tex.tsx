import { memo } from "react";
import { late } from "./late";
import { proseParts } from "./prose";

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

/** A person's text, with TeX between dollars; \$ is a dollar. */
export const Prose = memo(function Prose({ children }: { children: string }) {
  return proseParts(children).map((part, i) =>
    i % 2 ? <Tex key={i}>{part}</Tex> : part && <Plain key={i}>{part}</Plain>,
  );
});
