import { useEffect, useState } from "preact/hooks";
import { call, missionPath } from "../api/client";
import type { components } from "../api/generated/schema";
import { useLoad } from "../ui/hooks";
import { keep, kept } from "../ui/storage";

type LinksView = components["schemas"]["LinksView"];

const ADDRESS = "regroup.address";

const pathOf = (mission: string) => `${missionPath(mission)}/links`;

/** Every sheet of a page asks at once, and one request serves them all. */
const asked = new Map<string, Promise<LinksView>>();
function issue(mission: string) {
  const request = asked.get(mission) ?? call<LinksView>("POST", pathOf(mission)).finally(() => asked.delete(mission));
  asked.set(mission, request);
  return request;
}

const isLoopback = (host: string) => /^(localhost|127\.[\d.]+|\[::1\])$/.test(host);

/** The teams' links. A report that was saved as a file has no mission's id, and so no links. */
export function useLinks(mission: string | undefined, version?: string) {
  const load = useLoad(() => (mission ? issue(mission) : undefined), [mission, version]);
  const [chosen, choose] = useState(() => kept<string>(ADDRESS));
  useEffect(() => void (chosen && keep(ADDRESS, chosen)), [chosen]);

  // The address of this page is known to work from elsewhere, and it is the one that a certificate names.
  const own = isLoopback(location.hostname) ? [] : [location.origin];
  const addresses = [...new Set([...own, ...(load.value?.addresses ?? [])])];
  const address = addresses.find((each) => each === chosen) ?? addresses[0];

  async function change(method: string, team: string) {
    await call(method, `${pathOf(mission!)}?${new URLSearchParams({ team })}`);
    await load.reload();
  }
  return {
    load,
    addresses,
    /** Undefined if no phone can reach the server. */
    address,
    choose,
    /** The key comes after the #, which a browser sends to nobody. */
    urlOf: (key: string) => `${address ?? location.origin}/phone#${key}`,
    renew: (team: string) => change("PUT", team),
    revoke: (team: string) => change("DELETE", team),
  };
}
