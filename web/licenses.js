import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PERMISSIVE = ["Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "MIT", "OFL-1.1"];

const read = (...path) => readFileSync(join(import.meta.dirname, ...path), "utf8").trim();

function section([folder, { version, license }]) {
  const name = folder.split("node_modules/").at(-1);
  if (!PERMISSIVE.includes(license)) throw new Error(`${name} has the licence ${license}, which is not permissive.`);
  const files = readdirSync(join(import.meta.dirname, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (!files.some((file) => /^licen/i.test(file))) throw new Error(`${name} has no licence text.`);
  // Of Vite, only its own few helpers get into a page, and none of the tools that it bundles.
  const texts = files.map((file) => read(folder, file).split("\n# Licenses of bundled dependencies")[0]);
  return `## ${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
}

/** The texts of all that a page may hold. A bundler's own list would miss fonts, and what a package has inlined. */
export const licenses = () =>
  Object.entries(JSON.parse(read("package-lock.json")).packages)
    .filter(([folder, { dev }]) => folder && (!dev || ["node_modules/vite", "node_modules/rolldown"].includes(folder)))
    .map(section)
    .join("\n");
