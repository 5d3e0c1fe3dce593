import { expect, test } from "vitest";
import { readColumn } from "./column";

const WANTED = [1.5, -2, 1234.25];

test.each([
  ["bare", "1.5\n-2\n1234.25"],
  ["with a mark, a heading, blank lines and CRLF", "\ufeffvolts\r\n1.5\r\n-2\r\n1234.25\r\n\r\n"],
  ["double-spaced", "1.5\r\r\n-2\r\r\n1234.25\r\r\n"],
  ["under a title and comments", "# made today\nRun 7 of 2024\n\nvalue\n1.5\n−2\n+1.23425E3"],
  ["beside a time", "t,y\n0,1.5\n1,-2\n2,1234.25"],
  [
    "beside a date and before a note",
    '2024-01-01,1.5,ok\n2024-01-02,-2,\n2024-01-03,"1,234.25","a, b"',
  ],
  ["with semicolons and decimal commas", "sep=;\nt;y;\n0;1,5;\n1;-2;\n2;1.234,25;"],
  ["with decimal commas alone", "1,5\n-2\n1 234,25"],
  ["with tabs", "t\ty\n0,1\t1,5\n0,2\t-2\n0,3\t1234,25"],
  ["aligned by spaces", "   0    1.5\n   1   -2\n   2  1234.25"],
  ["above a total", "a,1.5\nb,-2\nc,1234.25\nTotal,1233.75"],
  ["before a count", "y,i\n1.5,0\n-2,1\n1234.25,2"],
  ["in a code fence, with a line break in a cell", '```\n"a\nb",１.５\nc,-2\nd,1234.25\n```'],
  ["in a row", "1.5, -2, 1234.25"],
  ["in a row with spaces", "1.5 -2 1234.25"],
  ["as a list", "[\n  1.5,\n  -2,\n  1234.25\n]"],
  ["as NumPy prints it", "array([ 1.5e+00, -2.0e+00,\n        1.23425e+03])"],
])("a column is read %s", (_, text) => {
  expect(readColumn(text).values).toEqual(WANTED);
});

test.each([
  ["volts\n1.5\n\n-2\n3", 3],
  ["1\r\n2\r\n \r\n4", 3],
  ["1\n\n3", 2],
  ['y\n""\n2\n3', 2],
  ["t,y\n0,1.5\n,\n2,3.5", 3],
])("a blank cell of %j is not dropped", (text, line) =>
  expect(() => readColumn(text)).toThrow(new RegExp(`${line}: a value is missing`)),
);

test("a blank line above the first number is pointed out", () =>
  expect(readColumn("volts\n\n1\n2").remarks).toEqual(["They start on line 3."]));

test("commas that may mark thousands are pointed out", () =>
  expect(readColumn("1,200.5\n1,350.2\n2,100.7").remarks).toContain(
    "If the commas mark thousands, remove them.",
  ));

test.each([
  ["t,y\n0,5\n1,7\n2,4", [5, 7, 4], "They are column 2, “y”."],
  ["0,5\n1,7\n2,4", [5, 7, 4], "They are column 2."],
  ["0,5\n0,7\n2,4", [0.5, 0.7, 2.4], "The comma is read as a decimal mark."],
  ["1 100\n2 250\n3 175", [100, 250, 175], "They are column 2."],
])("the reading of %j is said", (text, values, remark) => {
  expect(readColumn(text)).toMatchObject({ values, remarks: [remark] });
});

test("a constant column is passed over, and any column of numbers can be asked for", () => {
  const text = "date,temp,rain,station\n2024-01-01,3.5,0,7\n2024-01-02,4,12,7\n2024-01-03,2,5,7";
  const { values, choices } = readColumn(text);
  expect(values).toEqual([0, 12, 5]);
  expect(choices.map(({ name, index }) => [name, readColumn(text, index).values])).toEqual([
    ["column 2, “temp”", [3.5, 4, 2]],
    ["column 3, “rain”", [0, 12, 5]],
    ["column 4, “station”", [7, 7, 7]],
  ]);
});

test.each([
  ["", "it holds no numbers"],
  ["just words", "it holds no numbers"],
  ["7", "a signal has 2 to 10,000 numbers, and this has 1"],
  ["1\n".repeat(10_001), "and this has 10,001"],
  ["1\n2\nthree\n4", "line 3: “three” is not a number"],
  ["1\n1e999\n4", "line 2: “1e999” is not a number"],
  ["y\nNaN\n2\n3", "line 2: a value is missing (“NaN”)"],
  ["t,y\n0,1.5\n1,\n2,3", "line 3: a value is missing"],
  ["987\n1,234\n1,500", "line 2: “1,234” could mean 1234 or 1.234"],
  ["1\n2;3\n4;5\n6;7", "line 1: it has fewer numbers than the other lines"],
  ["day,y\n2024-01-01,#DIV/0!\n2024-01-02,2\n2024-01-03,3", "line 2: a value is missing"],
  ["y\nabout 0.5\n2\n3", "line 2: “about 0.5” is not a number"],
  ["t;y\n0;12\n1;1.500", "line 3: “1.500” could mean 1500 or 1.500"],
  ["1;2;3\n4;5\n6;7\n8;9", "line 1: it has more numbers than the other lines"],
])("%#: a bad column is refused with its line and cause", (text, message) => {
  expect(() => readColumn(text)).toThrow(message);
});
