import { join } from "node:path";
import { test } from "node:test";
import { button, root, sees, serve, visit } from "./harness.js";

const server = await serve();

test("a GeoPackage with several layers asks which is meant", () =>
  visit(server.url, async (page) => {
    await page.locator("input[type=file]").setInputFiles(join(root, "tests/Regroup.Tests/Gis/Files/polder.gpkg"));
    await button(page.getByRole("dialog", { name: "Which layer of polder.gpkg?" }), "plots").click();
    await sees(page, /Converted from 'ETRS89 \/ UTM zone 32N'/);
  }));
