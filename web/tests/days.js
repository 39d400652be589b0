import assert from "node:assert/strict";
import { test } from "node:test";
import { answer, button, link, sees, tab, type, visit } from "./harness.js";
import { HALF_TYPED, searchWith, settles } from "./steady.js";

const matrix = (minutes) => [
  [0, minutes, minutes],
  [minutes, 0, minutes],
  [minutes, minutes, 0],
];

/**
 * Red reaches the dam at 07:30, prepares for 20 minutes, and must leave at 16:30 with 520 of 800 done. On Tuesday the
 * rest takes from 07:30 to 12:30. Kite flies to the mast and is done at 08:10 on Monday.
 */
const reservoir = {
  start: "2030-03-04T07:00:00+01:00",
  objectives: ["wait", "cost"],
  limits: { wait: 600 },
  places: [
    { id: "depot", lat: 47, lon: 11 },
    { id: "dam", lat: 47.1, lon: 11.1 },
    { id: "mast", lat: 47.1, lon: 10.9 },
  ],
  travel: { minutes: matrix(30), modes: { air: { minutes: matrix(10) } } },
  teams: [
    { id: "Red", base: "depot", shifts: "07:00-17:00", returnToBase: true, skills: { walls: { rate: 1, cost: 1 } } },
    { id: "Kite", base: "depot", shifts: "07:00-17:00", mode: "air", skills: { photos: { rate: 1 } } },
  ],
  tasks: [
    { id: "dam", place: "dam", prep: 20, work: { walls: 800 } },
    { id: "mast", place: "mast", work: { photos: 60 }, overrides: [{ team: "Kite", skill: "photos", quality: 2 }] },
  ],
};

const daily = (from, until) => [{ from, until, every: 1440 }];

async function adopted(server) {
  const { id, planSet } = await server.planned(reservoir);
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  return id;
}

export function days(server) {
  test("the timeline folds the night, and shows the ways home and how far each visit gets", async () =>
    visit(`${server.url}/#mission=${await adopted(server)}&view=timeline`, async (page) => {
      const first = page.getByRole("button", { name: /Mon 07:30 to 16:30.*visit 1 of 2, from 0% to 65%/ });
      const second = page.getByRole("button", { name: /Tue 07:30 to 12:30.*visit 2 of 2, from 65% to 100%/ });
      await sees(first, "65%");
      await page.getByTitle("Drive home to depot, Mon 16:30 to 17:00").waitFor();
      await page.getByTitle("Drive home to depot, Tue 12:30 to 13:00").waitFor();
      const night = page.getByTitle("Nobody works or drives from Mon 17:00 to Tue 07:00");
      // In one go, so that all three are of one layout.
      const [long, short, fold] = await page.evaluate(
        (bars) => bars.map((bar) => bar.getBoundingClientRect().toJSON()),
        await Promise.all([first, second, night].map((bar) => bar.elementHandle())),
      );
      assert.ok(Math.abs(long.width / short.width - 540 / 300) < 0.01);
      assert.ok(fold.width < 25 && long.x + long.width < fold.x && fold.x + fold.width < short.x);

      await second.click();
      await sees(page.getByLabel("Selection"), "Visit 1 of 2, from 0% to 65%");
    }));

  test("the mean wait is on the card, and said to be over its limit", async () =>
    visit(`${server.url}/#mission=${await adopted(server)}`, async (page) => {
      // The mean of minutes 1770 and 70.
      await sees(page.getByRole("group", { name: "Labelled plans" }), "Wait 15h 20m");
      await sees(page, "The mean wait is longer than its limit, 10h 00m.");
    }));

  test("a plan that gives new orders to few teams has its card, after that of least change", async () => {
    const id = await adopted(server);
    await server.call("POST", `missions/${id}/disruptions`, {
      at: 60,
      events: [{ type: "team-down", team: "Kite" }],
      search: { evaluations: 100 },
    });
    await visit(`${server.url}/#mission=${id}`, async (page) => {
      // Which plan earns the label is the planner's matter, so the labels are dealt here.
      await page.route(/plan-sets\/\d+$/, async (route) => {
        const set = await (await route.fetch()).json();
        const plan = set.plans.find((each) => each.id === set.recommended);
        const others = ["balanced", "few-changes"].map((label, i) => ({ ...plan, id: 100 + i, labels: [label] }));
        await route.fulfill({ json: { ...set, plans: [{ ...plan, labels: ["least-change"] }, ...others] } });
      });
      await page.reload();
      await settles(() => page.locator(".card b").allTextContents(), ["Least change", "Few changes", "Balanced"]);
      await page.unrouteAll({ behavior: "ignoreErrors" });
    });
  });

  test("the map and the orders go by day", async () =>
    visit(`${server.url}/#mission=${await adopted(server)}&view=map`, async (page) => {
      const faded = () => page.locator(".site.faded").allTextContents();
      await tab(page, "Tue 5").click();
      await sees(page.locator(".time-slider"), "Tue 07:30");
      await settles(faded, ["✓mast"]);
      await page.getByLabel("Time", { exact: true }).fill("1440");
      await sees(page.getByRole("group", { name: "Map" }), "dam 65%");
      await tab(page, "All days").click();
      await page.locator(".site.faded").waitFor({ state: "detached" });

      await link(page, "Orders").click();
      const sheet = page.getByRole("article", { name: "Orders for Red" });
      await sees(sheet.getByRole("row", { name: /07:00 07:30 16:30 Work on dam/ }), "from 0% to 65%");
      await sheet.getByRole("row", { name: "16:30 17:00 Drive home to depot" }).waitFor();
      assert.equal(await sheet.getByText("visit 2").count(), 0);
      await page.getByLabel("Day").selectOption("2");
      await sees(sheet.getByRole("row", { name: /07:00 07:30 12:30 Work on dam/ }), "from 65% to 100%");
      await sees(page, /Standing by on Day 2.*: Kite\./);
      assert.equal(await page.getByRole("article", { name: "Orders for Kite" }).count(), 0);
      await page.getByLabel("Day").selectOption("all");
      await sees(sheet, "visit 1 of 2");
      await sees(sheet, "visit 2 of 2");
    }));

  test("changes of a shift, a site's hours and one mode's way reach the log, on the day that is named", async () => {
    const id = await adopted(server);
    await visit(
      `${server.url}/#mission=${id}`,
      async (page) => {
        await searchWith(page, { evaluations: 50 });
        const report = async (answers, isLeap) => {
          await answer(page, { ...answers, Day: "2030-03-05", "Time of the event": "08:00" });
          await sees(page.getByRole("dialog"), /Tue.*08:00/);
          if (isLeap) await page.getByLabel("Yes, that is right").check();
          await button(page, "Report and replan").click();
          await page.getByRole("dialog").waitFor({ state: "detached" });
          await button(page, "Report an event").click();
        };
        await button(page, "Report an event").click();
        await answer(page, { "What happened": "Shift changed", Team: "Red" });
        await settles(() => page.getByLabel("Shift from now on").inputValue(), "07:00-17:00");
        await report({ "Shift from now on": "07:00-11:00" }, true);
        await sees(page, /Red now works 07:00 to 11:00 daily/);
        await report({ "What happened": "Hours changed", Task: "dam", "Open from now on": "07:00-10:00" });
        await report({ "What happened": "Road closed or slower", From: "depot", To: "mast", "For which mode": "air" });
      },
      HALF_TYPED,
    );
    const { planSet } = await server.call("GET", `missions/${id}`);
    const { log } = await server.call("GET", `plan-sets/${planSet}/file`);
    assert.deepEqual(
      log.map(({ at, events }) => [at, ...events]),
      [
        [1500, { type: "shift-changed", team: "Red", shifts: daily(1440, 1680) }],
        [1500, { type: "hours-changed", task: "dam", open: daily(1440, 1620) }],
        [1500, { type: "road-closed", from: "depot", to: "mast", mode: "air" }],
      ],
    );
  });

  test("hours are edited as text, keep their clock times under a new start, and nothing unseen is lost", async () => {
    const { id } = await server.call("POST", "missions", reservoir);
    await visit(
      `${server.url}/#mission=${id}`,
      async (page) => {
        await settles(() => page.getByLabel("Shift of Red").inputValue(), "07:00-17:00");
        await type(page, "Shift of Kite", "dawn");
        await type(page, "Return to base of Kite", "yes");
        await type(page, "Travel cost of Kite", "4");
        await type(page, "Available until of Kite", "2030-03-06 06:00");
        await type(page, "Rests of Red", "daily 12:00-12:30");
        await button(page, "Save").click();
        await button(page, "Teams, row 2 (Kite), Shift").click();
        await page.locator("[aria-invalid=true]:focus").fill("08:00-12:00");
        await tab(page, "Tasks").click();
        await type(page, "Open of mast", "09:00-16:00");
        await type(page, "Split of mast", "no");
        await tab(page, "Places").click();
        await button(page, "Add a place").click();
        await type(page, "Place of row 4", "ford");
        await tab(page, "Settings").click();
        await type(page, "Start", "2030-03-04T06:00:00+01:00");
        await type(page, "Objectives", "makespan, cost");
        await button(page, "Save").click();
        await button(page, "Find plans").waitFor();
      },
      /status of 400/,
    );
    const { given } = await server.call("GET", `missions/${id}`);
    const [red, kite] = reservoir.teams;
    assert.deepEqual(given.teams, [
      { ...red, shifts: daily(60, 660), rests: daily(360, 390) },
      { ...kite, shifts: daily(120, 360), returnToBase: true, travelCost: 4, availableUntil: 2880 },
    ]);
    assert.deepEqual(given.tasks[1], { ...reservoir.tasks[1], open: daily(180, 600), split: false });
    assert.deepEqual(given.travel.modes.air.minutes[0], [0, 10, 10, null]);
    assert.deepEqual([given.objectives, given.limits], [["makespan", "cost"], { wait: 600 }]);
  });
}
