// `StartCommand`, for the commands that only change what a window shows.

import type { Session } from "#catia/automation/model/automation-object.ts";
import { keep } from "#catia/automation/model/kept-values.ts";
import { DocumentDisplay, viewCommands } from "#catia/documents/model/extension-points.ts";
import { notImplemented, quote } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { CameraList } from "./cameras.ts";
import { geometryViewerOf, type WindowViewer, ZOOM_STEP } from "./viewers.ts";
import { STANDARD_VIEWS, type View } from "./viewpoints.ts";
import { activeWindowOf } from "./windows.ts";

type Command = (viewer: WindowViewer) => void;

/** They change nothing that a script can read back. The last lines have the German, French and Chinese names. */
const ONLY_SEEN = `Fit All In, Reframe On, Center Graph, Normal View, Compass, Reset Compass, Overview,
  Collapse All, Expand All, Expand All Levels, Expand First Level, Expand Second Level, Expand Selection,
  SpecificationsLevel1, SpecificationsLevel2, SpecificationsLevel3, SpecificationsLevelAll,
  SpecificationsLevelSelect, CATDrwVisualizePrintAreaHdr,
  Alles einpassen, Kompass, Centrer tout, Boussole, 全部适应, 指南针`;

function toggleTree({ owner: window }: WindowViewer): void {
  const isHidden = window.kept.layout === "catWindowGeomOnly";
  keep(window, "layout", isHidden ? "catWindowSpecsAndGeom" : "catWindowGeomOnly");
}

function swapVisibleSpace({ owner: window }: WindowViewer): void {
  const display = DocumentDisplay.of(window.document);
  keep(display, "showsHidden", !display.kept.showsHidden);
}

function standardView(name: string): Command {
  return (viewer) => {
    viewer.view = CameraList.of(viewer.owner.document).item(name).view;
  };
}

function projection(mode: View["projection"]): Command {
  return (viewer) => {
    viewer.view = { ...viewer.view, projection: mode };
  };
}

function rendering(mode: WindowViewer["kept"]["rendering"]): Command {
  return (viewer) => keep(viewer, "rendering", mode);
}

/** By their names in lower case. */
const COMMANDS: ReadonlyMap<string, Command | null> = new Map<string, Command | null>([
  ...ONLY_SEEN.split(/,\s+/).map((name) => [name.toLowerCase(), null] as const),
  ...[...STANDARD_VIEWS.keys()].map((name) => [name, standardView(name)] as const),
  ["isometric view", standardView("* iso")],
  ["front view", standardView("* front")],
  ["back view", standardView("* back")],
  ["left view", standardView("* left")],
  ["right view", standardView("* right")],
  ["top view", standardView("* top")],
  ["bottom view", standardView("* bottom")],
  ["zoom in", (viewer) => viewer.zoomBy(ZOOM_STEP)],
  ["zoom out", (viewer) => viewer.zoomBy(1 / ZOOM_STEP)],
  ["full screen", (viewer) => keep(viewer, "isFullScreen", !viewer.kept.isFullScreen)],
  ["specifications", toggleTree],
  ["swap visible space", swapVisibleSpace],
  ["perspective", projection("catProjectionConic")],
  ["parallel", projection("catProjectionCylindric")],
  ["shading (shd)", rendering("catRenderShading")],
  ["shading with edges", rendering("catRenderShadingWithEdges")],
  ["shading with material", rendering("catRenderMaterial")],
  ["wireframe (nhr)", rendering("catRenderWireFrame")],
]);

/** In a drawing, these names belong to commands that make views. */
const MAKES_DRAWING_VIEW = /^(isometric|front) view$/;

/** Lets `macrohost check` tell which commands work. */
export const commandNames: Contribution = { kind: "command", names: [...COMMANDS.keys()], value: undefined };

export function startCommand(session: Session, written: string): void {
  const name = written.trim().replace(/^c:/i, "").toLowerCase();
  const command = COMMANDS.get(name);
  if (command === null) return;
  if (command === undefined) {
    const offered = session.environment.contributionsTo(viewCommands, name)[0] ?? refuse(written);
    offered.run(activeWindowOf(session).document);
    return;
  }
  const window = activeWindowOf(session);
  if (window.document.type.name === "Drawing" && MAKES_DRAWING_VIEW.test(name)) refuse(written);
  command(geometryViewerOf(window));
}

function refuse(command: string): never {
  return notImplemented(`macrohost has no command ${quote(command)}; it has only those that change the view`);
}
