import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { inFirefox } from "./harness.js";

const SEARCHES = /\/(solves|disruptions|what-ifs|withdrawal)$/;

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
  inFirefox
    ? searchWithoutRoute(page, search)
    : page.route(SEARCHES, (route) => {
        const request = route.request();
        const added = request.url().endsWith("solves") ? search : { search };
        return route.continue({ postData: JSON.stringify({ ...request.postDataJSON(), ...added }) });
      });

/** In Firefox a route cannot read a request's body, so the page itself adds the options, until it is reloaded. */
const searchWithoutRoute = (page, options) =>
  page.evaluate(
    ([searches, search]) => {
      const send = window.fetch;
      window.fetch = (url, request) => {
        if (!searches.test(url)) return send(url, request);
        const added = url.endsWith("solves") ? search : { search };
        return send(url, { ...request, body: JSON.stringify({ ...JSON.parse(request.body), ...added }) });
      };
    },
    [SEARCHES, options],
  );

/** On a slow machine, a report's form is read back while it is half filled in, and the server may refuse that. */
export const HALF_TYPED = /status of 400/;
