// Materials, and the documents that hold them in families.

import { didYouMean, invalidArgument, quote } from "#com";
import { isNumber, tableOf } from "#files/shapes.ts";
import { attr } from "#model/attributes.ts";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";

/** CATIA's names for the values of each type of analysis data. */
export const ANALYSIS_LABELS = {
  MATERIAL_ISOTROPIC: [
    "SAMDensity",
    "SAMYoungModulus",
    "SAMPoissonRatio",
    "SAMThermalExpansion",
    "SAMShearModulus",
  ],
  MATERIAL_ORTHOTROPIC:
    `SAMDensity SAMYoungModulus_11 SAMYoungModulus_22 SAMPoissonRatio_12 SAMShearModulus_12
    SAMShearModulus_1Z SAMShearModulus_2Z SAMThermalExpansion_X SAMThermalExpansion_Y SAMTensileStressLimit_X
    SAMTensileStressLimit_Y SAMCompressiveStressLimit_X SAMCompressiveStressLimit_Y`.split(/\s+/),
};

export type AnalysisType = keyof typeof ANALYSIS_LABELS;

/** A material's physical properties, in SI units. */
export class AnalysisFeature extends Feature {
  static override readonly since: number = 2;

  declare analysisType: AnalysisType;
  declare properties: Readonly<Record<string, number>>;

  static {
    defineFeature(AnalysisFeature, "AnalysisMaterial", {
      analysisType: attr.choice(["MATERIAL_ISOTROPIC", "MATERIAL_ORTHOTROPIC"], "MATERIAL_ISOTROPIC"),
      properties: attr.data(tableOf(isNumber), {}),
    });
  }

  /** A label in CATIA's spelling, given in any letter case. */
  labelFor(given: string): string {
    const labels = ANALYSIS_LABELS[this.analysisType];
    const label = labels.find((known) => known.toLowerCase() === given.toLowerCase());
    return (
      label ??
      invalidArgument(`${this.analysisType} has no value ${quote(given)}${didYouMean(given, labels)}`)
    );
  }
}

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

const GREY: Colour = [192, 192, 192];
const WHITE: Colour = [255, 255, 255];

/** How a renderer would show a material. */
export class RenderingFeature extends Feature {
  static override readonly since: number = 2;

  declare ambientColour: Colour;
  declare diffuseColour: Colour;
  declare specularColour: Colour;
  declare transparencyColour: Colour;
  declare ambient: number;
  declare diffuse: number;
  declare specular: number;
  declare specularExponent: number;
  declare transparency: number;
  declare refraction: number;
  declare reflectivity: number;

  static {
    defineFeature(RenderingFeature, "RenderingMaterial", {
      ambientColour: attr.doubles<Colour>(GREY),
      diffuseColour: attr.doubles<Colour>(GREY),
      specularColour: attr.doubles<Colour>(WHITE),
      transparencyColour: attr.doubles<Colour>(WHITE),
      ambient: attr.double(0.5),
      diffuse: attr.double(0.5),
      specular: attr.double(0.5),
      specularExponent: attr.double(0.1),
      transparency: attr.double(0),
      refraction: attr.double(1),
      reflectivity: attr.double(0),
    });
  }
}

export class MaterialFeature extends Feature {
  static override readonly since: number = 2;

  declare analysis: AnalysisFeature | null;
  declare rendering: RenderingFeature | null;

  static {
    defineFeature(MaterialFeature, "Material", {
      analysis: attr.component("AnalysisMaterial"),
      rendering: attr.component("RenderingMaterial"),
    });
  }
}

export class FamilyFeature extends Feature {
  static override readonly since: number = 2;

  declare materials: readonly MaterialFeature[];

  static {
    defineFeature(FamilyFeature, "MaterialFamily", { materials: attr.components("Material") });
  }
}

export class LibraryFeature extends Feature {
  static override readonly since: number = 2;

  declare families: readonly FamilyFeature[];

  static {
    defineFeature(LibraryFeature, "MaterialLibrary", { families: attr.components("MaterialFamily") });
  }
}

export class MaterialModel extends ModelDocument {
  declare root: LibraryFeature;
}

export const materialDocumentType: DocumentType = {
  name: "Material",
  suffix: "CATMaterial",
  documentClass: MaterialModel,
  rootClass: LibraryFeature,
  initialize({ root }) {
    root.name = "Materials";
  },
};
