import assert from "node:assert/strict";
import { test } from "node:test";
import { answer, button, sees, tab, visit } from "./harness.js";
import { HALF_TYPED, searchWith } from "./steady.js";

/** Red and Blue each take one task from minute 10 to 70. The next two follow, and nobody can dive. */
export const harbour = {
  places: [{ id: "depot" }, { id: "quay" }, { id: "hill" }],
  travel: {
    minutes: [
      [0, 10, 10],
      [10, 0, 10],
      [10, 10, 0],
    ],
  },
  teams: ["Red", "Blue"].map((id) => ({ id, base: "depot", skills: { urban: { rate: 1 } } })),
  tasks: [
    { id: "sheds", place: "quay", work: { urban: 60 }, maxTeams: 1, due: 50 },
    { id: "school", place: "hill", work: { urban: 60 }, maxTeams: 1 },
    { id: "cranes", place: "quay", work: { urban: 30 }, maxTeams: 1, after: ["sheds"] },
    { id: "church", place: "hill", work: { urban: 30 }, maxTeams: 1, after: ["school"] },
    { id: "wreck", place: "quay", work: { diving: 10 } },
  ],
};

/** What happened, the form's answers, and the event that must reach the log. */
const REPORTS = [
  ["Team is down", { Team: "Red" }, { type: "team-down", team: "Red" }],
  ["Team is back", { Team: "Red" }, { type: "team-back", team: "Red" }],
  ["Team has moved", { Team: "Red", "It is now at": "hill" }, { type: "team-moved", team: "Red", place: "hill" }],
  ["Hazard", { Task: "cranes", "Closed until": "2h" }, { type: "hazard", task: "cranes", until: 120 }],
  [
    "Work changed",
    { Task: "cranes", "Work: urban": "45" },
    { type: "work-changed", task: "cranes", work: { urban: 45 } },
  ],
  ["Progress", { Task: "sheds", "Percent done": "50" }, { type: "task-progress", task: "sheds", percent: 50 }],
  ["Task is done", { Task: "school" }, { type: "task-done", task: "school" }],
  ["Pin or release", { Task: "church", "Must start at": "90" }, { type: "task-pinned", task: "church", start: 90 }],
  [
    "Must wait",
    { Task: "church", "It must wait for": "cranes" },
    { type: "precedence-added", task: "church", after: "cranes" },
  ],
  ["Cancel task", { Task: "wreck" }, { type: "task-cancelled", task: "wreck" }],
  [
    "New task",
    { Name: "pier", Place: "quay", "Work: urban": "5", Instructions: "Mind the gap." },
    { type: "task-added", task: { id: "pier", place: "quay", work: { urban: 5 }, instructions: "Mind the gap." } },
  ],
  [
    "New team",
    { Name: "Green", Base: "hill", Radio: "TAC 5", "Rate: urban": "2" },
    { type: "team-added", team: { id: "Green", base: "hill", radio: "TAC 5", skills: { urban: { rate: 2 } } } },
  ],
  ["Road closed or slower", { From: "quay", To: "hill" }, { type: "road-closed", from: "quay", to: "hill" }],
];

export function events(server) {
  test("every kind of event reaches the log, and what cannot be kept is said", async () => {
    const { id, planSet } = await server.planned(harbour);
    await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
    await visit(
      `${server.url}/#mission=${id}`,
      async (page) => {
        await searchWith(page, { evaluations: 50 });
        await sees(page, "1 task cannot be done. 1 task will be late.");
        await sees(page, "sheds ends 20m late.");
        for (const [kind, answers] of REPORTS) {
          await button(page, "Report an event").click();
          await answer(page, { "What happened": kind, ...answers, "Time of the event": "20" });
          // So soon an end is questioned.
          if (kind === "Task is done") await page.getByRole("dialog").getByRole("checkbox").check();
          await button(page, "Report and replan").click();
          await page.getByRole("dialog").waitFor({ state: "detached" });
        }
        await sees(page, "church does not keep its pin.");
      },
      HALF_TYPED,
    );
    const newest = (await server.call("GET", `missions/${id}`)).planSet;
    const { log } = await server.call("GET", `plan-sets/${newest}/file`);
    assert.deepEqual(
      log.flatMap((entry) => entry.events),
      REPORTS.map(([, , event]) => event),
    );
  });

  test("a 'what if' is asked by keyboard alone, and commits nothing", async () => {
    const { id } = await server.planned(harbour);
    await visit(`${server.url}/#mission=${id}`, async (page) => {
      await searchWith(page, { evaluations: 50 });
      // The arrows pass over rows that the browser has not drawn yet.
      const blue = await button(page, "Blue").elementHandle();
      await page.waitForFunction((row) => row.checkVisibility({ contentVisibilityAuto: true }), blue);
      await tab(page, "Timeline").focus();
      for (const key of ["Tab", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
      await sees(page.locator(".inspector:focus"), "Blue");
      for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
      await page.getByRole("dialog", { name: "Blue: team is down" }).waitFor();
      await page.keyboard.press("Enter");
      await sees(page, "What if? Nothing is committed. At minute 0: Blue is down until further notice.");
      await sees(page.getByRole("row", { name: /^Blue/ }), /sheds|school/);
      assert.equal(await button(page, "Adopt this plan").count(), 0);
    });
    assert.equal((await server.call("GET", `missions/${id}`)).disruptions, 0);
  });
}
