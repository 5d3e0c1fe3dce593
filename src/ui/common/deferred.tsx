import { useEffect, type ComponentType, type ReactNode } from "react";
import { create } from "zustand";
import { loadOrOfferRetry } from "../../state/loading";

/**
 * A component whose code loads when it is first shown. React's own `lazy` would do, but Suspense
 * holds every reveal back by 300 ms.
 */
export function deferred<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  placeholder: ReactNode = null,
) {
  const useLoaded = create<{ default?: ComponentType<Props> }>(() => ({}));
  const store = () => load().then((module) => useLoaded.setState({ default: module.default }));
  // A text may show hundreds of formulas at once, and they share one load.
  let loading: Promise<void> | null = null;
  return function Deferred(props: Props) {
    const Loaded = useLoaded((module) => module.default);
    useEffect(() => {
      if (!Loaded) loading ??= loadOrOfferRetry(store).then(() => void (loading = null));
    }, [Loaded]);
    return Loaded ? <Loaded {...props} /> : placeholder;
  };
}
