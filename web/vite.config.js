import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const report = {
  plugins: [viteSingleFile()],
  publicDir: false,
  build: { outDir: "dist/report", modulePreload: false, rolldownOptions: { input: "report.html" } },
};

const app = {
  // The server's content security policy allows nothing inline.
  build: { outDir: "dist/console", assetsInlineLimit: 0, license: { fileName: "licenses.txt" } },
};

export default defineConfig(({ mode }) => (mode === "report" ? report : app));
