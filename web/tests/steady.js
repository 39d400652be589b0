import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";

/** Reads until the page has caught up with what is expected. A read right after a click may see the page before it. */
export async function settles(read, expected) {
  const deadline = Date.now() + 20_000;
  while (Date.now() < deadline) {
    if (isDeepStrictEqual(await read(), expected)) return;
    await setTimeout(50);
  }
  assert.deepEqual(await read(), expected);
}

/** Gives every search that the page starts these options. By count, it finds the same plans on any machine. */
export const searchWith = (page, search) =>
  page.route(/\/(solves|disruptions|what-ifs|withdrawal)$/, (route) => {
    const request = route.request();
    const added = request.url().endsWith("solves") ? search : { search };
    return route.continue({ postData: JSON.stringify({ ...request.postDataJSON(), ...added }) });
  });

/** On a slow machine, a report's form is read back while it is half filled in, and the server may refuse that. */
export const HALF_TYPED = /status of 400/;
