import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { button, link, POST, sees, serve, visit } from "./harness.js";
import { network } from "./network.js";

const token = "the-commander-s-token";
const server = await serve({ token });
const PHONE = { viewport: { width: 390, height: 750 }, isMobile: true, hasTouch: true };
const OUTAGES = /net::ERR_|status of 40[013]|fetching the script/;

/** Dogs search the mill from 06:10 to 07:10 and the weir from 07:30. Pumps drain the cellar from 06:30 to 08:10. */
async function flood() {
  const team = (id, skill, rate) => ({ id, base: "depot", skills: { [skill]: { rate, cost: 1, quality: 1 } } });
  const { id, planSet } = await server.planned({
    format: "regroup.mission/1",
    start: "2030-06-12T06:00:00+02:00",
    places: [{ id: "depot" }, { id: "mill", lat: 47.2685, lon: 11.3933 }, { id: "weir" }],
    travel: {
      minutes: [
        [0, 10, 30],
        [10, 0, 20],
        [30, 20, 0],
      ],
    },
    teams: [team("Dogs", "search", 2), team("Pumps", "drain", 1)],
    tasks: [
      { id: "Mill", place: "mill", work: { search: 120 }, instructions: "Keep off the <b>wheel</b>." },
      { id: "Weir", place: "weir", work: { search: 60 }, after: ["Mill"] },
      { id: "Cellar", place: "weir", work: { drain: 100 } },
    ],
  });
  await server.call("PUT", `missions/${id}/choice`, { planSet, plan: 1 });
  const setClock = (at) => server.call("PUT", `missions/${id}/clock`, { at, speed: 0 });
  await setClock("06:10");
  return { id, setClock, reports: () => server.call("GET", `missions/${id}/reports`) };
}

/** Reads a team's code off the commander's screen, as a camera would. */
async function scan(desk, team) {
  await button(desk.getByRole("listitem", { name: team }), "Show code").click();
  const picture = await desk.getByRole("img", { name: `QR code of the page for ${team}` }).screenshot();
  const { pixels, width, height } = await desk.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      return { pixels: data, width: image.width, height: image.height };
    },
    [...picture],
  );
  await button(desk.getByRole("dialog"), "Close").click();
  return new URL(jsQR(pixels, width, height).data);
}

async function say(phone, name, answer) {
  await button(phone, name).tap();
  await button(phone.getByRole("dialog"), answer).tap();
}

/** The notice of this pushes the buttons down, and a tap at that moment would miss. */
async function loseReach(phone, radio) {
  radio.cut();
  await sees(phone, "Keep this page open.");
}

const showsJob = (phone, name) => phone.getByRole("region", { name: "Job" }).getByRole("heading", { name }).waitFor();

test("a commander and two phones, one of which loses the network and reloads", async () => {
  const { id, setClock, reports } = await flood();
  const radio = await network(server);
  const home = `http://${POST}:${new URL(server.url).port}`;

  async function outOfReach(dogs, url) {
    await showsJob(dogs, "Mill");
    await sees(dogs, "Keep off the <b>wheel</b>.");
    await sees(dogs.getByRole("alert"), "Next: Mill (search) at 06:10");
    await button(dogs, "Got it").tap();
    await say(dogs, "Arrived", "Yes, just now");
    await sees(dogs, "Mill: arrived ✓ Sent, for 06:10");
    await setClock("06:55");
    await sees(dogs, "Up to date, 06:55");

    await loseReach(dogs, radio);
    await say(dogs, "Done", "Yes, just now");
    await showsJob(dogs, "Weir");
    await say(dogs, "Team down", "1 h");
    await sees(dogs, "2 reports will be sent later");

    // Over plain HTTP a reload needs the server, but the link opens from the browser's cache.
    await assert.rejects(dogs.reload(), /net::ERR_/);
    await dogs.waitForFunction(() => location.protocol === "chrome-error:");
    await dogs.goto("about:blank");
    await dogs.goto(url);
    await sees(dogs, "Old orders, from 06:55. 2 reports will be sent later");
    await showsJob(dogs, "Weir");
  }

  async function day(desk, dogs, pumps) {
    await outOfReach(dogs, dogs.url());

    await setClock("07:20");
    await sees(pumps, "Up to date, 07:20");
    await say(pumps, "How far along", "40%");
    await sees(pumps, "06:30 to 08:20");
    await link(desk, "History").click();
    await sees(desk.getByRole("main"), "Cellar is 40% done");

    await radio.loseAnAnswer();
    radio.mend();
    await sees(dogs, "Down for 1 h ✓ Sent, for 06:55");
    await sees(dogs, "08:15 to 08:45");
    await sees(desk.getByRole("main"), "06:55: Dogs reports: down for 60 min.");
    assert.deepEqual(
      (await reports()).map(({ team, at }) => `${team} ${at}`),
      ["Dogs 10", "Pumps 80", "Dogs 55", "Dogs 55"],
    );

    await link(desk, "Phones").click();
    await button(desk.getByRole("listitem", { name: "Pumps" }), "Revoke").click();
    await button(desk, "Revoke the link").click();
    await sees(pumps, "This link is revoked");
    await pumps.getByRole("region", { name: "Job" }).waitFor({ state: "detached" });
    await dogs.reload();
    await sees(dogs, "Up to date, 07:20");
  }

  await visit(`${home}/?token=${token}#mission=${id}&page=phones`, async (desk) => {
    const [first, second] = [await scan(desk, "Dogs"), await scan(desk, "Pumps")];
    assert.equal(first.origin, home);
    first.port = radio.port;
    const withPhone = (url, steps) => visit(url.href, steps, OUTAGES, PHONE);
    await withPhone(first, (dogs) => withPhone(second, (pumps) => day(desk, dogs, pumps)));
  });
});

test("a phone's wrong clock does no harm, a refusal is shown, and a secure page reloads out of reach", async () => {
  const { id, setClock, reports } = await flood();
  const radio = await network(server);
  const { links } = await server.call("POST", `missions/${id}/links`);

  // Browsers hold 127.0.0.1 to be as safe as HTTPS.
  await visit(
    `http://127.0.0.1:${radio.port}/phone#${links[0].key}`,
    async (dogs) => {
      await dogs.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
      await dogs.addInitScript(() => {
        const now = Date.now;
        Date.now = () => now() + 5 * 3_600_000;
      });
      await dogs.reload();
      await setClock("06:20");
      await sees(dogs, "Up to date, 06:20");

      await loseReach(dogs, radio);
      await say(dogs, "Arrived", "Yes, just now");
      await sees(dogs, "1 report will be sent later");
      await say(dogs, "Delayed", "+30 min");
      await dogs.reload();
      await sees(dogs, "2 reports will be sent later");
      const events = [{ type: "team-moved", team: "Dogs", place: "depot" }];
      await server.call("POST", `missions/${id}/disruptions`, { at: "06:20", events });
      await setClock("06:50");
      radio.mend();

      await sees(dogs.getByRole("alert").filter({ hasText: "Not accepted" }), "clashes with report 1");
      await sees(dogs, "takes 30 min longer ✓ Sent, for 06:20");
      assert.equal((await reports()).length, 2);
    },
    OUTAGES,
    PHONE,
  );
  await visit(`${server.url}/?token=${token}#mission=${id}&page=history&view=reports`, (desk) =>
    sees(desk, "arrived for Mill. This was not applied"),
  );
});
