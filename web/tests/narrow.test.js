import { test } from "node:test";
import { answer, button, example, link, sees, serve, tab, visit } from "./harness.js";
import { HALF_TYPED, searchWith, settles } from "./steady.js";

const server = await serve();

/** In the page: what makes it, or its dialog, scroll sideways, and the controls that are too small for a finger. */
function faults() {
  const name = (element) => element.getAttribute("aria-label") ?? (element.textContent || element.outerHTML);
  const wide = [document.documentElement, ...document.querySelectorAll("dialog, .top-bar nav")].filter(
    (element) => element.scrollWidth > element.clientWidth,
  );
  // Bars and markers are as large as what they stand for, and links as their line of text.
  const small = [...document.querySelectorAll("button, .button, nav a, select, input")]
    .filter((control) => !control.closest(".timeline, .map, .link, [type=range]") && control.checkVisibility())
    .map((control) => control.closest(".check") ?? control)
    .filter((control) => Math.min(control.offsetWidth, control.offsetHeight) < 44);
  return [...wide.map((it) => `Too wide: ${it.tagName}`), ...small.map((it) => `Too small: ${name(it)}`)];
}

/** Waits for what marks the screen as drawn, and then checks it. */
async function fits(page, mark) {
  await mark.first().waitFor();
  await settles(() => page.locator(".empty .spinner, .stale").count(), 0);
  await settles(() => page.evaluate(faults), []);
}

const onPhone = (url, steps) =>
  visit(
    url,
    async (page) => {
      await page.setViewportSize({ width: 390, height: 780 });
      await searchWith(page, { evaluations: 200, maxPlans: 8 });
      await steps(page);
    },
    HALF_TYPED,
  );

test("at 390 px, the start page and the editor fit", async () => {
  await server.call("POST", "missions", { ...example(), name: "Unbroken".repeat(12) });
  await onPhone(server.url, async (page) => {
    await fits(page, page.locator(".missions"));
    await page.getByRole("button", { name: /^Delete/ }).click();
    await fits(page, page.getByRole("dialog"));
    await button(page, "Keep it").click();

    await button(page, "Open the example").click();
    for (const table of ["Teams", "Tasks", "Places", "Settings"]) {
      await tab(page, table).click();
      await fits(page, page.getByRole("tab", { name: table, selected: true }));
    }
  });
});

test("at 390 px, every page, view and dialog of a mission under way fits", async () => {
  const { id } = await server.planned(example());
  await onPhone(`${server.url}/#mission=${id}`, async (page) => {
    await button(page, "Adopt this plan").click();
    await fits(page, button(page, "Print orders"));

    await page.getByLabel("Find a team or task").selectOption({ label: "Drone 1" });
    await fits(page, page.getByLabel("Selection"));
    await button(page, "Team is down").click();
    await answer(page, { "Time of the event": "07:20" });
    await fits(page, page.getByRole("dialog").getByText(/07:20/));
    await button(page, "Report and replan").click();
    await sees(page.getByRole("tabpanel", { name: "Changes" }), "What changes for whom");

    await button(page, "Search again").click();
    await fits(page, page.getByRole("dialog"));
    await page.keyboard.press("Escape");

    for (const view of await page.getByRole("tablist", { name: "Views" }).getByRole("tab").allTextContents()) {
      await tab(page, view).click();
      await fits(page, page.getByRole("tabpanel", { name: view }));
    }

    await button(page, "Report an event").click();
    for (const kind of ["New task", "New team", "Road closed or slower"]) {
      await answer(page, { "What happened": kind });
      await fits(page, page.getByRole("dialog"));
    }
    await page.keyboard.press("Escape");

    // Whatever pages the bar has, so that a new one is checked too.
    const bar = page.getByRole("navigation", { name: "Pages" });
    for (const name of await bar.getByRole("link").allTextContents()) {
      await link(bar, name).click();
      await bar.locator("[aria-current]", { hasText: name }).waitFor();
      await fits(page, page.locator("main"));
    }

    await link(page, "History").click();
    await button(page, "Withdraw").click();
    await fits(page, page.getByRole("dialog"));
    await button(page, "Withdraw it").click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await tab(page, "All that happened").click();
    await fits(page, page.getByRole("tabpanel", { name: "All that happened" }).locator("s"));

    await link(page, "Now").click();
    await page.locator(".mission-clock").click();
    await fits(page, page.getByRole("dialog"));
    await answer(page, { "Start at": "12:00" });
    await button(page.getByRole("dialog"), "Start an exercise").click();
    await sees(page.locator(".mission-clock"), "Exercise");
    await page.keyboard.press("Escape");
    await fits(page, page.locator(".checklist"));
    await link(page, "Situation report").click();
    await fits(page, page.locator(".situation article"));
  });
});

test("at 390 px, a team's own page fits", async () => {
  const { id, planSet } = await server.planned(example());
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  await server.call("PUT", `missions/${id}/clock`, { at: "08:00", speed: 0 });
  const { links } = await server.call("POST", `missions/${id}/links`);
  await onPhone(`${server.url}/phone#${links.find(({ team }) => team === "Drone 1").key}`, async (page) => {
    await fits(page, button(page, "Team down"));
    await button(page, "Team down").click();
    await fits(page, page.getByRole("dialog"));
  });
});
