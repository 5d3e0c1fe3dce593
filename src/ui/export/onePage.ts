// A talk or a worksheet as one HTML file: the single file, with a link of its own.
import { writeLink } from "../../formats/link";
import { isWorksheet, talkDocument, type Talk } from "../../problem/document";
import { TALK, WORKSHEET } from "../../state/embed";
import { SAVED_LINK, untouchedPage } from "../savedPage";
import { textBlob } from "./files";
import type { Order } from "./useMaking";

async function singleFile(): Promise<Document> {
  if (untouchedPage) return untouchedPage.cloneNode(true) as Document;
  const text = await fetch("fejer-lab.html")
    .then((response) => response.text())
    .catch(() => "");
  const page = new DOMParser().parseFromString(text, "text/html");
  // The notices come last, so a page that has them is the right one, and whole.
  if (page.getElementById("third-party-notices")) return page;
  throw new Error("fejer-lab.html did not load from the site; check the connection");
}

async function onePage(talk: Talk, query: string): Promise<Blob> {
  const page = await singleFile();
  const content = `?${query}${writeLink(talkDocument(talk))}`;
  page.querySelector(`meta[name="${SAVED_LINK}"]`)?.remove();
  page.head.append(Object.assign(page.createElement("meta"), { name: SAVED_LINK, content }));
  page.title = talk.name || "Fejér Lab";
  return textBlob(`<!doctype html>\n${page.documentElement.outerHTML}\n`, "text/html");
}

export function onePageOrders(talk: Talk): Order[] {
  const order = (name: string, suffix: string, query: string): Order => ({
    name,
    extension: "html",
    title: talk.name || undefined,
    suffix,
    make: () => onePage(talk, query),
  });
  return [
    order("Talk as one file", "talk", `embed=${TALK},views,handles`),
    ...(isWorksheet(talk) ? [order("Worksheet as one file", "worksheet", WORKSHEET)] : []),
  ];
}
