// Lessons and scenes borrow the page, and give the person's own document back afterwards.
import { createStore } from "zustand";
import type { LabDocument } from "../problem/document";
import type { History } from "./editor";
import type { Lab } from "./lab";
import { isPresenting, sceneOf, type Route } from "./route";

interface Routing {
  route: Route;
  /** The person's own work, while the page shows something else. */
  own: History | null;
}

export function createRouter({ editor, notices, player, talks, embedsTalk }: Lab) {
  const store = createStore<Routing>(() => ({ route: { page: "lab" }, own: null }));
  const route = () => store.getState().route;

  const ownScreen = (): LabDocument => (store.getState().own ?? editor.getState()).document;
  /** What the person's link holds: their problem, and the talk if that goes with it. */
  const ownDocument = (): LabDocument => talks.joinedTo(ownScreen());

  function borrowPage(document: LabDocument, to = route()): void {
    const { document: mine, past, future } = editor.getState();
    store.setState(({ own }) => ({ route: to, own: own ?? { document: mine, past, future } }));
    editor.replaceHistory({ document, past: [], future: [] });
  }

  /** Unless it is told where to go, a presentation goes on with the person's own document. */
  function returnPage(to?: Route): void {
    const { own } = store.getState();
    to ??= isPresenting(route()) ? { page: "presentation", scene: null } : { page: "lab" };
    store.setState({ route: to, own: null });
    if (own) editor.replaceHistory(own);
  }

  function showCard(card: string, document = ownScreen()): void {
    const from = route();
    borrowPage(document, {
      page: "lesson",
      card,
      presenting: from.page === "lesson" && from.presenting,
    });
  }

  function showRealSize(settings: string): void {
    returnPage({ page: "realSize", settings });
    notices.dismiss("scenes");
  }

  function showScene(index: number): void {
    const scene = talks.getState().talk.scenes[index];
    if (scene)
      borrowPage({ ...scene.snapshot, scenes: [] }, { page: "presentation", scene: index });
  }

  function startPresenting(): void {
    const from = route();
    if (from.page === "lesson") return store.setState({ route: { ...from, presenting: true } });
    if (ownDocument().scenes.length > 0) return showScene(0);
    store.setState({ route: { page: "presentation", scene: null } });
    player.rewindOpening();
  }

  function stopPresenting(): void {
    const from = route();
    if (embedsTalk) return;
    if (from.page === "lesson") store.setState({ route: { ...from, presenting: false } });
    else if (from.page === "presentation") returnPage({ page: "lab" });
  }

  // Another tab may remove the scene that is on show.
  talks.subscribe(({ talk: { scenes } }) => {
    const scene = sceneOf(route());
    if (scene === null || scene < scenes.length) return;
    if (scenes.length > 0) showScene(scenes.length - 1);
    else stopPresenting();
  });

  return {
    ...store,
    ownScreen,
    ownDocument,
    borrowPage,
    returnPage,
    showCard,
    showRealSize,
    showScene,
    startPresenting,
    stopPresenting,
  };
}
