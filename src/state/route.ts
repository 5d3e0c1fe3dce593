// Where in the product a person is. The document on the page is no part of it.
export type Route =
  | { page: "lab" }
  /** `scene` is the saved scene on show, or null where the document itself is presented. */
  | { page: "presentation"; scene: number | null }
  /** The open talk, as a student sees it. */
  | { page: "worksheet" }
  /** `card` is named as in its link. */
  | { page: "lesson"; card: string; presenting: boolean }
  /** `settings` are written as in their link. */
  | { page: "realSize"; settings: string };

export const LESSON = "#lesson=";
export const REAL_SIZE = "#real=";

export const lessonFragment = (card: string): string => LESSON + card;

/** Null where the address holds the document. */
export function fragmentOf(route: Route): string | null {
  if (route.page === "lesson") return lessonFragment(route.card);
  return route.page === "realSize" ? REAL_SIZE + route.settings : null;
}

export const isPresenting = (route: Route): boolean =>
  route.page === "presentation" || (route.page === "lesson" && route.presenting);

export const cardOf = (route: Route): string | null =>
  route.page === "lesson" ? route.card : null;

export const sceneOf = (route: Route): number | null =>
  route.page === "presentation" ? route.scene : null;
