import assert from "node:assert/strict";
import { test } from "node:test";
import { harbour } from "./events.js";
import { button, sees, serve, visit } from "./harness.js";

export function mishaps(server) {
  test("a choice from plans that another system has outdated is refused kindly", async () => {
    const { id, planSet } = await server.planned(harbour);
    const disruption = {
      at: 20,
      events: [{ type: "team-down", team: "Red" }],
      following: { planSet, plan: 1 },
      search: { evaluations: 50 },
    };
    await visit(
      `${server.url}/#mission=${id}`,
      async (page) => {
        // The event overtakes the choice on its way.
        await page.route("**/choice", async (route) => {
          await server.call("POST", `missions/${id}/disruptions`, disruption);
          await route.continue();
        });
        await button(page, "Adopt this plan").click();
        await sees(page, "That plan was not adopted.");
        await sees(page, "Red is down until further notice.");
      },
      /status of 409/,
    );
    assert.equal((await server.call("GET", `missions/${id}`)).choice, null);
  });

  test("the console outlives its server, and asks for the token of the next", async () => {
    const { id } = await server.planned(harbour);
    await visit(
      `${server.url}/#mission=${id}`,
      async (page) => {
        await sees(page, "1 task cannot be done.");
        await server.stop();
        await button(page, "Adopt this plan").click();
        await sees(page, "The server does not answer.");
        await sees(page, "No connection to the server.");

        await serve({ url: server.url, data: server.data, flags: ["--token", "a-word-for-the-test"] });
        await page.getByLabel("Token").fill("a-word-for-the-test");
        await page.keyboard.press("Enter");
        await button(page, "Adopt this plan").click();
        await sees(page, "Plan 1 is adopted.");
        assert.doesNotMatch(page.url(), /token/);
      },
      /net::ERR_|status of 401/,
    );
  });
}
