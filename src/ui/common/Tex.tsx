import { lazy, memo, Suspense } from "react";

interface TexProps {
  children: string;
  own?: boolean;
}

const Typeset = lazy(async () => {
  const { typeset } = await import("./typeset");
  return {
    default: ({ children, own = false }: TexProps) => (
      <span dangerouslySetInnerHTML={{ __html: typeset(children, own) }} />
    ),
  };
});

/** TeX, set by KaTeX once that has loaded. */
export const Tex = memo(function Tex(props: TexProps) {
  return (
    <Suspense fallback="…">
      <Typeset {...props} />
    </Suspense>
  );
});

/** A person's text, with TeX between dollars; \$ is a dollar. */
export const Prose = ({ children }: { children: string }) =>
  children
    .split(/(?<!\\)\$((?:\\.|[^$\\])+)\$/)
    .map((part, i) => (i % 2 ? <Tex key={i}>{part}</Tex> : part.replaceAll("\\$", "$")));
