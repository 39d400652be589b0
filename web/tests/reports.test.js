import assert from "node:assert/strict";
import { test } from "node:test";
import { harbour } from "./events.js";
import { answer, button, example, link, sees, serve, tab, visit } from "./harness.js";
import { HALF_TYPED, searchWith, settles } from "./steady.js";

const server = await serve();
const search = { evaluations: 50 };

/** The harbour with a clock. Its first two tasks last from 07:10 to 08:10, and the next two until 08:40. */
const port = { ...harbour, start: "2030-03-04T07:00:00+01:00", tasks: harbour.tasks.slice(0, 4) };

async function underWay(mission, label = "balanced") {
  const { id, planSet } = await server.planned(mission);
  const { plans } = await server.call("GET", `plan-sets/${planSet}`);
  const plan = plans.find(({ labels }) => labels.includes(label)).id;
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan });
  return id;
}

async function inForce(id) {
  const { choice, planSet } = await server.call("GET", `missions/${id}`);
  const set = await server.call("GET", `plan-sets/${choice?.planSet ?? planSet}`);
  return server.call("GET", `plan-sets/${set.id}/plans/${choice?.plan ?? set.recommended}`);
}

const post = (id, at, ...events) => server.call("POST", `missions/${id}/disruptions`, { at, events, search });
const minutes = async (id) => (await server.call("GET", `missions/${id}/reports`)).map(({ at }) => at);

const atDesk = (id, steps) =>
  visit(
    `${server.url}/#mission=${id}`,
    async (page) => {
      await searchWith(page, search);
      await steps(page);
    },
    HALF_TYPED,
  );

const preview = (page) => page.getByRole("region", { name: "What this report does" });
const receipt = (page) => page.getByRole("region", { name: "Last report" });
const row = (page, number) => page.getByRole("listitem", { name: `Report ${number}` });
const mayCommit = (page) => button(page, "Report and replan").isEnabled();

async function fillIn(page, answers) {
  await button(page, "Report an event").click();
  await answer(page, answers);
}

async function commit(page) {
  await button(page, "Report and replan").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

test("a time before the last report is a late report of the same day", async () => {
  const id = await underWay(example(), "best-quality");
  await atDesk(id, async (page) => {
    await fillIn(page, { Team: "Drone 1", "Time of the event": "07:40" });
    await commit(page);

    await button(page, "Report an event").click();
    await settles(() => page.getByLabel("Time of the event").inputValue(), "07:40");
    await answer(page, { Team: "Drone 2", "Time of the event": "07:20" });
    await sees(preview(page), "Late report");
    await sees(preview(page), /07:20/);
    await sees(preview(page), "Drone 2 is down until further notice.");
    await commit(page);
    await sees(receipt(page), /Report 2 is logged\. At .*07:20: Drone 2/);

    await link(page, "History").click();
    await sees(row(page, 2), "Late report");
    assert.equal(await row(page, 1).getByText("Late report").count(), 0);
  });
  // The example starts at 06:00.
  assert.deepEqual(await minutes(id), [100, 80]);
  assert.equal((await server.call("GET", `missions/${id}`)).now, 100);
});

test("a team that was reported down by mistake is undone, and the plan in force is what it was", async () => {
  const id = await underWay(port);
  const before = await inForce(id);
  await atDesk(id, async (page) => {
    await fillIn(page, { Team: "Red", "Time of the event": "0730" });
    await commit(page);
    assert.notDeepEqual((await inForce(id)).assignments, before.assignments);
    await button(receipt(page), "Undo").click();
    await sees(receipt(page), "Report 1 is withdrawn.");

    await link(page, "History").click();
    await sees(row(page, 1), "Withdrawn");
    await tab(page, "All that happened").click();
    const all = page.getByRole("tabpanel", { name: "All that happened" });
    await sees(all.locator("s"), /07:30: Red is down/);
    await sees(all.locator(".badge"), "Withdrawn");
  });
  assert.deepEqual((await inForce(id)).assignments, before.assignments);
});

test("any report is withdrawn after a question, unless a later one rests on it", async () => {
  const id = await underWay(port);
  await post(id, 20, { type: "task-cancelled", task: "church" });
  await post(id, 25, { type: "task-added", task: { id: "pier", place: "quay", work: { urban: 5 } } });
  await post(id, 30, { type: "hazard", task: "pier", until: 200 });
  await atDesk(id, async (page) => {
    await link(page, "History").click();
    await button(row(page, 2), "Withdraw").click();
    await button(page, "Withdraw it").click();
    await sees(page.getByRole("dialog").getByRole("alert"), /report 3/i);
    await button(page, "Keep it").click();

    await button(row(page, 1), "Withdraw").click();
    await sees(page.getByRole("dialog"), /church/);
    await button(page, "Withdraw it").click();
    await sees(row(page, 1), "Withdrawn");
  });
  const tasks = new Set((await inForce(id)).assignments.map(({ task }) => task));
  assert.deepEqual([...tasks].toSorted(), ["church", "cranes", "pier", "school", "sheds"]);
});

test("a repeat is not sent, and a leap of hours needs a yes", async () => {
  const id = await underWay(port);
  await post(id, 20, { type: "team-down", team: "Red" });
  await atDesk(id, async (page) => {
    await fillIn(page, { Team: "Red" });
    await sees(preview(page), /report 1/i);
    assert.equal(await mayCommit(page), false);
    await page.getByLabel("Time of the event").press("Enter");

    await answer(page, { Team: "Blue", "Time of the event": "19:20" });
    await sees(preview(page), /19:20/);
    const yes = page.getByLabel("Yes, that is right");
    await yes.check();
    await settles(() => mayCommit(page), true);
    // A yes holds for one time only.
    await answer(page, { "Time of the event": "19:30" });
    await sees(preview(page), /19:30/);
    assert.equal(await mayCommit(page), false);
    await yes.check();
    await commit(page);
  });
  assert.deepEqual(await minutes(id), [20, 750]);
});

test("with a clock, a report is for now, and a time from before midnight is yesterday's", async () => {
  const id = await underWay(port);
  await server.call("PUT", `missions/${id}/clock`, { at: "2030-03-05 00:10", speed: 0 });
  await atDesk(id, async (page) => {
    await sees(page, "Exercise, paused");
    await fillIn(page, { Team: "Red" });
    await sees(preview(page), /Tue.*00:10/);
    await answer(page, { "Time of the event": "23:50" });
    await sees(preview(page), /Mon.*23:50/);
    await commit(page);
  });
  // From Monday 07:00. The report counts from its own time, and the plans from the clock's.
  assert.deepEqual(await minutes(id), [1010]);
  assert.equal((await server.call("GET", `missions/${id}`)).now, 1030);
});

test("a report whose answer is lost is not logged twice", async () => {
  const id = await underWay(port);
  await visit(
    `${server.url}/#mission=${id}`,
    async (page) => {
      await page.route("**/disruptions", async (route) => {
        await route.fetch({ postData: { ...route.request().postDataJSON(), search } });
        await route.abort();
      });
      await fillIn(page, { Team: "Red", "Time of the event": "07:30" });
      await button(page, "Report and replan").click();
      await sees(preview(page), "There is nothing to send.");
    },
    /net::ERR_FAILED/,
  );
  assert.deepEqual(await minutes(id), [30]);
});

test("a late report reopens a task that was only assumed to be done", async () => {
  const id = await underWay(port);
  await post(id, 80, { type: "road-changed", from: "quay", to: "hill", minutes: 15 });
  await atDesk(id, async (page) => {
    await fillIn(page, { "What happened": "Progress", Task: "sheds", "Time of the event": "08:00" });
    await answer(page, { "Or the expected finish": "0900" });
    await commit(page);
  });
  assert.equal((await inForce(id)).assignments.find(({ task }) => task === "sheds").finish, 120);
});

test("a plan set that is dropped on the start page opens with its log", async () => {
  const { planSet } = await post(await underWay(port), 20, { type: "team-down", team: "Red" });
  const file = JSON.stringify(await server.call("GET", `plan-sets/${planSet.id}/file`));
  await visit(server.url, async (page) => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([text], "port.plans.json"));
      return dropped;
    }, file);
    await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
    await sees(page.getByRole("group", { name: "Labelled plans" }), "Least change");
    await link(page, "History").click();
    await sees(row(page, 1), /07:20: Red is down until further notice/);
  });
});
