import type { Area, Road } from "./schema";
import { SIDE, type Sheet, type Stroke } from "./sheet";

/** All is pale, and nothing is a strong blue: that is for the routes. */
const FILLS: Record<Area, string> = {
  land: "#f1f4f1",
  wood: "#e3ebdf",
  grass: "#e8efe2",
  water: "#cfe1eb",
  building: "#e0dfda",
};

/** Each road's width at zoom 16, its colour, and the first zoom that shows it. */
const ROADS: [Road, number, string, number][] = [
  ["service", 2.5, "#ffffff", 14],
  ["minor", 5, "#ffffff", 11],
  ["secondary", 7, "#ffffff", 9],
  ["primary", 8.5, "#fdf5dc", 0],
  ["trunk", 9.5, "#fae9c2", 0],
];
const [KERB, PARAPET] = ["#c6c5bd", "#77797a"];

/** @param scale Pixels for each of the sheet's units, to which the context has been set. */
export function paint(pen: CanvasRenderingContext2D, { paths }: Sheet, zoom: number, scale: number) {
  function fill(area: Area) {
    pen.fillStyle = FILLS[area];
    if (paths.has(area)) pen.fill(paths.get(area)!);
  }
  function line(stroke: Stroke, colour: string, width: number, dashes: number[] = []) {
    if (!paths.has(stroke)) return;
    const lineCap = dashes.length > 0 || (colour === PARAPET && stroke.endsWith("bridge")) ? "butt" : "round";
    Object.assign(pen, { strokeStyle: colour, lineWidth: width / scale, lineCap, lineJoin: "round" });
    pen.setLineDash(dashes.map((dash) => dash / scale));
    pen.stroke(paths.get(stroke)!);
  }
  const grown = (width: number) => width * 1.45 ** (zoom - 16);

  // Where the land is drawn, the sea may not be.
  if (paths.has("land")) {
    pen.fillStyle = FILLS.water;
    pen.fillRect(-SIDE, -SIDE, 3 * SIDE, 3 * SIDE);
  }
  for (const area of ["land", "wood", "grass", "water"] as const) fill(area);
  if (zoom >= 12.5) line("stream", "#c2d9e6", Math.max(0.8, grown(1.5)));
  line("river", FILLS.water, Math.max(1.4, grown(6)));
  if (zoom >= 14.5) fill("building");
  if (zoom >= 16) line("building", "#d0cfc9", 0.6);
  line("innerBorder", "#d5c8d6", 1, [5, 3]);
  line("border", "#c3aec6", 1.4, [7, 3, 1.5, 3]);
  line("ferry", "#a9c4d4", 1, [4, 4]);
  if (zoom >= 13) line("path", "#c4bdae", 0.9, [3, 2]);

  const roads = ROADS.filter(([, , , first]) => zoom >= first);
  for (const [road, width] of roads) line(`${road} tunnel`, "#d6d6d0", Math.max(1, grown(width) * 0.7), [4, 3]);
  for (const [road, width] of roads) line(road, KERB, grown(width) + Math.min(1.4, grown(width) * 0.8));
  // A road that is too narrow for two edges is one grey line.
  for (const [road, width, colour] of roads) if (grown(width) > 1.1) line(road, colour, grown(width));
  for (const rail of ["rail", "rail bridge"] as const) {
    line(rail, "#b4b6b8", zoom < 14 ? 0.8 : 2.2);
    if (zoom >= 14) line(rail, "#ffffff", 1, [6, 6]);
  }
  if (zoom >= 13) line("path bridge", PARAPET, Math.max(1, grown(1.4)));
  for (const [road, width] of roads) line(`${road} bridge`, zoom < 13 ? KERB : PARAPET, grown(width) + 1.8);
  for (const [road, width, colour] of roads) line(`${road} bridge`, colour, grown(width));
}
