import { render } from "preact";
import { api } from "./api/client";
import { statusOf } from "./api/refusal";
import { Home } from "./console/Home";
import { MissionScreen } from "./console/MissionScreen";
import { TokenPrompt } from "./console/TokenPrompt";
import { usePulse } from "./console/usePulse";
import { ReceiptNotice } from "./events/Receipt";
import { SectorsScreen } from "./sectors/SectorsScreen";
import "./styles/all.css";
import "./styles/console.css";
import "./styles/roads.css";
import "./sectors/sectors.css";
import { useLoad } from "./ui/hooks";
import { Notice } from "./ui/Notice";
import { useRoute } from "./ui/route";
import { UnderBar } from "./ui/TopBar";

function Console() {
  const route = useRoute();
  const pulse = usePulse();
  const server = useLoad(api.server, [pulse.outages]).value;
  if (statusOf(pulse.error) === 401) return <TokenPrompt />;

  const changed = pulse.missions?.find(({ id }) => id === route.mission)?.changed;
  const tiles = server?.tiles ? { address: server.tiles, attribution: server.tilesAttribution } : undefined;
  return (
    <>
      {route.mission ? (
        <UnderBar.Provider value={<ReceiptNotice mission={route.mission} onChange={pulse.beat} />}>
          <MissionScreen
            key={route.mission}
            id={route.mission}
            route={route}
            tiles={tiles}
            version={`${pulse.outages} ${changed}`}
          />
        </UnderBar.Provider>
      ) : route.page === "sectors" ? (
        <SectorsScreen tiles={tiles} />
      ) : (
        <Home missions={pulse.missions} mostBytes={server?.maxBodyBytes} onChange={pulse.beat} />
      )}
      {pulse.error && (
        <div class="connection">
          <Notice tone="warning">
            <strong>No connection to the server.</strong> What you see may be out of date. All that was confirmed is
            saved, and this page carries on when the server is back.
          </Notice>
        </div>
      )}
    </>
  );
}

// The server has turned a token in the address into a cookie.
if (location.search) history.replaceState(null, "", location.pathname + location.hash);
render(<Console />, document.body.appendChild(document.createElement("div")));
