import type { PlanSet } from "../api/types";
import { clockOfSet } from "../model/plans";
import { capital } from "../model/words";

export function lastEvents(set: PlanSet) {
  return `At ${clockOfSet(set).say(set.now)}: ${set.log.at(-1)?.sentences.join(" ") || "Planned anew."}`;
}

export function EventLog({ set }: { set: PlanSet }) {
  const clock = clockOfSet(set);
  return (
    <section class="panel padded stack">
      <h2>Events</h2>
      <table>
        <tbody>
          {set.log.map(({ at, mode, sentences }, i) => (
            <tr key={i}>
              <th>{capital(clock.say(at))}</th>
              <td>
                {sentences.map((sentence, j) => (
                  <p key={j}>{sentence}</p>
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
