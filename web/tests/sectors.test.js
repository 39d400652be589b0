import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { paste } from "./clipboard.js";
import { button, link, root, sees, serve, visit } from "./harness.js";
import { HALF_TYPED, searchWith, settles } from "./steady.js";

// Twinford has 35 buildings, of which 21 stand north of its river.
const extract = join(root, "examples/town.osm.pbf");
const HOSTILE = "<img src=x onerror=alert(1)>";

const outcome = (page) => page.getByRole("region", { name: "Outcome" });
const field = (page, label) => page.getByLabel(label, { exact: true });
const layersOf = (server) => () => readdirSync(join(server.data, "layers")).length;
const ready = (page) => page.locator('.outcome .primary[aria-disabled="false"]');

const geoJson = (name, features) => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify({ type: "FeatureCollection", features })),
});

/** A contour of intensity 7 round the north bank. */
const shaking = geoJson("cont_mmi.json", [
  {
    type: "Feature",
    properties: { value: 7, units: "mmi" },
    geometry: {
      type: "LineString",
      coordinates: [
        [4.99, 43],
        [5.04, 43],
        [5.04, 43.02],
        [4.99, 43.02],
        [4.99, 43],
      ],
    },
  },
]);

/** Two hamlets of 20 houses, 2 km apart. The western one is destroyed. */
const damage = geoJson(
  "damage.json",
  Array.from({ length: 40 }, (_, i) => ({
    type: "Feature",
    properties: { damage_gra: i < 20 ? "Destroyed" : "Damaged", village: i < 20 ? HOSTILE : "Eastby" },
    geometry: {
      type: "Point",
      coordinates: [(i < 20 ? 5 : 5.025) + 0.0004 * (i % 5), 43.003 + 0.0003 * (((i / 5) % 4) | 0)],
    },
  })),
);

async function choose(page, name, file) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(file);
}

test("an extract and a ShakeMap become sectors, and those become orders", async () => {
  const server = await serve();
  await visit(
    server.url,
    async (page) => {
      let uploads = 0;
      page.on("request", (request) => (uploads += request.url().includes("/api/layers?")));
      await page.locator("input[type=file]").setInputFiles(extract);
      await button(page, "Cut it into sectors").click();
      await sees(outcome(page), "35 buildings");

      await choose(page, "Choose a footprint", shaking);
      await sees(outcome(page), "14 left out");
      await field(page, "Kind, row 1").fill("Engineers");
      await field(page, "How many, row 1").fill("none");
      await sees(page.getByRole("alert"), /Teams, row 1.*none/);
      await field(page, "How many, row 1").fill("2");
      await field(page, "Buildings an hour, row 1").fill("0.7");
      await field(page, "Start").fill("2030-10-08 08:00");
      await field(page, "Shift").fill("08:00-18:00");
      // Two teams do 14 of the 21 buildings in a day.
      await sees(outcome(page), "1.5 days of work");

      await field(page, "Least intensity").fill("8");
      await sees(page.getByRole("alert"), "lower “Least intensity”");
      await field(page, "Least intensity").fill("");
      await field(page, "Size").fill("100");
      await page.getByRole("group", { name: "Map" }).click();
      await page.locator(".site", { hasText: "Base" }).waitFor({ state: "attached" });
      await field(page, "Size").fill("7");
      await sees(page.getByRole("region", { name: "Assumptions" }), /^7 buildings\./);
      await ready(page).click();

      await searchWith(page, { evaluations: 300 });
      await button(page, "Find plans").click();
      await button(page, "Adopt this plan").click();
      await sees(page, /Plan \d+ is adopted/);
      await link(page, "Orders").click();
      await sees(page.locator(".order-sheet"), /Engineers \d/);
      await sees(page.locator(".order-sheet"), /\d buildings\. Shaking of intensity 7/);

      const { given } = await server.call("GET", "missions/1");
      assert.equal(given.roads.file, "town.osm.pbf");
      assert.equal(
        given.tasks.reduce((sum, task) => sum + task.work.survey, 0),
        21,
      );
      assert.deepEqual(
        given.teams.map((team) => team.base),
        ["Base", "Base"],
      );
      assert.equal(uploads, 1);
      await settles(layersOf(server), 0);
    },
    HALF_TYPED,
  );
});

test("graded buildings lead from the start page to sectors, on a phone, and their names stay text", async () => {
  const server = await serve();
  await visit(
    server.url,
    async (page) => {
      await page.locator("input[type=file]").setInputFiles(damage);
      await sees(outcome(page), "40 buildings");
      await field(page, "Size").fill("20");
      await sees(page.getByRole("region", { name: "Assumptions" }), /^20 buildings\./);
      await sees(outcome(page), "2 sectors");
      await page.locator("path.sector.harm-5").dispatchEvent("mouseover");
      await sees(page.getByRole("tooltip"), "<img src=x");
      await sees(page.getByRole("tooltip"), "20 destroyed");
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);

      // The server has dropped the layer meanwhile, so it is sent again.
      const [layer] = readdirSync(join(server.data, "layers"));
      await fetch(`${server.url}/api/layers/${layer}`, { method: "DELETE" });
      await field(page, "Least damage").selectOption("destroyed");
      await sees(outcome(page), "20 left out");

      await link(page, "Regroup: start page").click();
      await settles(layersOf(server), 0);
    },
    /status of 404/,
    { viewport: { width: 390, height: 800 } },
  );
});

test("an extract that is dropped with a team table leads to sectors for those teams", async () => {
  const server = await serve();
  await visit(server.url, async (page) => {
    await page.locator("input[type=file]").setInputFiles([extract, join(root, "examples/town.teams.csv")]);
    // They do 3.5 buildings an hour, for 8 hours a day.
    await sees(outcome(page), "1.3 days of work");
    await sees(outcome(page), "for 3 teams");
    await page.getByText("All tasks, the most urgent first").click();
    await sees(page.locator("details li"), /^Twinford/);
  });
});

test("an answer that is overtaken or cancelled is never shown, and keys alone draw an area", async () => {
  const server = await serve({ flags: ["--roads", extract] });
  await visit(server.url, async (page) => {
    const held = [];
    await page.route("**/sectors/previews", (route) =>
      route.request().postDataJSON().teams[0].count === "9" ? held.push(route) : route.continue(),
    );
    await button(page, "Make sectors").click();
    await sees(outcome(page), "for 4 teams");

    await field(page, "How many, row 1").fill("9");
    await settles(() => held.length, 1);
    await button(outcome(page), "Cancel").click();
    await button(page, "Cut the sectors").click();
    await settles(() => held.length, 2);
    await field(page, "How many, row 1").fill("3");
    await sees(outcome(page), "for 3 teams");
    await settles(() => held.map((route) => !!route.request().failure()), [true, true]);

    await button(page, "Draw an area").press("Enter");
    await sees(page, "Click each corner");
    const marks = page.locator("path.sketch");
    // From the middle of the town, far to the west and far to the north.
    for (const [corners, key] of [[1], [2, "ArrowLeft"], [3, "ArrowUp"]]) {
      for (let step = 0; key && step < 5; step++) {
        await page.keyboard.press(`Shift+${key}`);
        await page.locator(".leaflet-pan-anim").waitFor({ state: "detached" });
      }
      await page.keyboard.press("Enter");
      await settles(() => marks.count(), corners + 1);
    }
    await button(page, "Use this area").press("Enter");
    await sees(page, "An area with 3 corners");
    await sees(outcome(page), /\d+ left out/);
  });
});

const box = (name, properties, [west, south, east, north]) =>
  geoJson(name, [
    {
      type: "Feature",
      properties,
      geometry: {
        type: "Polygon",
        coordinates: [[west, east, east, west, west].map((lon, i) => [lon, i === 2 || i === 3 ? north : south])],
      },
    },
  ]);

test("polygons of intensity that are dropped with an extract are its footprint", async () => {
  const server = await serve();
  await visit(server.url, async (page) => {
    const town = { name: "town.osm.pbf", mimeType: "application/octet-stream", buffer: readFileSync(extract) };
    await page.locator("input[type=file]").setInputFiles([town, box("felt.json", { mmi: 7 }, [4.99, 43, 5.04, 43.02])]);
    await sees(outcome(page), "14 left out");
  });
});

test("of an agency's whole set, the buildings and the flood are used, and the rest is named", async () => {
  const server = await serve();
  await visit(server.url, async (page) => {
    const shed = box("facilities.json", { damage_gra: "Destroyed" }, [5, 43, 5.0001, 43.0001]);
    const flood = box("flood.json", { event_type: "5-Flood" }, [4.99, 43, 5.01, 43.02]);
    await page.locator("input[type=file]").setInputFiles([shed, damage, flood]);
    await sees(outcome(page), "20 left out");
    await sees(outcome(page), "Not used: facilities.json.");
  });
});

test("a source and a footprint with several layers each ask which is meant", async () => {
  const server = await serve();
  const polder = join(root, "tests/Regroup.Tests/Gis/Files/polder.gpkg");
  await visit(
    server.url,
    async (page) => {
      await button(page, "Make sectors").click();
      for (const part of ["Choose buildings", "Choose a footprint"]) {
        await choose(page, part, polder);
        await button(page.getByRole("dialog", { name: "Which layer of polder.gpkg?" }), "plots").click();
        await ready(page).waitFor();
      }

      // The layer goes with its file.
      await choose(page, "Choose a footprint", box("flood.json", {}, [8.9, 49.9, 9.1, 50.1]));
      await sees(page.getByRole("region", { name: "Assumptions" }), "flood.json");
    },
    /status of 400/,
  );
});

test("kinds of team are pasted from a spreadsheet, and a time alone is a start", async () => {
  const server = await serve({ flags: ["--roads", extract] });
  await visit(server.url, async (page) => {
    await button(page, "Make sectors").click();
    await sees(outcome(page), "for 4 teams");
    await field(page, "Start").fill("6:30");
    await field(page, "Kind, row 1").focus();
    await paste(page, "Kind\tNumber\tRate\nDogs\t2\t6\nDivers\t1\t1,5\n");
    await sees(outcome(page), "for 3 teams");
    await ready(page).click();
    await button(page, "Find plans").waitFor();

    const { given } = await server.call("GET", "missions/1");
    assert.deepEqual(
      given.teams.map((team) => team.skills.survey.rate),
      [0.1, 0.1, 0.025],
    );
    assert.match(given.start, /T06:30/);
  });
});

test("the teams of a table can be sent home each night", async () => {
  const server = await serve({ flags: ["--roads", extract] });
  await visit(server.url, async (page) => {
    await button(page, "Make sectors").click();
    await choose(page, "Choose a team table", join(root, "examples/town.teams.csv"));
    await page.getByLabel("Each shift begins and ends at the base").check();
    await sees(outcome(page), "for 3 teams");
    await ready(page).click();
    await button(page, "Find plans").waitFor();
    const { given } = await server.call("GET", "missions/1");
    assert.deepEqual(
      given.teams.map((team) => team.returnToBase),
      [true, true, true],
    );
  });
});

test("where people wait, the fastest plan is selected at first, and no quality is made up", async () => {
  const server = await serve();
  const { id } = await server.planned({
    objectives: ["wait", "cost"],
    teams: [0, 5, 6].map((cost) => ({ id: `At ${cost}`, skills: { search: { rate: 1, cost } } })),
    tasks: ["A", "B", "C"].map((id) => ({ id, work: { search: 60 }, maxTeams: 1 })),
  });
  await visit(`${server.url}/#mission=${id}`, async (page) => {
    // Each team takes one task.
    await sees(page.locator('.card[aria-pressed="true"]'), "Wait 1h 00m");
    await sees(page.locator('.card[aria-pressed="false"]'), "Balanced");
    await page.getByRole("slider", { name: "Budget" }).waitFor();
    assert.doesNotMatch(await page.locator(".rail").innerText(), /Quality/);
  });
});
