import assert from "node:assert/strict";
import { test } from "node:test";
import { button, example, sees, tab, type, visit } from "./harness.js";

const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

export function editing(server) {
  test("faults point at their row, in a file and in the editor, and edits are saved", () =>
    visit(
      server.url,
      async (page) => {
        await page
          .locator("input[type=file]")
          .setInputFiles([
            csv("teams.csv", "Team,Skill,Rate\nRed,urban,2\nBlue,urban,quick\n"),
            csv("tasks.csv", "Task,Skill,Work\nA,urban,60\n"),
          ]);
        await sees(page.getByRole("alert"), /teams\.csv.*3/);

        await button(page, "Open the example").click();
        await type(page, "Rests of Drone 2", "12:00-12:45; 2030-06-13 06:00 to 2030-06-13 07:00");
        await tab(page, "Tasks").click();
        await type(page, "Task of Old Town", "Centre, north");
        await type(page, "After of Rum", "Wilten, Centre, north");
        await type(page, "Pinned crew of Pradl", "urban: Drone 1, Drone 2");
        await type(page, "Work (urban) of Wilten", "-5");
        await button(page, "Save").click();
        await button(page, "Tasks, row 2 (Wilten), Work (urban)").click();
        await page.locator("[aria-invalid=true]:focus").fill("12,5");
        await button(page, "Save").click();
        await button(page, "Find plans").waitFor();

        const id = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("mission");
        const { given } = await server.call("GET", `missions/${id}`);
        const task = (name) => given.tasks.find(({ id }) => id === name);
        assert.deepEqual(given.teams[2].rests, [
          { from: 360, until: 405 },
          { from: 1440, until: 1500 },
        ]);
        assert.deepEqual(task("Hötting").after, ["Centre, north"]);
        assert.deepEqual(task("Rum").after, ["Wilten", "Centre, north"]);
        assert.deepEqual(task("Pradl").pin, { crew: { urban: ["Drone 1", "Drone 2"] } });
        assert.deepEqual(task("Wilten").work, { urban: 12.5 });
        assert.deepEqual(task("Hall"), example().tasks[4]);
      },
      /status of 400/,
    ));
}
