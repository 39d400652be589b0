import assert from "node:assert/strict";
import { test } from "node:test";
import { button, link, sees, tab, type, visit } from "./harness.js";

const mission = {
  places: [
    { id: "camp", lat: 47, lon: 11 },
    { id: "dam", lat: 47.1, lon: 11.1 },
    { id: "mast", lat: 0, lon: 0 },
  ],
  travel: { speedKmh: 40 },
  teams: [{ id: "Red", base: "camp", skills: { dig: { rate: 1 } } }],
  tasks: ["dam", "mast"].map((place) => ({ id: `${place} job`, place, work: { dig: 30 } })),
};

export function positions(server) {
  test("a stray site is warned of above the plans, and mended as people type positions", async () => {
    const { id } = await server.planned(mission);
    await visit(`${server.url}/#mission=${id}`, async (page) => {
      await sees(page, "lies far from all the rest");
      await link(page, "Mission").click();
      await tab(page, "Places").click();
      await type(page, "Latitude of mast", "47°15'N");
      await type(page, "Longitude of mast", "11,250");
      await button(page, "Save").click();
      await page.getByText("lies far from all the rest").waitFor({ state: "detached" });

      const { given } = await server.call("GET", `missions/${id}`);
      assert.deepEqual(given.places[2], { id: "mast", lat: 47.25, lon: 11.25 });
    });
  });
}
