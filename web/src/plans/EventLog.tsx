import type { LogLine, PlanSet } from "../api/types";
import { clockOfSet } from "../model/plans";
import { capital } from "../model/words";

export const lineText = (set: PlanSet, { at, sentences }: LogLine) =>
  `At ${clockOfSet(set).say(at)}: ${sentences.join(" ") || "Planned anew."}`;

/** Of the report that came last. The log goes by time, so a late report is not at its end. */
export function lastEvents(set: PlanSet) {
  const newest = set.log.toSorted((a, b) => (a.report ?? 0) - (b.report ?? 0)).at(-1);
  return newest ? lineText(set, newest) : "";
}

export function EventLog({ set }: { set: PlanSet }) {
  const clock = clockOfSet(set);
  return (
    <section class="panel padded stack">
      <h2>Events</h2>
      <table>
        <tbody>
          {set.log
            .filter(({ sentences }) => sentences.length > 0)
            .map(({ at, mode, sentences }, i) => (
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
