import { useEffect, type ComponentType, type ReactNode } from "react";
import { create } from "zustand";
import { useLab } from "../lab";

/**
 * A component whose code loads when it is first shown. React's own `lazy` would do, but Suspense
 * holds every reveal back by 300 ms, and `lazy` never tries a failed import again.
 */
export function late<Props extends object>(
  importPart: () => Promise<{ default: ComponentType<Props> }>,
  placeholder: ReactNode = null,
) {
  const useCode = create<{ default?: ComponentType<Props> }>(() => ({}));
  // A text may show hundreds of formulas at once, and they share one load.
  let underWay: Promise<void> | null = null;
  return function Late(props: Props) {
    const { loading } = useLab();
    const Loaded = useCode((code) => code.default);
    useEffect(() => {
      if (!Loaded)
        underWay ??= loading.load(importPart, useCode.setState).then(() => void (underWay = null));
    }, [Loaded, loading]);
    return Loaded ? <Loaded {...props} /> : placeholder;
  };
}
