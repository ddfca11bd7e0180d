import { expect, test } from "vitest";
import { parseJson } from "#files/json.ts";

test.each([
  ['{\n"a": 1,\n}', "line 3: Expected double-quoted property name"],
  ['{\n"a": [true,\n\nnothing],\n"b": 2\n}', "line 4: Unexpected token 'o'"],
  ["// remark\n{}", "line 1: Unexpected token '/'"],
  ['{\n"a": [', "line 2: Unexpected end of JSON input"],
  ["", "line 1: Unexpected end of JSON input"],
])("the fault in %j is located", (text, message) => {
  expect(() => parseJson(text, "a.json")).toThrow(`"a.json" is not valid JSON at ${message}`);
});
