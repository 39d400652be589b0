import { useState } from "preact/hooks";
import { useNow } from "../operation/useNow";
import { Dialog } from "../ui/Dialog";
import { Failure, Pending } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import "./links.css";
import { QrCode } from "./QrCode";
import { useLinks } from "./useLinks";

/**
 * The commander's page of the teams' links.
 * @param mission Its id.
 * @param version Changes whenever the mission may have other teams.
 */
export function Links({ mission, version }: { mission: string; version?: string }) {
  const { load, addresses, address, choose, urlOf, renew, revoke } = useLinks(mission, version);
  const hasClock = useNow() !== undefined;
  const action = useAction();
  const [shown, show] = useState<string>();
  const [doomed, doom] = useState<string>();
  if (!load.value)
    return (
      <main class="page narrow">
        <Pending load={load} />
      </main>
    );

  const { links } = load.value;
  const shownKey = links.find((link) => link.team === shown)?.key;
  return (
    <main class="page narrow stack">
      <section class="panel padded stack">
        <h2>A page for each team's phone</h2>
        <p class="muted">
          A team scans the code on its orders, or here. It then sees its own orders and reports on itself. So can anyone
          else who has its code: revoke the link if a sheet or a phone is lost.
        </p>
        {!address ? (
          <Notice tone="warning">
            <strong>No phone can reach this computer,</strong> so orders have no codes. Join the phones' network, and
            start Regroup with <code>regroup serve --urls http://0.0.0.0:7340</code>.
          </Notice>
        ) : addresses.length === 1 ? (
          <p>
            Phones must be on a network that reaches <strong>{address}</strong>.
          </p>
        ) : (
          <label class="field">
            <span>This computer's address on the phones' network</span>
            <select value={address} onChange={(event) => choose(event.currentTarget.value)}>
              {addresses.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
            <small>It goes into every code. Try one with a phone before you print.</small>
          </label>
        )}
        {!hasClock && (
          <Notice tone="warning">
            This mission has no clock yet, so every report from a phone counts from the time of the last one.
          </Notice>
        )}
      </section>
      {action.error && <Failure error={action.error} />}
      <ul class="panel plain team-links">
        {links.map(({ team, key }) => (
          <li key={team} class="spread" aria-label={team}>
            <strong>{team}</strong>
            {key ? (
              <div class="row">
                {address && <button onClick={() => show(team)}>Show code</button>}
                <a class="button" href={urlOf(key)} target="_blank" rel="noreferrer">
                  Open
                </a>
                <button onClick={() => doom(team)}>Revoke</button>
              </div>
            ) : (
              <div class="row">
                <span class="alarm">Revoked</span>
                <button disabled={action.isBusy} onClick={() => action.run(() => renew(team))}>
                  Issue a new link
                </button>
              </div>
            )}
          </li>
        ))}
      </ul>
      {shown && shownKey && (
        <Dialog title={shown} onClose={() => show(undefined)}>
          <figure class="team-code large">
            <QrCode text={urlOf(shownKey)} label={`QR code of the page for ${shown}`} />
            <figcaption>{urlOf(shownKey)}</figcaption>
          </figure>
        </Dialog>
      )}
      {doomed && (
        <Dialog title={`Revoke the link of ${doomed}?`} onClose={() => doom(undefined)}>
          <div class="stack">
            <p>Its page and its printed codes stop working at once. You can then issue a new link.</p>
            <div class="row">
              <button class="primary" onClick={() => action.run(() => revoke(doomed).finally(() => doom(undefined)))}>
                Revoke the link
              </button>
              <button onClick={() => doom(undefined)}>Keep it</button>
            </div>
          </div>
        </Dialog>
      )}
    </main>
  );
}
