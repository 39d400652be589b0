import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { answer, button, sees, serve, tab, type, visit } from "./harness.js";
import { settles } from "./steady.js";

const LAST_ZOOM = 9;
const CREDIT = "© <b>Land survey</b>";

const tiles = createServer((request, response) => {
  const [z, x, y] = request.url.match(/\d+/g).map(Number);
  if (z > LAST_ZOOM) return void response.writeHead(404).end();
  response.writeHead(200, { "Content-Type": "image/svg+xml" });
  response.end(`<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
    <circle cx="128" cy="128" r="128" fill="#cdb"/><text x="90" y="128">${z} ${x} ${y}</text></svg>`);
}).listen(0, "127.0.0.1");
await once(tiles, "listening");
after(() => tiles.close().closeAllConnections());
const tileServer = `http://127.0.0.1:${tiles.address().port}/`;
const server = await serve({ flags: ["--tiles", `${tileServer}{z}/{x}/{-y}{r}.svg`, "--tiles-attribution", CREDIT] });

const mission = {
  start: "2030-03-04 07:00",
  timeZone: "Europe/Vienna",
  places: [
    { id: "Camp", lat: 47.2, lon: 11.4 },
    { id: "Mill", lat: 47.25, lon: 11.5 },
  ],
  travel: { speedKmh: 30 },
  teams: [
    {
      id: "Red",
      base: "Camp",
      shifts: "07:00-19:00",
      rests: [{ from: 300, until: 330 }],
      skills: { dig: { rate: 1 } },
    },
  ],
  tasks: [{ id: "Weir", place: "Mill", work: { dig: 90 }, notBefore: 60, due: 480 }],
};
const pageOf = (id, page) => `${server.url}/#mission=${id}&page=${page}`;

/** The start, and then the minutes of the shift, the lunch and the due time. */
async function afterEditing(field, text, stay) {
  const { id } = await server.call("POST", "missions", mission);
  await visit(pageOf(id, "mission"), async (page) => {
    await tab(page, "Settings").click();
    await type(page, field, text);
    await page.getByLabel(stay ? "They stay" : "They move").check();
    await button(page, "Save").click();
    await button(page, "Find plans").waitFor();
  });
  const { start, teams, tasks } = (await server.call("GET", `missions/${id}`)).given;
  return [start, (teams[0].shifts[0].from + 1440) % 1440, teams[0].rests[0].from, tasks[0].due];
}

test("under another start or zone, times stay by the clock or move, as the user answers", async () => {
  assert.deepEqual(await afterEditing("Start", "8.7.2030 5:00", true), ["2030-07-08T05:00:00+02:00", 120, 420, 600]);
  assert.deepEqual(await afterEditing("Start", "09:00", true), ["2030-03-04T09:00:00+01:00", 1320, 180, 360]);
  assert.deepEqual(await afterEditing("Start", "05:00", false), ["2030-03-04T05:00:00+01:00", 0, 300, 480]);
  assert.deepEqual(await afterEditing("Time zone", "Asia/Tokyo", true), ["2030-03-04T07:00:00+09:00", 0, 300, 480]);
  assert.deepEqual(await afterEditing("Time zone", "Asia/Tokyo", false), ["2030-03-04T07:00:00+01:00", 0, 300, 480]);
});

test("tiles are credited in plain text, and scaled up past the server's last zoom", async () => {
  const { id } = await server.planned(mission);
  await visit(
    pageOf(id, "plans"),
    async (page) => {
      // The tiles must come even if the server tells of them after the plan is drawn.
      let release;
      const drawn = new Promise((resolve) => (release = resolve));
      await page.route("**/api/server", (route) => drawn.then(() => route.continue()));
      await page.reload();
      await page.getByRole("group", { name: "Map" }).waitFor();
      release();
      await sees(page, CREDIT);
      // Camp lies in column 272 and row 179 of 512, which is row 332 from the south.
      const tile = page.locator(`img.leaflet-tile-loaded[src$="/${LAST_ZOOM}/272/332.svg"]`).first();
      assert.ok(await tile.evaluate((image) => image.width > image.naturalWidth));
    },
    /status of 404/,
    undefined,
    [tileServer],
  );
});

test("a fault in a dialog names its field by its label", async () => {
  const { id, planSet } = await server.planned(mission);
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  await visit(
    pageOf(id, "mission"),
    async (page) => {
      const names = (...labels) =>
        settles(
          () => page.locator("dialog .faults b").allTextContents(),
          labels.map((label) => `${label}: `),
        );
      await button(page, "Report a change").click();
      await answer(page, { Team: "Red", "Down until": "soon" });
      await names("Down until");
      await answer(page, {
        "What happened": "New team",
        Name: "Blue",
        "Rate: dig": "1",
        "Available from": "later",
        Shift: "days",
      });
      await names("Available from", "Shift");
      await answer(page, { "What happened": "New task", Name: "Weir", "Work: dig": "5" });
      await names("Name");
      await answer(page, { Name: "Ford", "Work: dig": "1e30" });
      await names("Work: dig");
      await answer(page, { "Work: dig": "5", "Time of the event": "noonish" });
      await names("Time of the event");
      await button(page, "Close").click();

      await page.getByTitle("Set the clock").click();
      await answer(page, { "Start at": "dawn" });
      await button(page, "Start an exercise").click();
      await names("Start at");
    },
    /status of 400/,
  );
});
