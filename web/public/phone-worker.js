// Lets a team's page be reloaded while the server is out of reach. Browsers run this only over HTTPS.
const PAGE = "/phone";

/** The files that the page needs stay in the browser's own cache, since they never change. */
async function page() {
  const cache = await caches.open(PAGE);
  try {
    const response = await fetch(PAGE, { cache: "no-cache", signal: AbortSignal.timeout(4000) });
    if (!response.ok) throw new Error(response.statusText);
    await cache.put(PAGE, response.clone());
    return response;
  } catch {
    return (await cache.match(PAGE)) ?? Response.error();
  }
}

self.addEventListener("install", (event) => event.waitUntil(page()));
self.addEventListener("fetch", (event) => {
  if (event.request.mode === "navigate") event.respondWith(page());
});
