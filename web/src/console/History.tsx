import { api, links } from "../api/client";
import type { MissionView } from "../api/types";
import { capital } from "../model/words";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";
import { href } from "../ui/route";

const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** By this computer's clock, which in an exercise is not the mission's. */
export const realTime = (time: string) => format.format(new Date(time));

export function History({ mission, version }: { mission: MissionView; version: string }) {
  const load = useLoad(() => api.history(mission.id), [version]);
  return (
    <main class="page narrow">
      <section class="history panel padded stack">
        <header class="spread">
          <h2>History</h2>
          {mission.planSet && (
            <a class="button" download href={links.planSet(mission.planSet)}>
              Download as a plan-set file
            </a>
          )}
        </header>
        {load.value ? (
          <table>
            <thead>
              <tr>
                <th>Recorded</th>
                <th colSpan={3}>What happened</th>
              </tr>
            </thead>
            <tbody>
              {load.value.toReversed().map(({ time, kind, text, planSet, plan }, i) => (
                <tr key={i}>
                  <td class="muted">{realTime(time)}</td>
                  <td>
                    <span class={`badge ${kind === "adopted" ? "good" : kind === "disrupted" ? "warning" : ""}`}>
                      {capital(kind)}
                    </span>
                  </td>
                  <td>
                    <p>{text}</p>
                  </td>
                  <td>
                    {planSet && (
                      <a href={href({ mission: mission.id, page: "plans", set: planSet, plan: plan?.toString() })}>
                        {plan ? "Show plan" : "Show plans"}
                      </a>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        ) : (
          <Pending load={load} />
        )}
      </section>
    </main>
  );
}
