// Packs `editors/vscode` as the file that VS Code installs: a zip with two files that describe it.
import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { packageFile } from "#platform/package-files.ts";

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

type Identity = Record<"name" | "version" | "publisher" | "displayName" | "description", string>;

function manifestOf({ name, version, publisher, displayName, description }: Identity): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`;
}

/** `settings` are the schemas of the keys that a launch configuration shares with `.test.json`. */
export function packExtension(settings: object): Uint8Array {
  const read = (path: string): string => readFileSync(packageFile(path), "utf8");
  const { version } = JSON.parse(read("package.json"));
  const extension = { ...JSON.parse(read("editors/vscode/package.json")), version };
  Object.assign(extension.contributes.debuggers[0].configurationAttributes.launch.properties, settings);
  return zipSync({
    "[Content_Types].xml": strToU8(CONTENT_TYPES),
    "extension.vsixmanifest": strToU8(manifestOf(extension)),
    "extension/package.json": strToU8(`${JSON.stringify(extension, null, 2)}\n`),
    "extension/extension.cjs": strToU8(read("editors/vscode/extension.cjs")),
  });
}
