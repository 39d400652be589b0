import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { answer, button, link, root, sees, serve, tab, visit } from "./harness.js";
import { HALF_TYPED, searchWith, settles } from "./steady.js";

// Twinford lies on both banks of a river at 43° north, with Mill Bridge at 5° east and East Bridge at 5.025°.
const extract = join(root, "examples/town.osm.pbf");
const server = await serve({ flags: ["--roads", extract] });

/** One engine, whose jobs are in a fixed order: over Mill Bridge to the mill, and on to the farm by its one lane. */
const storm = {
  start: "2030-10-08T08:00:00+02:00",
  places: [
    { id: "Station", lat: 42.994, lon: 5 },
    { id: "Mill", lat: 43.006, lon: 5 },
    { id: "Farm", lat: 43.02, lon: 5.015 },
  ],
  teams: [{ id: "Engine", base: "Station", skills: { pump: { rate: 1 } } }],
  tasks: [
    { id: "Cellar", place: "Mill", work: { pump: 40 } },
    { id: "Barn", place: "Farm", work: { pump: 20 }, after: ["Cellar"] },
  ],
};

const asFile = (name, content) => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify(content)),
});
const part = (page, name) => page.getByRole("region", { name, exact: true });
const readBack = (page) => part(page, "What this report does");

/** Opens the map of the storm's adopted plan. */
async function onMap(steps, device) {
  const { id, planSet } = await server.planned(storm);
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  const onPage = async (page) => {
    await searchWith(page, { evaluations: 100 });
    await steps(page, id);
  };
  await visit(`${server.url}/#mission=${id}&view=map`, onPage, HALF_TYPED, device);
}

/** The pixel of a position, going by the marks of the three places. */
async function pixelOf(page, lat, lon) {
  const [station, mill, farm] = await Promise.all(
    storm.places.map(({ id }) => page.locator(`.site[title="${id}"]`).evaluate((mark) => mark.getBoundingClientRect())),
  );
  return [
    station.x + ((lon - 5) / 0.015) * (farm.x - station.x),
    station.y + ((lat - 42.994) / 0.012) * (mill.y - station.y),
  ];
}

/** How far east the routes reach, to 0.005°: they begin at the station, and the farm is 0.015° east of it. */
const eastmost = (page) => () =>
  page.evaluate(() => {
    const [west, farm] = ["Station", "Farm"].map((id) => document.querySelector(`.site[title="${id}"]`));
    const routes = [...document.querySelectorAll("path.route")].map((path) => path.getBBox().width);
    const span = farm?.getBoundingClientRect().x - west?.getBoundingClientRect().x;
    return Math.round((3 * Math.max(...routes)) / span) * 5;
  });

async function send(page, name) {
  await page.locator("dialog .primary:not([aria-disabled=true])").waitFor();
  await button(page.getByRole("dialog"), name).click();
}

test("a click closes a bridge, the route goes round by the other, and comes back when it is reopened", () =>
  onMap(async (page) => {
    await settles(eastmost(page), 15);
    await button(page, "Close a road").click();
    await sees(page, "Point at the road");
    const [x, y] = await pixelOf(page, 43, 5);
    await page.mouse.click(x + 5, y);
    await sees(readBack(page), /^Mill Bridge.* is blocked\./);
    await send(page, "Report and replan");

    await sees(part(page, "Blocked"), "Mill Bridge");
    await page.locator("path.blocked-road").first().waitFor({ state: "attached" });
    await settles(eastmost(page), 25);

    await link(page, "Orders").click();
    await sees(page.locator(".order-sheet"), /^Mill Bridge.* is blocked\. At (43\.00|42\.99)/);
    await sees(page.locator(".order-sheet"), "OpenStreetMap");
    await page.locator(".route-sketch .way").first().waitFor();

    await link(page, "Plans").click();
    await tab(page, "Map").click();
    await button(page, /^Reopen Mill Bridge/).click();
    await sees(readBack(page), /^Mill Bridge.* is open again\./);
    await send(page, "Report and replan");
    await sees(page, "No road is blocked.");
    await settles(eastmost(page), 15);
  }));

test("an area is drawn, and a road that the plan depends on is only tried", () =>
  onMap(async (page, id) => {
    await button(page, "Close a road").click();
    await button(page, "Draw an area").click();
    await sees(page, "Point at each corner");
    for (const [lat, lon] of [
      [43.013, 5.011],
      [43.013, 5.019],
      [43.017, 5.015],
    ])
      await page.mouse.click(...(await pixelOf(page, lat, lon)));
    await button(page, "Close this area").click();
    await sees(readBack(page), "It cuts off Farm.");
    await page.keyboard.press("Escape");

    const bridge = part(page, "The plan depends most on").getByRole("listitem").filter({ hasText: "Mill Bridge" });
    await button(bridge, "What if it closes?").click();
    await sees(readBack(page), /^Mill Bridge.* is blocked\./);
    await send(page, "What if?");
    await sees(page, "Nothing is committed.");
    await settles(eastmost(page), 25);
    assert.deepEqual(await server.call("GET", `missions/${id}/reports`), []);
  }));

test("at 390 px and without pointing, a typed position and a file of a flood close roads", () =>
  onMap(
    async (page) => {
      async function withoutPointing() {
        await button(page, "Close a road").press("Enter");
        await button(page, "Position or file").press("Enter");
      }
      await withoutPointing();
      await answer(page, { Position: "43.015, 5.015" });
      await page.getByLabel("foot").uncheck();
      await sees(readBack(page), /^Farm Lane.* is blocked \(car, truck\)\./);
      await send(page, "Report and replan");
      await sees(part(page, "Cut off"), "Farm");

      await withoutPointing();
      const picker = page.locator("dialog input[type=file]");
      await picker.setInputFiles(asFile("gauge.geojson", { type: "Point", coordinates: [5, 43] }));
      await sees(page, "gauge.geojson has no area.");
      const ring = [4.99, 5.005, 5.005, 4.99, 4.99].map((lon, i) => [lon, i === 2 || i === 3 ? 43.001 : 42.999]);
      const flood = { type: "Feature", geometry: { type: "Polygon", coordinates: [ring] } };
      await picker.setInputFiles(asFile("flood.geojson", { type: "FeatureCollection", features: [flood] }));
      await answer(page, { "Name in the orders": "<b>Flood</b>" });
      await sees(readBack(page), "<b>Flood</b> is blocked.");
      await send(page, "Report and replan");
      await sees(part(page, "Blocked"), "<b>Flood</b>");
      await page.locator("path.blocked-area").waitFor();
      await settles(() => page.evaluate(() => document.documentElement.scrollWidth), 390);
    },
    { viewport: { width: 390, height: 780 } },
  ));

test("a team's phone draws its way, and the next one out of reach", () =>
  onMap(async (page, id) => {
    const { links } = await server.call("POST", `missions/${id}/links`);
    await page.goto(`${server.url}/phone#${links[0].key}`);
    await page.getByRole("img", { name: "The way from Station to Mill" }).waitFor();
    // 0.012° of latitude, straight up Mill Road.
    await sees(page, "1.3 km");

    // Its requests never get an answer.
    await page.route("**/api/**", () => {});
    await page.getByRole("button", { name: /Barn/ }).click();
    await page.getByRole("img", { name: "The way from Mill to Farm" }).waitFor();
  }));

test("an extract is uploaded for a mission, or dropped on the start page", async () => {
  const bare = await serve();
  const far = { id: "Lighthouse", lat: 44, lon: 6 };
  const mission = {
    ...storm,
    places: [...storm.places, far],
    tasks: [...storm.tasks, { id: "Lamp", place: far.id, work: { pump: 5 } }],
    travel: { speedKmh: 30 },
  };
  const { id } = await bare.call("POST", "missions", mission);
  const town = { name: "town.osm.pbf", mimeType: "application/octet-stream", buffer: readFileSync(extract) };
  const steps = async (page) => {
    await button(page, "Use real roads").click();
    const picker = page.locator("dialog input[type=file]");
    await picker.setInputFiles(asFile("notes.osm.pbf", "Not a map at all."));
    await sees(page.getByRole("alert"), /extract/);
    await picker.setInputFiles(town);
    await page.getByLabel("Extract").waitFor();
    await answer(page, { Slowdown: "1.5" });
    await button(page, "Use these roads").click();
    await sees(page, "On the roads of town.osm.pbf, slowed 1.5×.");
    await sees(page, /Outside the extract.*Lighthouse/);

    await page.goto(`${bare.url}/#`);
    await button(page, "Delete town.osm.pbf").click();
    await button(page, "Delete it").click();
    await part(page, "Roads").waitFor({ state: "detached" });
    await page.locator("input[type=file]").setInputFiles([asFile("storm.json", storm), town]);
    await sees(page, "On the roads of town.osm.pbf.");
  };
  await visit(`${bare.url}/#mission=${id}`, steps, /status of 400/);
});
