// Small Proteus files.
import { readFileSync } from "node:fs";

export const FEED_STATION = readFileSync(
  new URL("../../../scripts/data/feed-station.xml", import.meta.url),
  "utf8",
);

export const plant = (body: string, units = "mm") =>
  `<PlantModel><PlantInformation SchemaVersion="4.0.1" Units="${units}"/>${body}</PlantModel>`;

export const at = (x, y, axes = "") => `<Position><Location X="${x}" Y="${y}"/>${axes}</Position>`;

export const curve = (name: string, ...points: number[][]) =>
  `<${name}>${points.map(([x, y]) => `<Coordinate X="${x}" Y="${y}"/>`).join("")}</${name.split(" ")[0]}>`;

export const line = (...points: number[][]) => curve("CenterLine", ...points);

export const nodes = (...points: number[][]) =>
  `<ConnectionPoints><Node/>${points.map(([x, y]) => `<Node>${at(x, y)}</Node>`).join("")}</ConnectionPoints>`;

/** 10 mm long, on the x axis. */
export const valve = (tag: string, x: number, id = tag) =>
  `<PipingComponent ID="${id}" TagName="${tag}" ComponentClass="GateValve">
    ${at(x, 0)}${curve("Line", [x - 5, 0], [x + 5, 0])}${nodes([x - 5, 0], [x + 5, 0])}
  </PipingComponent>`;

export const segment = (...members: string[]) =>
  `<PipingNetworkSystem><PipingNetworkSegment>${members.join("")}</PipingNetworkSegment></PipingNetworkSystem>`;

export const attributes = (set: string, ...each: string[]) =>
  `<GenericAttributes Set="${set}">${each.map((one) => `<GenericAttribute ${one}/>`).join("")}</GenericAttributes>`;
