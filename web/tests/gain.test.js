import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, sees, serve, tab, visit } from "./harness.js";
import { settles } from "./steady.js";

const server = await serve();

/** Two drones do 40 buildings each in 40 minutes, three times over. The urgent block comes first. */
const { id, planSet } = await server.planned({
  start: "2030-06-12T06:00:00+02:00",
  workUnit: "buildings",
  objectives: ["wait"],
  teams: [
    { id: "Drone 1", skills: { search: { rate: 1 } } },
    { id: "Drone 2", skills: { search: { rate: 1 } } },
    { id: "<b>Diver</b>", skills: { diving: { rate: 1 } } },
  ],
  tasks: [5, 1, 1, 1, 1, 1].map((priority, i) => ({ id: `Block ${i}`, work: { search: 40 }, maxTeams: 1, priority })),
});

const cells = (page, region) => () => page.getByRole("region", { name: region }).getByRole("cell").allTextContents();

async function showsCurves(page) {
  await tab(page, "Gain").click();
  await sees(page, "half of the 240 buildings by 07:00, nine in ten by 07:48 and all by 08:00");
  await page.getByRole("img", { name: "Buildings covered over time" }).waitFor();
  await page.getByLabel("Measure").selectOption("Priority");
  // The first 40 minutes cover 6 of 10, and each 40 after them 2 more.
  await settles(cells(page, "Coverage"), ["06:34", "07:40", "08:00"]);
}

test("the console shows what is covered by when, and what one more team would bring", () =>
  visit(`${server.url}/#mission=${id}`, async (page) => {
    await showsCurves(page);
    // The mean wait falls from (6 × 40 + 2 × 80 + 2 × 120) / 10 to (7 × 40 + 3 × 80) / 10.
    await settles(cells(page, "One more team"), ["−12m", "−40m", "No gain. No work that is left needs its skills."]);
    await sees(page, "<b>Diver</b>");
  }));

test("the report has the curves too", async () => {
  const file = join(folder, "gain.html");
  const report = await fetch(`${server.url}/api/plan-sets/${planSet}/plans/1/export?format=html`);
  writeFileSync(file, await report.text());
  await visit(pathToFileURL(file).href, showsCurves);
});
