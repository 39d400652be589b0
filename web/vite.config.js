import { writeFileSync } from "node:fs";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { licenses } from "./licenses.js";

// Console.targets puts this file beside the program.
const writeLicences = { name: "write-licences", writeBundle: () => writeFileSync("dist/licenses.txt", licenses()) };

// A report is passed on by itself, so it carries the licences.
const inlineLicences = {
  name: "inline-licences",
  transformIndexHtml: (html) => `${html}<!--\n${licenses().replace(/--!?>/g, "->")}-->\n`,
};

const app = {
  plugins: [writeLicences],
  // The server's content security policy allows nothing inline.
  build: {
    outDir: "dist/console",
    assetsInlineLimit: 0,
    rolldownOptions: { input: ["index.html", "phone.html"] },
  },
};

const report = {
  plugins: [viteSingleFile(), inlineLicences],
  publicDir: false,
  build: { outDir: "dist/report", modulePreload: false, rolldownOptions: { input: "report.html" } },
};

export default defineConfig(({ mode }) => (mode === "report" ? report : app));
