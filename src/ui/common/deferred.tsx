import { useEffect, type ComponentType, type ReactNode } from "react";
import { create } from "zustand";
import { complain } from "../../state/notices";

/**
 * A component whose code loads when it is first shown. React's own `lazy` would do, but Suspense
 * holds every reveal back by 300 ms.
 */
export function deferred<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  placeholder: ReactNode = null,
) {
  const useLoaded = create<{ default?: ComponentType<Props> }>(() => ({}));
  const failed = () =>
    complain(
      "loading",
      "A part of the page could not be loaded. Reload to try again: your problem is in the address bar.",
    );
  return function Deferred(props: Props) {
    const { default: Loaded } = useLoaded();
    useEffect(() => {
      if (!Loaded) load().then((module) => useLoaded.setState({ default: module.default }), failed);
    }, [Loaded]);
    return Loaded ? <Loaded {...props} /> : placeholder;
  };
}
