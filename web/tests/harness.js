import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import { chromium } from "playwright-core";

export const root = join(import.meta.dirname, "../..");
export const folder = mkdtempSync(join(tmpdir(), "regroup-console-"));
export const example = () => JSON.parse(readFileSync(join(root, "examples/earthquake.json"), "utf8"));

const program =
  process.env.REGROUP ??
  ["Release", "Debug"]
    .map((configuration) => join(root, "src/Regroup.Cli/bin", configuration, "net10.0/regroup"))
    .filter(existsSync)
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
assert.ok(program, "Run 'dotnet build' first, or set REGROUP to the program.");

function installed(variable, ...names) {
  const path =
    process.env[variable] ??
    names.flatMap((name) => process.env.PATH.split(delimiter).map((place) => join(place, name))).find(existsSync);
  assert.ok(path, `Install ${names[0]}, or set ${variable} to the browser.`);
  return path;
}

/** A name for this computer that Chromium treats as it does another's: without what needs HTTPS. */
export const POST = "post.test";

export const inFirefox = process.env.REGROUP_BROWSER === "firefox";

const browser = await (inFirefox
  ? // This channel drives an ordinary Firefox over WebDriver BiDi. Playwright 1.66 sends a command that the ESR lacks.
    (await import("playwright-for-firefox")).firefox.launch({
      channel: "moz-firefox",
      executablePath: installed("FIREFOX", "firefox", "firefox-esr"),
      firefoxUserPrefs: { "network.proxy.type": 0 },
    })
  : chromium.launch({
      executablePath: installed("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
      args: ["--disable-gpu", "--disable-quic", "--no-proxy-server", `--host-resolver-rules=MAP ${POST} 127.0.0.1`],
    }));
const servers = [];
after(async () => {
  await Promise.all([browser.close(), ...servers.map((server) => server.stop())]);
  rmSync(folder, { recursive: true });
});

/** Starts `regroup serve`, by default on a free port and with new data. */
export async function serve({
  url = "http://127.0.0.1:0",
  data = mkdtempSync(join(folder, "data-")),
  flags = [],
  token,
} = {}) {
  const child = spawn(
    program,
    ["serve", "--urls", url, "--data", data, ...flags, ...(token ? ["--token", token] : [])],
    {
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  const exited = once(child, "exit");
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  const server = {
    data,
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
    async call(method, path, body) {
      const response = await fetch(`${server.url}/api/${path}`, { method, headers, body: JSON.stringify(body) });
      assert.ok(response.ok, await response.clone().text());
      return response.json();
    },
    /** A mission with plans, as another system would leave it. */
    async planned(mission) {
      const { id } = await server.call("POST", "missions", mission);
      const job = await server.call("POST", `missions/${id}/solves`, { evaluations: 500, maxPlans: 8 });
      await (await fetch(`${server.url}/api/jobs/${job.id}/stream`, { headers })).text();
      return server.call("GET", `missions/${id}`);
    },
  };
  servers.push(server);
  for await (const line of createInterface(child.stdout)) {
    server.url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (server.url) return server;
  }
  throw new Error("The server did not start.");
}

/**
 * Runs the steps on a new page. They fail if it logs an error, opens an alert or asks for anything from elsewhere.
 * @param expected The failed requests that the steps provoke, which the browser logs as errors.
 * @param device Playwright's options for the page, such as a phone's screen.
 * @param elsewhere Other addresses that the page may ask, such as the test's own tile server.
 */
export async function visit(url, steps, expected, device, elsewhere = []) {
  // A zone far from the example's shows that times go by the mission's clock.
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, timezoneId: "America/Lima", ...device });
  page.setDefaultTimeout(20_000);
  const faults = [];
  const home = url.startsWith("file:") ? url : `${new URL(url).origin}/`;
  page.on("console", (message) => {
    if (message.type() === "error" && !expected?.test(message.text())) faults.push(message.text());
  });
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) =>
    dialog.type() === "beforeunload" ? dialog.accept() : faults.push(`Dialog: ${dialog.message()}`) && dialog.dismiss(),
  );
  page.on("request", (request) => {
    if (![home, "data:", ...elsewhere].some((start) => request.url().startsWith(start)))
      faults.push(`Request: ${request.url()}`);
  });
  try {
    await page.goto(url);
    await steps(page);
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const tab = (page, name) => page.getByRole("tab", { name });
export const sees = (scope, text) => scope.getByText(text).first().waitFor();

/** Fills in the open dialog, by the labels of its fields. */
export async function answer(page, answers) {
  for (const [label, value] of Object.entries(answers)) {
    const field = page.locator(`dialog label:has(> span:text-is("${label}")) > :is(input, select)`);
    await ((await field.evaluate((element) => element.tagName)) === "SELECT"
      ? field.selectOption(value)
      : field.fill(value));
  }
}

/** Types into a cell of the editor, and leaves it. */
export async function type(page, cell, text) {
  await page.getByLabel(cell, { exact: true }).fill(text);
  await page.keyboard.press("Tab");
}
