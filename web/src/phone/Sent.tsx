import type { Entry } from "./types";

export function Fate({ entry: { words, state, answer } }: { entry: Entry }) {
  return (
    <span class={`report ${state}`}>
      {words}{" "}
      <b>{state === "waiting" ? "Not sent yet" : state === "sent" ? `✓ Sent, for ${answer}` : "Not accepted"}</b>
    </span>
  );
}

export function Sent({ entries }: { entries: readonly Entry[] }) {
  if (entries.length === 0) return null;
  return (
    <section aria-label="Your reports">
      <h3>Your reports</h3>
      <ul>
        {entries.toReversed().map((entry) => (
          <li key={entry.report.id}>
            <Fate entry={entry} />
          </li>
        ))}
      </ul>
      <p>Sent one by mistake? The command post can withdraw it.</p>
    </section>
  );
}
