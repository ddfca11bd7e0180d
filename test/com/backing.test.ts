import { expect, test } from "vitest";
import { comInterface, implement, lineageOf, method, t } from "#com";
import { isBackedBy } from "#com/declaration/interface-info.ts";
import { allSubjects } from "#subjects.ts";
import { testHost } from "../support/scripts.ts";

test("an argument may be of any class that backedBy lists, even one that is defined later", async () => {
  class Drive extends comInterface({
    name: "Drive",
    doc: "",
    get backedBy() {
      return [Motor, Pump];
    },
  }) {
    ClassOf = method("", { other: Drive }, t.string);
  }
  class Motor {}
  class Pump {}
  class Fan {}
  const bodies = { ClassOf: (_, { other }) => other.constructor.name };
  const { run, failure } = testHost({
    catia: false,
    extensions: [Motor, Pump, Fan].map((hostClass) => implement(Drive, hostClass, bodies)),
    globals: { motor: new Motor(), pump: new Pump(), fan: new Fan() },
  });
  expect(await run("return [pump.ClassOf(motor), motor.ClassOf(pump)]")).toEqual(["Motor", "Pump"]);
  expect((await failure("motor.ClassOf(fan)")).message).toContain("must be a Drive");
});

test("backedBy covers every class that has the interface, or its objects would be refused as arguments", () => {
  const extensions = allSubjects.flatMap(({ load }) => load().extensions);
  const uncovered = extensions
    .filter(({ refines, when }) => !refines && !when)
    .flatMap(({ type, hostClass }) =>
      lineageOf(type)
        .filter((each) => !isBackedBy(each, Object.create(hostClass.prototype)))
        .map(({ info }) => `${hostClass.name} as ${info.name}`),
    );
  expect([...new Set(uncovered)]).toEqual([]);
});
