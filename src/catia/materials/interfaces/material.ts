import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { onlyKept } from "#catia/automation/model/kept-values.ts";
import { KINDS, type Kind } from "#catia/knowledge/model/values/kinds.ts";
import { parseValue } from "#catia/knowledge/model/values/text.ts";
import {
  comInterface,
  type Extension,
  fail,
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
import { copySubtree } from "#model/copy.ts";
import { deleteFeature } from "#model/tree.ts";
import {
  AnalysisFeature,
  type AnalysisType,
  type Colour,
  MaterialFeature,
  RenderingFeature,
} from "../model/material.ts";

const rgb = t.doubles("red", "green", "blue");

export class AnalysisMaterial extends comInterface({
  name: "AnalysisMaterial",
  base: AnyObject,
  iid: "ffe59733-e681-4979-a759-7b2dcdc58b07",
  backedBy: AnalysisFeature,
  doc: "A material's physical properties, in SI units.",
}) {
  GetType = method("`MATERIAL_ISOTROPIC` or `MATERIAL_ORTHOTROPIC`.", {}, t.string);
  GetValue = method(
    "A value by its label, such as `SAMDensity`. It is 0 until it is given.",
    { label: t.string },
    t.double,
  );
  PutValue = method("Sets a value, from a number or from text such as `7.8g_cm3`.", {
    label: t.string,
    value: t.variant,
  });
}

export class RenderingMaterial extends comInterface({
  name: "RenderingMaterial",
  base: AnyObject,
  iid: "01ed7170-7161-11d6-8054-0030f113d1bf",
  backedBy: RenderingFeature,
  doc: onlyKept("How a renderer would show a material, with colours from 0 to 255."),
}) {
  AmbientCoefficient = settable("The light that it gives in every direction.", t.double);
  DiffuseCoefficient = settable("The light that it scatters.", t.double);
  SpecularCoefficient = settable("The strength of its highlights.", t.double);
  SpecularExponent = settable("The sharpness of its highlights.", t.double);
  TransparencyCoefficient = settable("How much light passes through it.", t.double);
  RefractionCoefficient = settable("How much it bends light.", t.double);
  ReflectivityCoefficient = settable("How much it mirrors.", t.double);
  GetAmbientColor = method("Its ambient colour.", { colour: out(rgb) });
  PutAmbientColor = method("Sets its ambient colour.", { colour: rgb });
  GetDiffuseColor = method("Its diffuse colour.", { colour: out(rgb) });
  PutDiffuseColor = method("Sets its diffuse colour.", { colour: rgb });
  GetSpecularColor = method("The colour of its highlights.", { colour: out(rgb) });
  PutSpecularColor = method("Sets the colour of its highlights.", { colour: rgb });
  GetTransparencyColor = method("The colour of the light through it.", { colour: out(rgb) });
  PutTransparencyColor = method("Sets the colour of the light through it.", { colour: rgb });
}

export class Material extends comInterface({
  name: "Material",
  base: AnyObject,
  iid: "8b628440-77a8-11d6-8056-0030f113d1bf",
  backedBy: MaterialFeature,
  doc: "A material of a catalog, or the copy that a part or a product has.",
}) {
  AnalysisMaterial = property("Its physical properties.", AnalysisMaterial);
  ExistAnalysisData = method("1 if it has physical properties, else 0.", {}, t.long);
  CreateAnalysisData = method(
    "Gives it new physical properties, of the type `SAMIsotropicMaterial` or `SAMOrthotropicMaterial`.",
    { type: t.string },
    AnalysisMaterial,
  );
  RenderingMaterial = property("Its looks.", RenderingMaterial);
  ExistRenderingData = method("1 if it has looks, else 0.", {}, t.long);
  CreateRenderingData = method("Gives it the default looks.", {}, RenderingMaterial);
  CopyRenderingDataFrom = method("Gives it the looks of another material.", { source: RenderingMaterial });

  icons = gap("materials have no pictures", "GetIcon PutIcon");
}

const ANALYSIS_TYPES = new Map<string, AnalysisType>([
  ["SAMIsotropicMaterial", "MATERIAL_ISOTROPIC"],
  ["SAMOrthotropicMaterial", "MATERIAL_ORTHOTROPIC"],
]);

function kindOf(label: string): Kind {
  if (label === "SAMDensity") return KINDS.Density;
  return /Modulus|Stress/.test(label) ? KINDS.Pressure : KINDS.Real;
}

function putValue(analysis: AnalysisFeature, label: string, given: unknown): void {
  // Knowledgeware has no unit for expansion, which CATIA writes as `1.2e-5_Kdeg`.
  const value = typeof given === "string" ? parseValue(given.replace(/_Kdeg$/, ""), kindOf(label)) : given;
  if (typeof value !== "number" || !Number.isFinite(value))
    invalidArgument(`the value of ${label} is not a number`);
  if (value < 0 && kindOf(label) !== KINDS.Real) invalidArgument(`${label} cannot be negative`);
  analysis.properties = { ...analysis.properties, [label]: value };
}

function replace<Name extends "analysis" | "rendering">(
  material: MaterialFeature,
  name: Name,
  data: NonNullable<MaterialFeature[Name]>,
): typeof data {
  const former = material[name];
  material[name] = data;
  if (former) deleteFeature(former);
  return data;
}

function colourSetter(name: `${"ambient" | "diffuse" | "specular" | "transparency"}Colour`) {
  return (rendering: RenderingFeature, { colour }: { colour: Colour }): void => {
    if (colour.some((value) => value < 0 || value > 255))
      invalidArgument("a colour's values must be from 0 to 255");
    rendering[name] = colour;
  };
}

export const materialExtensions: Extension[] = [
  implement(AnalysisMaterial, AnalysisFeature, {
    GetType: ({ analysisType }) => analysisType,
    GetValue: (analysis, { label }) => analysis.properties[analysis.labelFor(label)] ?? 0,
    PutValue: (analysis, { label, value }) => putValue(analysis, analysis.labelFor(label), value),
  }),

  implement(RenderingMaterial, RenderingFeature, {
    AmbientCoefficient: "ambient",
    DiffuseCoefficient: "diffuse",
    SpecularCoefficient: "specular",
    SpecularExponent: "specularExponent",
    TransparencyCoefficient: "transparency",
    RefractionCoefficient: "refraction",
    ReflectivityCoefficient: "reflectivity",
    GetAmbientColor: ({ ambientColour }) => ambientColour,
    PutAmbientColor: colourSetter("ambientColour"),
    GetDiffuseColor: ({ diffuseColour }) => diffuseColour,
    PutDiffuseColor: colourSetter("diffuseColour"),
    GetSpecularColor: ({ specularColour }) => specularColour,
    PutSpecularColor: colourSetter("specularColour"),
    GetTransparencyColor: ({ transparencyColour }) => transparencyColour,
    PutTransparencyColor: colourSetter("transparencyColour"),
  }),

  implement(Material, MaterialFeature, {
    AnalysisMaterial: ({ analysis, name }) =>
      analysis ?? fail(`${name} has no analysis data; use CreateAnalysisData`),
    ExistAnalysisData: ({ analysis }) => (analysis ? 1 : 0),
    CreateAnalysisData(material, { type }) {
      const analysisType =
        ANALYSIS_TYPES.get(type) ??
        notImplemented(`the types are ${[...ANALYSIS_TYPES.keys()].join(" and ")}, and not ${quote(type)}`);
      return replace(
        material,
        "analysis",
        material.document.create(AnalysisFeature, { name: "Analysis", analysisType }),
      );
    },
    RenderingMaterial: ({ rendering, name }) =>
      rendering ?? fail(`${name} has no rendering data; use CreateRenderingData`),
    ExistRenderingData: ({ rendering }) => (rendering ? 1 : 0),
    CreateRenderingData: (material) =>
      replace(material, "rendering", material.document.create(RenderingFeature, { name: "Rendering" })),
    CopyRenderingDataFrom: (material, { source }) =>
      void replace(material, "rendering", copySubtree(source, material.document)),
  }),
];
