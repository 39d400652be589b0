import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, root, sees, serve, visit } from "./harness.js";
import { settles } from "./steady.js";

const server = await serve({ flags: ["--roads", join(root, "examples/town.osm.pbf")] });
const { places } = JSON.parse(readFileSync(join(root, "examples/town.json"), "utf8"));
const { id, planSet } = await server.planned({
  places,
  teams: [{ id: "Walkers", base: "School", mode: "foot", skills: { search: { rate: 1 } } }],
  tasks: [{ id: "Search", place: "Mill", work: { search: 20 } }],
});

const hasRiver = (page) =>
  page.locator("canvas.ground").evaluate((canvas) => {
    const { buffer } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
    const water = 0xffebe1cf;
    return new Uint32Array(buffer).filter((pixel) => pixel === water).length > 1000;
  });

/** In pixels: the length of the route against that between its ends, and how far off it the team is. */
const measure = (page) =>
  page.evaluate(() => {
    const route = [...document.querySelectorAll("path.route")].find((path) => path.getTotalLength() > 0);
    const team = document.querySelector(".crew > .driving")?.parentElement.getBoundingClientRect();
    if (!route || !team) return undefined;
    const points = Array.from({ length: route.getTotalLength() }, (_, along) =>
      route.getPointAtLength(along).matrixTransform(route.getScreenCTM()),
    );
    const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    return {
      goesRoundCorners: points.length > 1.2 * apart(points[0], points.at(-1)),
      isOnTheRoute: points.some((point) => apart(point, team) < 3),
    };
  });

async function showsTheTown(page) {
  await sees(page.locator(".map"), "© OpenStreetMap contributors");
  await page.getByRole("img", { name: /Names on the map:.*Twinford/ }).waitFor();
  await settles(() => hasRiver(page), true);
  await page.getByLabel("Time", { exact: true }).fill("10");
  await settles(() => measure(page), { goesRoundCorners: true, isOnTheRoute: true });
}

test("the map is drawn from the extract, with its credit, and teams move along its roads", () =>
  visit(`${server.url}/#mission=${id}&view=map`, showsTheTown));

test("a report shows the same map with no server", async () => {
  const response = await fetch(`${server.url}/api/plan-sets/${planSet}/plans/1/export?format=html`);
  assert.ok(response.ok);
  const file = join(folder, "town.html");
  writeFileSync(file, await response.text());
  const url = pathToFileURL(file).href;
  await visit(url, async (page) => {
    await page.getByRole("tab", { name: "Map" }).click();
    await showsTheTown(page);
  });
});
