// The single file can carry a link of its own, and is then a talk or a worksheet.

/** The name of the <meta> that holds the link's query and fragment. */
export const SAVED_LINK = "fejer-lab-link";

/** The single file before anything was drawn in it. From a disk it cannot fetch itself. */
export const untouchedPage = import.meta.env.MODE === "single" ? document.cloneNode(true) : null;

const saved = document.querySelector<HTMLMetaElement>(`meta[name="${SAVED_LINK}"]`)?.content;

/** The address that the page goes by. A course site adds queries of its own, which do no harm. */
export function pageAddress(): Pick<URL, "search" | "hash"> {
  if (!saved || /^#(v\d+|json|text|lesson|real)=/.test(location.hash)) return location;
  const { search, hash } = new URL(saved, "file:///");
  return { search: location.search ? `${location.search}&${search.slice(1)}` : search, hash };
}
