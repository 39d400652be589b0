import assert from "node:assert/strict";
import { test } from "node:test";
import { button, link, sees, serve, visit } from "./harness.js";

const server = await serve();

const STOPS = Array.from({ length: 8 }, (_, i) => ({
  id: `Farm ${i + 1}`,
  lat: 47.01 + i / 100,
  lon: 11 + (i % 3) / 50,
}));

/** The skills and the order of the tasks leave one plan: eight farms in the first night, and one in the second. */
const MISSION = {
  name: "Farms",
  start: "2030-03-04T22:00:00+01:00",
  travel: { speedKmh: 60, modes: { air: { speedKmh: 60 } } },
  places: [{ id: "Depot", lat: 47, lon: 11 }, ...STOPS],
  teams: [
    {
      id: "Red",
      leader: "Crew chief",
      radio: "TAC 2",
      instructions: "Wear <b>vests</b>.",
      skills: { urban: { rate: 1 } },
    },
    { id: "Kite", mode: "air", radio: "AIR 1", skills: { photo: { rate: 1 } } },
    { id: "Spare", skills: { diving: { rate: 1 } } },
  ].map((team) => ({ ...team, base: "Depot", returnToBase: true, shifts: "22:00-10:00" })),
  tasks: [
    ...STOPS.map(({ id }, i) => ({
      id,
      place: id,
      work: { urban: 30, photo: 30 },
      after: i > 0 ? [STOPS[i - 1].id] : [],
      instructions: "Ask at the house first, and keep the gates shut.",
    })),
    { id: "Barn", place: "Farm 1", work: { urban: 60 }, notBefore: 1500 },
  ],
};

async function adopted(mission = MISSION) {
  const { id, planSet } = await server.planned(mission);
  const { recommended } = await server.call("GET", `plan-sets/${planSet}`);
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: recommended });
  return id;
}

const sheetOf = (page, name) => page.getByRole("article", { name: `Orders for ${name}` });

const pagesOn = async (page, format) =>
  (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("a sheet says whom to call and where to go, and a team that stands by has none", async () =>
  visit(`${server.url}/#mission=${await adopted()}&page=orders`, async (page) => {
    const red = sheetOf(page, "Red");
    for (const text of ["Crew chief", "TAC 2", "Wear <b>vests</b>.", "32T PT 52049 07105"]) await sees(red, text);
    await red.getByRole("row", { name: /Work on Farm 2.*gates shut.*2 Farm 2.*Kite \(photo\) AIR 1/ }).waitFor();
    assert.deepEqual(await red.locator("svg .stop").allTextContents(), [..."12345678"]);
    await sees(sheetOf(page, "Kite"), "Fly home to Depot");
    await sees(page, /Standing by on Day 1.*: Spare\./);

    const [saved] = await Promise.all([page.waitForEvent("download"), link(page, "GPX for Kite").click()]);
    assert.match(saved.suggestedFilename(), /kite\.gpx$/);

    await page.getByRole("combobox", { name: "Day" }).selectOption("2");
    await sees(page, /Standing by on Day 2.*: Kite, Spare\./);
  }));

test("a line and a site to inspect do not get the unit of the mission's areas", async () => {
  const coordinates = [47, 47.01].map((lat) => [11, lat]);
  const id = await adopted({
    workUnit: "buildings",
    travel: { speedKmh: 60 },
    places: [
      { id: "School", lat: 47, lon: 11 },
      { id: "Dyke", lat: 47.005, lon: 11, shape: { type: "LineString", coordinates } },
      { id: "Pump", lat: 47.01, lon: 11 },
    ],
    teams: [{ id: "Red", base: "School", skills: { survey: { rate: 1 }, patrol: { rate: 1 }, inspect: { rate: 1 } } }],
    tasks: [
      { id: "School", place: "School", work: { survey: 30 } },
      { id: "Dyke", place: "Dyke", work: { patrol: 1.2 } },
      { id: "Pump", place: "Pump", work: { inspect: 7 } },
    ],
  });
  await visit(`${server.url}/#mission=${id}&page=orders`, async (page) => {
    for (const text of ["30 buildings in all", "1.2 in all", "7 in all"]) await sees(sheetOf(page, "Red"), text);
  });
});

test("each team and day prints on one page, and fits a phone's screen", async () =>
  visit(`${server.url}/#mission=${await adopted()}&page=orders&day=all`, async (page) => {
    await button(page, "Print 3 sheets").waitFor();
    assert.deepEqual([await pagesOn(page, "A4"), await pagesOn(page, "Letter")], [3, 3]);

    await page.setViewportSize({ width: 390, height: 800 });
    const overflows = await page
      .getByRole("article")
      .evaluateAll((all) => all.map((it) => it.scrollWidth > it.clientWidth));
    assert.deepEqual(overflows, [false, false, false]);
  }));

test("past work is assumed until a report confirms it", async () => {
  const id = await adopted();
  const report = (at, events) =>
    server.call("POST", `missions/${id}/disruptions`, { at, events, search: { evaluations: 50 } });
  await report(30, [{ type: "task-done", task: "Farm 1" }]);
  await report(90, [{ type: "hazard", task: "Farm 8", until: 100 }]);
  await visit(`${server.url}/#mission=${id}&page=orders`, async (page) => {
    await sees(sheetOf(page, "Red"), /^Farm 1, .* ✓ confirmed done$/);
    await sees(sheetOf(page, "Red"), /^Farm 2, .* assumed done$/);
    await sees(sheetOf(page, "Red"), /^Farm 8 is closed until/);
  });
});
