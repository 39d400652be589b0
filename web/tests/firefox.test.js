import { describe } from "node:test";

// The harness starts its browser when it is loaded.
process.env.REGROUP_BROWSER = "firefox";
const { serve } = await import("./harness.js");
const { journey } = await import("./journey.js");

const server = await serve();
describe("in Firefox", () => journey(server));
