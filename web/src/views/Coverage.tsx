import { useState } from "preact/hooks";
import type { Source } from "../api/source";
import type { Curve } from "../api/types";
import { labelled, planTitle } from "../model/plans";
import type { ViewProps } from "../model/scene";
import { capital, percent } from "../model/words";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";
import { CoveragePlot } from "./CoveragePlot";

const nameOf = ({ measure, unit }: Curve) => capital(unit === "buildings" ? unit : measure);

/** How much of the mission the selected plan has covered by when, beside the labelled plans. */
export function CoverageView({ scene, source }: ViewProps & { source: Source }) {
  const { set, clock, summary } = scene;
  const [chosen, choose] = useState(0);
  const load = useLoad(async () => {
    const others = labelled(set);
    const plans = [summary, ...others.filter((plan) => plan.id !== summary.id)];
    // A plan keeps its line whichever is selected.
    const look = (id: number) => (id === summary.id ? "selected" : `other-${others.findIndex((it) => it.id === id)}`);
    return Promise.all(
      plans.map(async (plan) => ({ title: planTitle(plan), look: look(plan.id), ...(await source.coverage(plan.id)) })),
    );
  }, [set.id, summary.id]);
  if (!load.value || load.isStale)
    return (
      <div class="padded">
        <Pending load={load} />
      </div>
    );
  const { curves, sections } = load.value[0]!;
  const shown = Math.min(chosen, curves.length - 1);
  const section = sections[shown];
  if (!section) return <p class="padded">The mission has no tasks to cover.</p>;
  const lines = load.value.map(({ title, look, curves }) => ({ title, look, ...curves[shown]! }));

  return (
    <section class="gain stack tight" aria-label="Coverage">
      <header>
        <h3>{section.heading}</h3>
        {curves.length > 1 && (
          <select aria-label="Measure" value={shown} onChange={(event) => choose(Number(event.currentTarget.value))}>
            {curves.map((curve, i) => (
              <option key={i} value={i}>
                {nameOf(curve)}
              </option>
            ))}
          </select>
        )}
      </header>
      <p>{section.text}</p>
      <div class="coverage">
        <CoveragePlot lines={lines} clock={clock} now={set.now} label={section.heading} />
        <table>
          <thead>
            <tr>
              <th>Plan</th>
              {lines[0]!.milestones.map(({ share }) => (
                <th key={share}>{share === 1 ? "All" : share === 0.5 ? "Half" : percent(share)} by</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ title, look, milestones }) => (
              <tr key={look} class={look}>
                <th scope="row">
                  <svg width="24" height="10" aria-hidden="true">
                    <path class={`curve ${look}`} d="M0 5h24" />
                  </svg>
                  {title}
                </th>
                {milestones.map(({ share, minute }) => (
                  <td key={share}>{minute == null ? "never" : clock.say(minute)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
