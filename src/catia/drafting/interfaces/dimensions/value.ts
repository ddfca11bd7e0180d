import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  invalidArgument,
  method,
  notImplemented,
  out,
  property,
  quote,
  settable,
  t,
} from "#com";
import type { DimensionFeature, ValueKey } from "../../model/dimensions/dimension.ts";
import type { ValueStyle } from "../../model/dimensions/styles.ts";
import { FORMATS } from "../../model/dimensions/value-text.ts";
import { CatDimFake, CatDimFramedElement, CatDimFramedGroup, CatDimScore } from "../../model/enumerations.ts";
import { ofOwner } from "../members.ts";

export class DimensionValue extends Facet<DimensionFeature> {
  readonly name = "Value";
}

const which = { index: t.integer(1, 2) };

export class DrawingDimValue extends comInterface({
  name: "DrawingDimValue",
  base: AnyObject,
  iid: "05e8d876-4df7-11d6-aa6e-00d059334107",
  backedBy: DimensionValue,
  doc: "The value of a dimension. An `index` is 1 for the main value, and 2 for the dual one.",
}) {
  Value = property("What it measures now, in mm or radians, whatever is shown.", t.double);
  FakeDimType = settable("Whether it shows a fake number or text in place of its value.", CatDimFake);
  GetFakeDimValue = method("The fake value.", which, t.string);
  SetFakeDimValue = method("Sets the fake value, which shows once `FakeDimType` is set.", {
    ...which,
    value: t.string,
  });
  GetPSText = method("The texts that touch the value, such as `R` or `<DIAMETER>`.", {
    ...which,
    prefix: out(t.string),
    suffix: out(t.string),
  });
  SetPSText = method("Sets the texts that touch the value.", {
    ...which,
    prefix: t.string,
    suffix: t.string,
  });
  GetBaultText = method("The texts before, after, above and below the value.", {
    ...which,
    before: out(t.string),
    after: out(t.string),
    upper: out(t.string),
    lower: out(t.string),
  });
  SetBaultText = method("Sets the texts before, after, above and below the value.", {
    ...which,
    before: t.string,
    after: t.string,
    upper: t.string,
    lower: t.string,
  });
  GetFormatName = method("The name of its number format.", which, t.string);
  SetFormatName = method("Sets its number format, such as `NUM.DIMM` or `NUM.DINC`.", {
    ...which,
    name: t.string,
  });
  GetFormatPrecision = method("The step that it is rounded to; at first 0.01.", which, t.double);
  SetFormatPrecision = method("Sets the step that it is rounded to.", { ...which, precision: t.double });
  ValueFramedElement = settable("How much the frame takes in.", CatDimFramedElement);
  ValueFramedGroup = settable("Which of the two values are framed.", CatDimFramedGroup);
  ScoringMode = settable("A line under, through or over it.", CatDimScore);
  GetScoredElement = method("Whether that line takes in the texts too.", which, t.boolean);
  SetScoredElement = method("Sets whether that line takes in the texts too.", {
    ...which,
    scoresTexts: t.boolean,
  });

  formatNumbers = gap(
    "its numbers come from a standards file; use SetFormatName",
    "GetFormatUnit SetFormatUnit GetDisplayUnit GetFormatType SetFormatType GetFormatDisplayFactor SetFormatDisplayFactor",
  );
}

const keyAt = (index: number): ValueKey => (index === 1 ? "mainValue" : "dualValue");

function styleAt({ owner }: DimensionValue, { index }: { index: number }): Required<ValueStyle> {
  return owner.styleOf(keyAt(index));
}

function restyle({ owner }: DimensionValue, { index, ...changes }: ValueStyle & { index: number }): void {
  owner[keyAt(index)] = { ...owner[keyAt(index)], ...changes };
}

function requireFormat({ dimensionType, name: dimension }: DimensionFeature, name: string): void {
  const isAngle = dimensionType === "catDimAngle";
  const suitable = [...FORMATS]
    .filter(([, { isForAngles = false }]) => isForAngles === isAngle)
    .map(([each]) => each);
  if (suitable.includes(name)) return;
  const advice = `the formats for ${dimension} are ${suitable.join(" ")}`;
  if (FORMATS.has(name))
    invalidArgument(`${quote(name)} is not for ${isAngle ? "angles" : "lengths"}; ${advice}`);
  notImplemented(`the format ${quote(name)} is not built in, and standards files are not read; ${advice}`);
}

export const dimensionValueExtension: Extension = implement(DrawingDimValue, DimensionValue, {
  Value: ({ owner }) => owner.measure.value,
  FakeDimType: ofOwner("fakeType"),
  GetFakeDimValue: (self, at) => styleAt(self, at).fake,
  SetFakeDimValue: (self, { index, value }) => restyle(self, { index, fake: value }),
  GetPSText: styleAt,
  SetPSText: restyle,
  GetBaultText: styleAt,
  SetBaultText: restyle,
  GetFormatName: (self, at) => styleAt(self, at).format,
  SetFormatName(self, { index, name }) {
    requireFormat(self.owner, name);
    restyle(self, { index, format: name });
  },
  GetFormatPrecision: (self, at) => styleAt(self, at).precision,
  SetFormatPrecision(self, changes) {
    if (changes.precision <= 0)
      invalidArgument(`the precision must be more than 0, but is ${changes.precision}`);
    restyle(self, changes);
  },
  ValueFramedElement: ofOwner("framedElement"),
  ValueFramedGroup: ofOwner("framedGroup"),
  ScoringMode: ofOwner("scoring"),
  GetScoredElement: (self, at) => styleAt(self, at).scoresTexts,
  SetScoredElement: restyle,
});
