// How components reach the lab. `useLab` gives the lab itself, for commands; the rest select from a slice.
import { createContext, use, useMemo, useSyncExternalStore } from "react";
import { useStore, type StoreApi } from "zustand";
import { keepsBack } from "../figures/keptBack";
import type { Room } from "../problem/document";
import { figureFollower, panelFollower } from "../state/following";
import type { Lab } from "../state/lab";
import type { LiveMoment } from "../state/moments";
import { roomOf } from "../state/rooms";
import { isPresenting, type Route } from "../state/route";

export const LabContext = createContext<Lab | null>(null);

export function useLab(): Lab {
  const lab = use(LabContext);
  if (!lab) throw new Error("This component needs a LabContext round it.");
  return lab;
}

const hookFor = <State>(sliceOf: (lab: Lab) => StoreApi<State>) =>
  function useSlice<Selected>(select: (state: State) => Selected): Selected {
    return useStore(sliceOf(useLab()), select);
  };

export const useNotices = hookFor((lab) => lab.notices);
export const useScreen = hookFor((lab) => lab.screen);
export const usePreferences = hookFor((lab) => lab.preferences);
export const useEditor = hookFor((lab) => lab.editor);
export const useTalks = hookFor((lab) => lab.talks);
export const useDrafts = hookFor((lab) => lab.drafts);
export const useTextDraft = hookFor((lab) => lab.textDraft);
export const useResults = hookFor((lab) => lab.results);
export const usePlayer = hookFor((lab) => lab.player);
export const useMethodChoice = hookFor((lab) => lab.methodChoice);
export const useMoments = hookFor((lab) => lab.moments);
export const useMap = hookFor((lab) => lab.map);
export const useTuning = hookFor((lab) => lab.tuning);
export const useOwnData = hookFor((lab) => lab.realSize);
export const useRestoration = hookFor((lab) => lab.realSize.restoration);

export const useRoute = <Selected>(select: (route: Route) => Selected): Selected =>
  useStore(useLab().router, ({ route }) => select(route));
export const usePresenting = (): boolean => useRoute(isPresenting);
export const useRoom = (): Room => useEditor(({ document }) => roomOf(document));

/** Something read from the browser's storage, and read again when any tab changes that. */
export function useStored<Value>(read: (lab: Lab) => Value): Value {
  const lab = useLab();
  const stored = useStore(lab.storage);
  return useMemo(() => stored && read(lab), [lab, read, stored]);
}

/** Goes up when a worker has died. An effect that asks a worker depends on it. */
export const useRestarts = (): number => useStore(useLab().workers, ({ restarts }) => restarts);

/** A part of the moment, at every frame. */
export const useLiveMoment = <Selected>(
  select: (moment: LiveMoment | null) => Selected,
): Selected => useMoments(({ live }) => select(live));

export const useKeptBack = (): boolean => useLiveMoment((moment) => !!moment && keepsBack(moment));

/** The moment for a panel, which takes its turn while something moves. */
export function useMoment(): LiveMoment | null {
  const lab = useLab();
  const { subscribe, get } = useMemo(() => panelFollower(lab), [lab]);
  return useSyncExternalStore(subscribe, get);
}

export function useFigureMoment(id: string, prompt: boolean): LiveMoment | null {
  const lab = useLab();
  const { subscribe, get } = useMemo(() => figureFollower(lab, id, prompt), [lab, id, prompt]);
  return useSyncExternalStore(subscribe, get);
}
