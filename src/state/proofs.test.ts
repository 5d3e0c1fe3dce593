import { expect, test } from "vitest";
import { exampleNamed } from "../content/examples";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { openLab } from "../testing/lab";
import { arrangePanes, toggleProof } from "./arranging";

test("a proof's pane takes the last usual one's place, and never that of a person's own", async () => {
  const file = { ...exampleNamed("lasso").file, view: { room: "steps" } };
  const lab = await openLab(`#json=${encodeURIComponent(JSON.stringify(file))}`);
  const after = (id) => {
    toggleProof(lab, id);
    return lab.editor.getState().document.view.panes.steps;
  };
  expect(["why", "triangle", "why", "triangle"].map(after)).toEqual([
    ["primal", "why", "main"],
    ["primal", "triangle", "why"],
    ["primal", "triangle", "main"],
    undefined,
  ]);
  arrangePanes(lab, () => ["main", "chart", "bars"]);
  expect(after("why")).toEqual(["main", "why", "chart", "bars"]);

  lab.editor.look({ testPoint: [1, 2, 3, 4] });
  const { document } = lab.editor.getState();
  expect(readDocument(writeDocument(document)).view).toEqual(document.view);
  expect(after("why")).toEqual(["main", "chart", "bars"]);
});
