import { test } from "node:test";
import { link, serve, visit } from "./harness.js";
import { settles } from "./steady.js";

const server = await serve();
const path = (...numbers) => numbers.flatMap((lon, i) => (i % 2 ? [] : [[lon, numbers[i + 1]]]));

const reef = { type: "Polygon", coordinates: [path(179.9, -17, -179.9, -17, -179.9, -16.9, 179.9, -16.9, 179.9, -17)] };
const wall = { type: "LineString", coordinates: path(179.95, -16.8, -179.9, -16.83, -179.8, -16.75) };
const islands = {
  places: [
    { id: "camp", lat: -16.85, lon: 179.8 },
    { id: "reef", lat: -16.95, lon: -180, shape: reef },
    { id: "wall", lat: -16.83, lon: -179.9, shape: wall },
  ],
  travel: { speedKmh: 20 },
  teams: [{ id: "Boat", base: "camp", skills: { survey: { rate: 1 } } }],
  tasks: ["reef", "wall"].map((id) => ({ id, place: id, work: { survey: 30 } })),
};

test("areas and lines across 180° are drawn in one piece, on the map and in the orders", async () => {
  const { id, planSet } = await server.planned(islands);
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  await visit(`${server.url}/#mission=${id}&view=map`, async (page) => {
    /** The line spans 0.25° and the area 0.2°. Round the globe, both would be as wide. */
    const widths = (line, area) => () =>
      page.evaluate(
        (selectors) => {
          const [a, b] = selectors.map((selector) => document.querySelector(selector)?.getBBox().width);
          return Math.abs(a / b - 1.25) < 0.03;
        },
        [line, area],
      );

    await settles(widths("path.stretch", "path.area"), true);
    await link(page, "Orders").click();
    await settles(widths(".route-sketch polyline", ".route-sketch polygon"), true);
  });
});
