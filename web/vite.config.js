import { appendFileSync, readFileSync } from "node:fs";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const LICENCES = "dist/console/licenses.txt";

// Vite lists the licences of code alone.
const typefaceLicence = {
  name: "typeface-licence",
  writeBundle: () =>
    appendFileSync(LICENCES, `\n## Inter\n\n${readFileSync("node_modules/@fontsource-variable/inter/LICENSE")}`),
};

// A report is passed on by itself, so it carries the licences of the console, which is built first.
const inlineLicences = {
  name: "inline-licences",
  transformIndexHtml: (html) => `${html}<!--\n${readFileSync(LICENCES, "utf8").replace(/-{2,}/g, "-")}\n-->\n`,
};

const app = {
  plugins: [typefaceLicence],
  // The server's content security policy allows nothing inline.
  build: {
    outDir: "dist/console",
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
    rolldownOptions: { input: ["index.html", "phone.html"] },
  },
};

const report = {
  plugins: [viteSingleFile(), inlineLicences],
  publicDir: false,
  build: { outDir: "dist/report", modulePreload: false, rolldownOptions: { input: "report.html" } },
};

export default defineConfig(({ mode }) => (mode === "report" ? report : app));
