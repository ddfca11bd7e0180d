// The fonts that come with macrohost, and those that are installed on the machine.
import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { readPackageFile } from "./package-files.ts";

/** Arimo, whose letters are as wide as Arial's. The build copies it into the package. */
export function builtInFont(weight: "regular" | "bold"): Uint8Array {
  return readPackageFile(`dist/fonts/${weight}.ttf`);
}

export interface FontFile {
  readonly path: string;
  read(): Uint8Array;
}

function fontFolders(): string[] {
  const { WINDIR = "C:\\Windows", LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  const home = homedir();
  if (process.platform === "win32") {
    const localData = LOCALAPPDATA ?? join(home, "AppData/Local");
    return [join(WINDIR, "Fonts"), join(localData, "Microsoft/Windows/Fonts")];
  }
  if (process.platform === "darwin") {
    return ["/System/Library/Fonts", "/Library/Fonts", join(home, "Library/Fonts")];
  }
  const ownData = XDG_DATA_HOME || join(home, ".local/share");
  return ["/usr/share/fonts", "/usr/local/share/fonts", join(ownData, "fonts"), join(home, ".fonts")];
}

function filesBelow(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  } catch {
    // Most machines have only some of the folders.
    return [];
  }
}

/** The TrueType and OpenType files in the system's and the user's font folders, sorted by path. */
export function installedFonts(): FontFile[] {
  return fontFolders()
    .flatMap(filesBelow)
    .filter((path) => /\.(ttf|otf|ttc|otc)$/i.test(path))
    .sort()
    .map((path) => ({ path, read: () => readFileSync(path) }));
}
