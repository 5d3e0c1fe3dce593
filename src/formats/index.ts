// Reading and writing files and links. A visit without a link loads this after its first picture.
export { readDocumentBytes, readDocumentText } from "./file";
export { readLink, writeLink } from "./link";
