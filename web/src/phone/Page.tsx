import { foresee } from "./foresee";
import { isWaiting, type Outbox, type Status } from "./outbox";
import { Sent } from "./Sent";
import { Team } from "./Team";

export function Page({ status, outbox }: { status: Status; outbox: Outbox }) {
  const { entries, contact, rejection } = status;
  const waiting = entries.filter(isWaiting);
  const orders = status.orders && waiting.map((entry) => entry.report).reduce(foresee, status.orders);
  const when = orders && orders.speed !== null ? orders.when : "";
  const unsent = waiting.length === 1 ? "1 report" : `${waiting.length} reports`;
  return (
    <>
      <header class={contact}>
        <h1>{orders?.team ?? "Regroup"}</h1>
        <p role="status">
          {rejection
            ? "No link"
            : contact === "lost"
              ? "Out of reach"
              : contact === "seeking"
                ? "Connecting…"
                : waiting.length > 0
                  ? "Sending…"
                  : `Up to date${when && `, ${when}`}`}
        </p>
      </header>
      <main>
        {rejection ? (
          <p class="notice grave" role="alert">
            {rejection} {waiting.length > 0 && `Pass on by radio the ${unsent} that could not be sent.`}
          </p>
        ) : (
          contact === "lost" && (
            <p class="notice old">
              {orders ? `Old orders${when && `, from ${when}`}. ` : "Join the command post's network. "}
              {waiting.length > 0 && <strong>{unsent} will be sent later. </strong>}
              Keep this page open.
            </p>
          )
        )}
        {status.isForgetful && (
          <p class="notice grave">This browser stores nothing. Do not reload while out of reach.</p>
        )}
        {entries
          .filter((entry) => entry.state === "refused")
          .map((entry) => (
            <section key={entry.report.id} class="notice grave" role="alert">
              <h2>Not accepted</h2>
              <strong>{entry.words}</strong>
              <p>{entry.answer} Talk to the command post.</p>
              <button onClick={() => outbox.dismiss(entry)}>Understood</button>
            </section>
          ))}
        {orders && <Team orders={orders} last={entries.at(-1)} add={outbox.add} />}
        <Sent entries={entries} />
        {orders?.mission && <footer>{orders.mission}</footer>}
      </main>
    </>
  );
}
