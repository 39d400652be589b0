import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { button, example, folder, inFirefox, link, sees, tab, visit } from "./harness.js";
import { searchWith, settles } from "./steady.js";

const TASK = "<img src=x onerror=alert(1)>";
const TEAM = "</script><img src=y onerror=alert(2)>";

// The day goes by its date once any plan lasts over a week.
const DOWN = new RegExp(`07:20: ${TEAM.replace(/[()]/g, "\\$&")} is down until (Wed|12 Jun) 11:00\\.`);

/** The name must be on the screen as text, and nowhere have become an element. */
async function showsAsText(page, scope, name) {
  await sees(scope, name);
  assert.equal(await page.locator("img").count(), 0);
}

/** The task is selected, so the map keeps its label however crowded it is. */
async function tourViews(page) {
  await page.getByLabel("Find a team or task").selectOption({ label: TASK });
  await showsAsText(page, page.getByLabel("Selection"), TASK);
  const views = {
    Overview: TASK,
    Map: TASK,
    "Task order": TASK,
    Explanation: TEAM,
    "Stress test": TASK,
    Changes: TASK,
    Timeline: TEAM,
  };
  for (const [view, name] of Object.entries(views)) {
    await tab(page, view).click();
    await showsAsText(page, page.getByRole("tabpanel", { name: view }), name);
  }
}

async function checkOrders(page) {
  const own = page.getByRole("article", { name: `Orders for ${TEAM}` });
  await showsAsText(page, own, TEAM);
  await sees(own.getByRole("row", { name: /^07:20 11:00/ }), "Out of service");
  await showsAsText(page, page.getByRole("article"), `Work on ${TASK}`);
  // Playwright can print only in Chromium.
  if (inFirefox) return;
  const sheets = await page.getByRole("article", { name: /^Orders for/ }).count();
  const pdf = await page.pdf({ format: "A4" });
  assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g).length, sheets);
}

export function journey(server) {
  const report = join(folder, "report.html");

  test("a commander goes from an upload through a disruption to printed orders", () =>
    visit(server.url, async (page) => {
      // With this pin and deadline the breakdown cuts the task short and makes it late, whatever the search finds.
      const quake = example();
      const oldTown = quake.tasks.find(({ id }) => id === "Old Town");
      Object.assign(oldTown, { pin: { crew: { urban: ["Drone 1"] }, start: 30 }, due: 660 });
      const mission = JSON.stringify(quake).replaceAll("Old Town", TASK).replaceAll("Drone 1", TEAM);
      await page
        .locator("input[type=file]")
        .setInputFiles({ name: "quake.json", mimeType: "application/json", buffer: Buffer.from(mission) });
      await tab(page, "Tasks").click();
      await settles(() => page.getByLabel(`Due of ${TASK}`).inputValue(), "17:00");

      await searchWith(page, { evaluations: 2000, maxPlans: 12 });
      await button(page, "Find plans").click();
      await page.getByRole("button", { name: /^Balanced/ }).click();
      await button(page, "Adopt this plan").click();
      await sees(page, /Plan \d+ is adopted/);

      await button(page, TEAM).click();
      await button(page, "Team is down").click();
      await page.getByLabel("Time of the event").fill("07:20");
      await page.getByLabel("Down until").fill("11:00");
      await button(page, "Report and replan").click();
      await showsAsText(page, page.getByRole("status"), DOWN);
      await showsAsText(page, page.getByRole("row", { name: "Tell now" }), TEAM);
      await button(page, "Search again").waitFor();

      await page.getByRole("button", { name: /^[^<]*[Ff]astest/ }).click();
      await page.locator("[aria-label='Selected plan'][aria-busy=false] h2", { hasText: /fastest/i }).waitFor();
      await button(page, "Adopt this plan").click();
      await sees(page, /Plan \d+ is adopted/);
      await tab(page, "Timeline").click();
      await tourViews(page);

      await page.reload();
      await page.getByRole("tabpanel", { name: "Timeline" }).waitFor();
      await sees(page.getByLabel("Selection"), TASK);

      await button(page, "Print orders").click();
      await sees(page, /Adopted: .*fastest/i);
      await checkOrders(page);
      for (const download of await page.locator(".downloads a").all()) {
        const response = await page.request.get(server.url + (await download.getAttribute("href")));
        assert.equal(response.status(), 200, response.url());
      }
      const [saved] = await Promise.all([page.waitForEvent("download"), page.getByText("Offline report").click()]);
      await saved.saveAs(report);

      await link(page, "History").click();
      await showsAsText(page, page.getByRole("tabpanel", { name: "Reports" }), TEAM);
      await tab(page, "All that happened").click();
      await showsAsText(page, page.getByRole("tabpanel", { name: "All that happened" }), TEAM);
      await settles(() => page.locator(".history .badge", { hasText: "Adopted" }).count(), 2);
    }));

  test("a search shows its front as it forms, and keeps its plans when it is stopped", () =>
    visit(server.url, async (page) => {
      // Only the button ends these searches.
      await searchWith(page, { timeLimit: 600 });
      await button(page, "Open the example").click();
      await button(page, "Find plans").click();
      await page.locator(".front circle").nth(1).waitFor({ state: "attached" });
      await button(page, "Stop and show the plans").click();
      await button(page, "Search again").click();
      await button(page.getByRole("dialog"), "Search").click();
      await sees(page, "Searching for better plans…");
      await button(page, "Stop").click();
      await button(page, "Search again").waitFor();
      await button(page, "Adopt this plan").click();
      await sees(page, /Plan \d+ is adopted/);
    }));

  test("the report shows the same views from a file, and offers no change", () =>
    visit(pathToFileURL(report).href, async (page) => {
      await sees(page.getByLabel("Selected plan"), /fastest/i);
      await tourViews(page);
      assert.equal(await page.getByRole("button", { name: /Adopt|Hazard|Report/ }).count(), 0);
      await link(page, "Events").click();
      await showsAsText(page, page.getByRole("table"), TEAM);
      await link(page, "Orders").click();
      await checkOrders(page);
    }));
}
