import { memo } from "react";
import { deferred } from "./deferred";

interface TexProps {
  children: string;
  own?: boolean;
}

/** TeX, set by KaTeX once that has loaded. */
export const Tex = memo(
  deferred<TexProps>(async () => {
    const { typeset } = await import("./typeset");
    return {
      default: ({ children, own = false }) => (
        <span dangerouslySetInnerHTML={{ __html: typeset(children, own) }} />
      ),
    };
  }, "…"),
);

/** A person's text, with TeX between dollars; \$ is a dollar. */
export const Prose = ({ children }: { children: string }) =>
  children
    .split(/(?<!\\)\$((?:\\.|[^$\\])+)\$/)
    .map((part, i) => (i % 2 ? <Tex key={i}>{part}</Tex> : part.replaceAll("\\$", "$")));
