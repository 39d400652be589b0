import assert from "node:assert/strict";
import { test } from "node:test";
import { answer, button, link, sees, serve, visit } from "./harness.js";
import { HALF_TYPED, searchWith, settles } from "./steady.js";

const server = await serve();

/** Red searches the sheds from 07:10 to 08:10 and the cranes until 08:40. Blue dives at the wreck until 09:10. */
const quay = {
  name: "Quay",
  start: "2001-05-07T07:00:00+02:00",
  places: [
    { id: "depot", lat: 54.3, lon: 10.1 },
    { id: "quay", lat: 54.32, lon: 10.14 },
    { id: "reef", lat: 54.35, lon: 10.1 },
  ],
  travel: {
    minutes: [
      [0, 10, 10],
      [10, 0, 10],
      [10, 10, 0],
    ],
  },
  teams: [
    { id: "Red", base: "depot", skills: { urban: { rate: 1 } } },
    { id: "Blue", base: "depot", skills: { diving: { rate: 1 } } },
  ],
  tasks: [
    { id: "sheds", place: "quay", work: { urban: 60 } },
    { id: "cranes", place: "quay", work: { urban: 30 }, after: ["sheds"] },
    { id: "wreck", place: "reef", work: { diving: 120 } },
  ],
};

async function adopted(mission) {
  const { id, planSet } = await server.planned(mission);
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  return { id, planSet };
}

const region = (page, name) => page.getByRole("region", { name, exact: true });
const bar = (page, task) => page.locator(".timeline .team .step.work", { hasText: task });

test("an exercise is run: teams are told, and assumed work is confirmed with one click", async () => {
  const { id } = await adopted(quay);
  await visit(`${server.url}/#mission=${id}`, async (page) => {
    await searchWith(page, { evaluations: 50 });
    await link(page, "2 to tell").click();
    await sees(page, "There is no clock.");
    await sees(region(page, "Teams to tell"), "Next: sheds (urban) at 07:10; leave at 07:00. Then cranes at 08:10.");
    await button(page, "Told: Red").click();
    await link(page, "1 to tell").waitFor();
    await button(page, "Told: Blue").click();
    await sees(page, "Every team has its orders.");

    await button(page, "Start an exercise").click();
    await button(page.getByRole("dialog"), "Start an exercise").click();
    await button(page, "Pause").click();
    await sees(page, "Exercise, paused");
    await answer(page, { "Set the time to": "08:15" });
    await button(page, "Set").click();
    await sees(page.getByRole("dialog"), "2001-05-07 08:15");
    await page.keyboard.press("Escape");
    await sees(region(page, "Should have ended"), "sheds should have ended at 08:10.");
    await sees(region(page, "Should have begun"), "wreck should have begun at 07:10.");

    await link(page, "Plans").click();
    await page.locator(".timeline .now-line").waitFor({ state: "attached" });
    await settles(() => page.getByLabel("Time", { exact: true }).inputValue(), "75");
    await page.locator(".map .site[title=reef] .assumed-running").waitFor();
    await bar(page, "sheds").and(page.locator(".assumed")).click();
    await sees(page.locator(".inspector"), "Assumed done");
    await button(page, "Confirm as planned").click();
    await sees(page.locator(".inspector"), "Confirmed done");
    await bar(page, "sheds").and(page.locator(".confirmed")).waitFor();

    await server.call("PUT", `missions/${id}/clock`, { at: "09:30" });
    await link(page, "2 overdue").click();
    await button(page, "Confirm: wreck").click();
    await link(page, "1 overdue").waitFor();
    await button(page, "Undo").click();
    await button(page, "Confirm all 2").click();
    await sees(page, "Nothing is overdue.");
    await sees(page, "Every team has its orders.");
    assert.equal(await page.getByLabel("News", { exact: true }).count(), 0);

    await link(page, "Situation report").click();
    await sees(page, "Situation report (exercise)");
    await sees(page.getByRole("row", { name: /^08:10–08:40 cranes Red/ }), "Confirmed");
    await page.emulateMedia({ media: "print" });
    await button(page, "Print").waitFor({ state: "hidden" });
  });
  const { log } = await server.call("GET", `plan-sets/${(await server.call("GET", `missions/${id}`)).planSet}/file`);
  assert.deepEqual(
    log.flatMap(({ events }) => events.map(({ type, task, finish }) => `${type} ${task} ${finish}`)),
    ["task-done sheds 70", "task-done cranes 100", "task-done wreck 130"],
  );
});

test("a second browser is told what changed, keeps what it was typing, and moves on to the new plans", async () => {
  const { id, planSet } = await adopted(quay);
  await server.call("PUT", `missions/${id}/clock`, { at: "07:20", speed: 0 });
  await visit(`${server.url}/#mission=${id}&set=${planSet}&plan=1`, async (page) => {
    await sees(page, "Exercise, paused");
    await sees(page, "Plan 1 is adopted.");
    await button(page, "Report an event").click();
    await answer(page, { "What happened": "New task", Name: "light" });

    await server.call("POST", `missions/${id}/disruptions`, {
      at: "07:20",
      events: [{ type: "team-down", team: "Blue" }],
      search: { evaluations: 50 },
    });
    await sees(page.locator(".news .urgent"), "Blue is down until further notice.");
    await sees(page.locator(".plans"), "1 task cannot be done.");
    await page.keyboard.type("house");
    await settles(() => page.getByRole("dialog").getByLabel("Name", { exact: true }).inputValue(), "lighthouse");

    await button(page.getByRole("dialog"), "Close").click();
    await button(page, "Dismiss the news").click();
    await page.locator(".news").waitFor({ state: "detached" });
  });
});

test("a costly report leads to a better plan, and its Undo goes when a newer report comes", async () => {
  const spare = { id: "Green", base: "depot", skills: { diving: { rate: 1 } } };
  const { id } = await adopted(quay);
  const search = { evaluations: 200 };
  const report = (event) => server.call("POST", `missions/${id}/disruptions`, { at: "07:20", events: [event], search });
  await server.call("PUT", `missions/${id}/clock`, { at: "07:20", speed: 0 });
  await report({ type: "team-added", team: spare });
  await visit(
    `${server.url}/#mission=${id}&page=now`,
    async (page) => {
      await searchWith(page, search);
      await sees(page, "Exercise, paused");
      await button(page, "Report an event").click();
      await answer(page, { Team: "Blue", "Or for": "9h30" });
      await sees(page.getByRole("dialog"), "Blue is down until 16:50.");
      await button(page, "Report and replan").click();
      await sees(page, "With the last report, the end slips 9h 30m.");
      await sees(page, /A much better plan is ready/);
      await sees(page.getByRole("main"), /ends 9h 20m sooner/);
      await button(page, "Undo").waitFor();

      await report({ type: "task-progress", task: "sheds", finish: 70 });
      await button(page, "Undo").waitFor({ state: "detached" });
      await page.locator(".news").waitFor({ state: "detached" });
      await link(page, "Show that plan").click();
      await button(page, "Adopt this plan").click();
      await link(page, "Now").click();
      await sees(region(page, "Teams to tell"), /Green/);
      await link(page, "Show that plan").waitFor({ state: "detached" });
    },
    HALF_TYPED,
  );
});

test("two missions of one name are told apart", async () => {
  const twin = () => server.call("POST", "missions", { ...quay, name: "Twin" });
  const twins = [await twin(), await twin()];
  await visit(server.url, async (page) => {
    for (const { id } of twins) await sees(page, `Twin (no. ${id})`);
  });
});

test("a plan that the clock has left behind says so", async () => {
  const { id } = await server.planned(quay);
  await server.call("PUT", `missions/${id}/clock`, { at: "07:45", speed: 0 });
  await visit(`${server.url}/#mission=${id}`, (page) => sees(page, "This plan sets out from 07:00, and it is 07:45."));
});

test("a mission that is under way by real time is live, and its pages fit a phone", async () => {
  const start = `${new Date(Date.now() - 5 * 3_600_000).toISOString().slice(0, 16)}:00Z`;
  const { id } = await adopted({ ...quay, start });
  await visit(`${server.url}/#mission=${id}&page=now`, async (page) => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.setViewportSize({ width: 390, height: 800 });
    await sees(page.locator(".mission-clock"), "Live");
    await sees(region(page, "Should have ended"), "Blue was never told.");
    await button(page, "Confirm all 3").waitFor({ state: "detached" });
    await button(page, "Told: Red").click();
    await button(page, "Confirm the 2 that were told").waitFor();
    await settles(overflow, 0);
    await link(page, "Situation report").click();
    await sees(page, "Overdue: 3");
    await settles(overflow, 0);
  });
});
