import type { PlanSet } from "../api/types";
import { clockOf, type Clock } from "../model/clock";
import { capital } from "../model/words";

export function lastEvents(set: PlanSet) {
  const clock = clockOf(set.mission);
  return `At ${clock.say(set.now)}: ${clock.annotate(set.log.at(-1)?.sentences.join(" ") || "Planned anew.")}`;
}

export function EventLog({ log, clock }: { log: PlanSet["log"]; clock: Clock }) {
  return (
    <section class="panel padded stack">
      <h2>Events</h2>
      <table>
        <tbody>
          {log.map(({ at, mode, sentences }, i) => (
            <tr key={i}>
              <th>{capital(clock.say(at))}</th>
              <td>
                {sentences.map((sentence, j) => (
                  <p key={j}>{clock.annotate(sentence)}</p>
                ))}
                {mode === "repeat" && <small class="muted">Work that was cut short is done again.</small>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
