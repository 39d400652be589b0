import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { paste } from "./clipboard.js";
import { button, root, sees, serve, tab, type, visit } from "./harness.js";
import { searchWith, settles } from "./steady.js";

const server = await serve();
const town = await serve({ flags: ["--roads", join(root, "examples/town.osm.pbf")] });

/** The town has seven in each of five streets. */
const BUILDINGS = 35;

const mapOf = (page) => page.getByRole("group", { name: "Map to draw on" });
const idOf = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("mission");
const near = (value, expected, share = 0.01) =>
  assert.ok(Math.abs(value / expected - 1) < share, `${value} is not about ${expected}`);

/** Clicks the map, so many pixels to the right of its middle and below it. */
async function click(page, x, y) {
  const { width, height } = await mapOf(page).boundingBox();
  await mapOf(page).click({ position: { x: width / 2 + x, y: height / 2 + y } });
}

async function saved(page, at = server) {
  await button(page, "Save").click();
  await button(page, "Find plans").waitFor();
  return (await at.call("GET", `missions/${idOf(page)}`)).given;
}

async function typeCorners(page, ...positions) {
  for (const position of positions) {
    await page.getByLabel("Go to a position").fill(position);
    await page.keyboard.press("Enter");
    await page.locator(".canvas:focus").waitFor();
    await page.keyboard.press("Enter");
  }
  await page.keyboard.press("Enter");
}

/** A box on the equator, in hundredths of a degree. */
function field(id, west, east) {
  const ring = [west, east, east, west, west].map((lon, i) => [lon / 100, i === 2 || i === 3 ? 0.01 : 0]);
  return { id, lat: 0.005, lon: (west + east) / 200, shape: { type: "Polygon", coordinates: [ring] } };
}

const farm = {
  workUnit: "buildings",
  places: [field("West", 0, 4), field("East", 4, 5), { id: "Yard", lat: -0.005, lon: 0.02 }],
  travel: {
    minutes: [
      [0, 7, 11],
      [8, 0, 13],
      [12, 14, 0],
    ],
  },
  teams: ["Red", "Blue"].map((id) => ({ id, base: "Yard", skills: { search: { rate: 1 } } })),
  tasks: [
    { id: "West", place: "West", work: { search: 80 }, priority: 8, due: 600, pin: { crew: { search: ["Red"] } } },
    { id: "East", place: "East", work: { search: 30 }, priority: 3, due: 300, after: ["Brief"] },
    { id: "Brief", place: "Yard", prep: 10 },
    { id: "Debrief", place: "Yard", prep: 10, after: ["West", "East"] },
  ],
};

async function editing(mission, table, steps, { at = server, expected } = {}) {
  const { id } = await at.call("POST", "missions", mission);
  await visit(`${at.url}/#mission=${id}&table=${table}`, steps, expected);
}

for (const width of [1366, 390]) {
  test(`at ${width} px, from the empty screen to printed orders takes no file and fewer than 25 actions`, () =>
    visit(
      server.url,
      async (page) => {
        await searchWith(page, { evaluations: 300 });
        await page.evaluate(() => (window.print = () => (document.body.dataset.printed = "yes")));
        const corners = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : () => click(page, x, numbers[i + 1])));
        const actions = [
          () => button(page, "Start on a blank map").click(),
          () => page.getByLabel("Position", { exact: true }).fill("47°16'N 11°24'E"),
          () => button(page, "Go").click(),
          () => button(page, "Area").click(),
          ...corners(-100, -100, 0, -100, 0, 0, -100, 0, -100, -100),
          // An area that arrives may move the map under the next click.
          () => sees(page, "Area 1 is added").then(() => click(page, 0, -100)),
          ...corners(150, -100, 150, 0, 0, 0, 0, -100),
          () => sees(page, "Area 2 is added").then(() => button(page, "Base").click()),
          ...corners(0, 80),
          () => sees(page, "Base is set").then(() => button(page, "Add teams").click()),
          () => page.getByLabel("How many").fill("4"),
          () => button(page, "Add them").click(),
          () => button(page, "Save and find plans").click(),
          () => button(page, "Adopt this plan").click(),
          () => button(page, "Print orders").click(),
          () => button(page, /^Print \d+ sheets$/).click(),
        ];
        for (const act of actions) {
          await act();
          await settles(() => page.evaluate(() => document.documentElement.scrollWidth), width);
        }
        assert.ok(actions.length < 25);
        await page.locator("body[data-printed]").waitFor();
        for (const text of ["Work on Area 1", "Work on Area 2", "Drive home to Base"])
          await sees(page.locator(".order-sheet"), text);

        const { given, remarks } = await server.call("GET", `missions/${idOf(page)}`);
        assert.deepEqual(remarks, []);
        assert.deepEqual(
          given.teams.map(({ id, base }) => `${id} at ${base}`),
          [1, 2, 3, 4].map((number) => `Team ${number} at Base`),
        );
        // At zoom 15 and 47°16' north, a pixel is 3.242 m.
        near(given.tasks[0].work.survey, 0.3242 * 0.3242, 0.03);
        near(given.tasks[1].work.survey, 0.3242 * 0.4863, 0.03);
        near(given.teams[0].skills.survey.rate * 60, 0.1);
      },
      undefined,
      { viewport: { width, height: 780 } },
    ));
}

test("a split shares the work and keeps every reference, and can be undone", () =>
  editing(
    farm,
    "map",
    async (page) => {
      await page.getByLabel("Place", { exact: true }).selectOption("West");
      await button(page, "Split").click();
      await typeCorners(page, "-0.003, 0.010", "0.005, 0.010");
      await sees(page.getByRole("alert"), "does not divide");

      await button(page, "Cut into").click();
      await sees(page, "West is now 4 sectors");
      await button(page, "Undo").click();
      await page.getByLabel("Place", { exact: true }).selectOption("West");
      await button(page, "Split").click();
      await typeCorners(page, "-0.003, 0.010", "0.013, 0.010");
      await sees(page, "by ground, since no extract has its buildings");

      const { tasks, travel } = await saved(page);
      assert.deepEqual(
        tasks.map(({ id, place }) => `${id} at ${place}`),
        ["West.1 at West.1", "West.2 at West.2", "East at East", "Brief at Yard", "Debrief at Yard"],
      );
      for (const [i, share] of [0.25, 0.75].entries()) {
        near(tasks[i].work.search, 80 * share);
        near(tasks[i].priority, 8 * share);
        assert.deepEqual([tasks[i].due, tasks[i].pin], [600, { crew: { search: ["Red"] } }]);
      }
      assert.deepEqual(tasks[4].after, ["West.1", "West.2", "East"]);
      assert.deepEqual(travel.minutes.slice(1, 3), [
        [0, 0, 7, 11],
        [8, 8, 0, 13],
      ]);
    },
    { expected: /status of 400/ },
  ));

test("a merge adds work and priority under the stricter times, unless a task must come between", async () => {
  async function merge(page) {
    await page.getByLabel("Place", { exact: true }).selectOption("West");
    await button(page, "Merge").click();
    await page.getByLabel("Merge with").selectOption("East");
    await button(page, "Join").click();
  }
  await editing(farm, "map", async (page) => {
    await merge(page);
    await sees(page, "East is now part of West");
    await page.getByLabel("Name", { exact: true }).fill("Farm");
    await page.keyboard.press("Enter");
    await sees(page, "West is now Farm");

    const { tasks, places, travel } = await saved(page);
    const whole = { id: "Farm", place: "Farm", work: { search: 110 }, priority: 11, due: 300, after: ["Brief"] };
    assert.deepEqual(tasks, [{ ...farm.tasks[0], ...whole }, farm.tasks[2], { ...farm.tasks[3], after: ["Farm"] }]);
    near(places[0].lon, 0.025);
    assert.deepEqual(travel.minutes.flat(), [0, 11, 12, 0]);
  });
  const tasks = farm.tasks.with(2, { ...farm.tasks[2], after: ["West"] });
  await editing({ ...farm, tasks }, "map", async (page) => {
    await merge(page);
    await sees(page.getByRole("alert"), "Brief must come between the two");
  });
});

test("work follows a corner that is dragged, and a place goes with its task", () =>
  editing(farm, "map", async (page) => {
    await page.getByLabel("Place", { exact: true }).selectOption("East");
    const handles = page.locator(".handle");
    await settles(() => handles.count(), 4);
    const [from, along] = [await handles.nth(1).boundingBox(), await handles.nth(2).boundingBox()];
    await page.mouse.move(from.x + 5, from.y + 5);
    await page.mouse.down();
    await page.mouse.move((from.x + along.x) / 2 + 5, from.y + 5, { steps: 4 });
    await page.mouse.up();
    await sees(page, /East has 7[4-6]% of its former size/);
    await page.getByLabel("Place", { exact: true }).selectOption("West");
    await button(page, "Delete").click();
    await sees(page, "West is deleted, with its task.");

    const { tasks } = await saved(page);
    near(tasks[0].work.search, 22.5, 0.02);
    assert.deepEqual(tasks.at(-1).after, ["East"]);
  }));

test("a blank mission opens on the extract, counts its buildings, and loses nothing in a reload", () =>
  visit(town.url, async (page) => {
    await button(page, "Start on a blank map").click();
    await page.getByRole("img", { name: /Names on the map:.*Twinford/ }).waitFor();
    await tab(page, "Settings").click();
    await page.getByLabel("Name", { exact: true }).fill("Storm");
    await page.reload();
    await tab(page, "Map").click();
    await page.getByLabel("An area's work").selectOption("buildings");
    await button(page, "Base").click();
    await click(page, 0, 0);
    await sees(page, "Base is set");

    await button(page, "Area").click();
    await page.getByLabel("Go to a position").fill("42.9880, 4.9900");
    await page.keyboard.press("Enter");
    await page.locator(".canvas:focus").press("Enter");
    await page.locator("path.sketch").first().waitFor({ state: "attached" });
    await page.reload();
    await typeCorners(page, "42.9880, 5.0350", "43.0150, 5.0350", "43.0150, 4.9900");
    await sees(page, `Area 1 is added, with ${BUILDINGS} buildings.`);
    await button(page, "Add teams").click();
    await button(page, "Add them").click();
    await tab(page, "Teams (3)").waitFor();
    assert.equal((await saved(page, town)).roads.file, "town.osm.pbf");

    await button(page, "Cut into").click();
    await sees(page, "They share its work and priority by buildings.");
    await page.reload();
    const { name, tasks, travel } = await saved(page, town);
    assert.equal(
      tasks.reduce((sum, task) => sum + (task.work?.survey ?? 0), 0),
      BUILDINGS,
    );
    assert.deepEqual([name, tasks.length, travel.minutes.length], ["Storm", 4, 5]);
  }));

test("on a map of the whole world, nothing is drawn before it shows a place", async () => {
  const tiles = createServer((_, response) =>
    response.setHeader("Content-Type", "image/svg+xml").end('<svg xmlns="http://www.w3.org/2000/svg"/>'),
  ).unref();
  await once(tiles.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${tiles.address().port}/`;
  const world = await serve({ flags: ["--tiles", `${origin}{z}/{x}/{y}`] });
  async function steps(page) {
    await button(page, "Start on a blank map").click();
    await page.locator(".leaflet-tile-loaded").first().waitFor();
    await sees(page, "To draw, zoom in or go to a position.");
    assert.ok(await button(page, "Area").isDisabled());

    await page.getByLabel("Go to a position").fill("16°50'S 180°E");
    await button(page, "Go").click();
    await button(page, "Add teams").click();
    await button(page, "Add them").click();
    await button(page, "Line").click();
    for (const x of [-100, 100, 100]) await click(page, x, 0);
    await sees(page, "All teams can now patrol, at 3 km an hour.");

    const { tasks, teams, workUnit } = await saved(page, world);
    // At zoom 15 and that latitude, a pixel is 4.573 m.
    near(tasks[0].work.patrol, 0.9146);
    assert.deepEqual([workUnit, teams[2].skills.patrol], ["km", { rate: 0.05 }]);
  }
  await visit(world.url, steps, undefined, undefined, [origin]);
});

test("blocks are pasted by their header or cell for cell, and rows are copied", () =>
  editing({ teams: [], tasks: [] }, "teams", async (page) => {
    await sees(page, "No teams yet");
    await paste(
      page,
      "Skill\tName\tRate per hour\tShoes\tInstructions\r\n" +
        'dig\tDog 09\t7,5\t44\t"Say ""clear"",\nthen\tgo"\r\n' +
        "swim\tDog 09\t30\t\t\r\n" +
        'swim\t"Otter" boat\t120\t\t\r\n\r\n',
    );
    await sees(page, "Pasted 3 rows, by the header. Left out, as the table has no column for it: Shoes.");
    await button(page, "Copy Dog 09").click();

    await tab(page, "Tasks").click();
    await button(page, "Add a task").click();
    await type(page, "Task of row 1", "Weir");
    await page.getByLabel("Work (dig) of Weir").focus();
    await paste(page, "1,5\t2\n");
    await sees(page, "Pasted 1 row.");
    await button(page, "Add a task").click();
    await page.locator("#cell-tasks-1-0:focus").waitFor();
    await paste(page, "Task 1\t\t3\nSluice\t\t\t0.25");
    await tab(page, "Tasks (3)").waitFor();

    const { teams, tasks } = await saved(page);
    const dog = { skills: { dig: { rate: 0.125 }, swim: { rate: 0.5 } }, instructions: 'Say "clear",\nthen\tgo' };
    assert.deepEqual(teams, [
      { id: "Dog 09", ...dog },
      { id: "Dog 10", ...dog },
      { id: '"Otter" boat', skills: { swim: { rate: 2 } } },
    ]);
    assert.deepEqual(tasks, [
      { id: "Weir", work: { dig: 1.5, swim: 2 } },
      { id: "Task 1", work: { dig: 3 } },
      { id: "Sluice", work: { swim: 0.25 } },
    ]);
  }));

test("a pasted rate may name the mission's unit, but no other", () =>
  editing({ workUnit: "km2", teams: [], tasks: [{ id: "Moor", work: { search: 1 } }] }, "teams", async (page) => {
    await sees(page, "No teams yet");
    await paste(page, "Team\tRate (km²/h)\tRate (ha/h)\nRed\t3\t300\n");
    await sees(page, "no column for it: Rate (ha/h).");
    assert.deepEqual((await saved(page)).teams, [{ id: "Red", skills: { search: { rate: 0.05 } } }]);
  }));

test("an area that is too small to see is brought closer when it is picked", () =>
  editing({ places: [field("Near", 0, 1), field("Far", 300, 301)], teams: [], tasks: [] }, "map", async (page) => {
    await page.getByLabel("Place", { exact: true }).selectOption("Near");
    await settles(() => page.evaluate(() => document.querySelector("path.chosen")?.getBBox().width > 100), true);
  }));

test("the orders of a piece or a union do not give another sector's size as their own", () => {
  const tasks = Object.entries({ West: 80, East: 30 }).map(([id, search]) => ({
    id,
    place: id,
    work: { search },
    instructions: `${search} buildings. Flooded.`,
  }));
  return editing({ ...farm, tasks }, "map", async (page) => {
    await page.getByLabel("Place", { exact: true }).selectOption("West");
    await page.getByLabel("Sectors", { exact: true }).fill("2");
    await button(page, "Cut into").click();
    await sees(page, "West is now 2 sectors");
    await page.getByLabel("Place", { exact: true }).selectOption("East");
    await button(page, "Merge").click();
    await page.getByLabel("Merge with").selectOption("West.2");
    await button(page, "Join").click();
    await sees(page, "is now part of East");
    const part = "Part of West, which has 80 buildings. Flooded.";
    assert.deepEqual(
      (await saved(page)).tasks.map((task) => task.instructions),
      [part, `East has 30 buildings. Flooded. ${part}`],
    );
  });
});
