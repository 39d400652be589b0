import { useEffect, useState } from "preact/hooks";

/** The user's place. It lives in the address, so that it survives a reload and can be shared. */
export type Route = Partial<
  Record<"mission" | "page" | "whatIf" | "set" | "plan" | "view" | "task" | "team" | "day" | "table", string>
>;

const current = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export function href(route: Route) {
  return `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value !== undefined))}`;
}

/** Goes to another page. */
export function go(route: Route) {
  location.hash = href(route);
}

/** Changes the place within a page, which the Back button then skips. */
export function adjust(change: Route) {
  history.replaceState(null, "", href({ ...current(), ...change }));
  dispatchEvent(new Event("hashchange"));
}

export function useRoute() {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    const update = () => setRoute(current());
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return route;
}
