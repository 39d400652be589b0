import { useEffect, useMemo } from "preact/hooks";
import type { Source } from "../api/source";
import type { Reinforcements } from "../api/types";
import type { ViewProps } from "../model/scene";
import { amount, duration } from "../model/words";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";

type Outcome = Reinforcements["floor"];
type Column = [heading: string, figure: keyof Outcome, words: (size: number, floor: number) => string];

const COLUMNS: Column[] = [
  ["Tasks done", "served", amount],
  ["Tasks late", "late", amount],
  ["Mean wait", "wait", duration],
  ["Finish", "makespan", duration],
  ["Cost", "cost", (size, floor) => amount(floor >= 100 ? Math.round(size) : size)],
  ["Quality loss", "qualityLoss", (size, floor) => `${Math.round(floor && (100 * size) / floor)}%`],
];

function change([, figure, words]: Column, outcome: Outcome, floor: Outcome) {
  const by = outcome[figure] - floor[figure];
  const size = words(Math.abs(by), floor[figure]);
  return size === words(0, floor[figure]) ? "" : `${by > 0 ? "+" : "−"}${size}`;
}

/** What one more team of each kind would bring. It needs a key for each plan, and leaving it ends the search. */
export function ReinforcementsView({ scene, source }: ViewProps & { source: Source }) {
  const leaving = useMemo(() => new AbortController(), []);
  useEffect(() => () => leaving.abort(), [leaving]);
  const load = useLoad(() => source.reinforcements?.(scene.plan.id, leaving.signal), []);
  return (
    <section class="gain stack tight" aria-label="One more team">
      <h3>What one more team would bring</h3>
      {load.value ? (
        <Findings {...load.value} mindsQuality={scene.set.objectives.includes("quality")} />
      ) : (
        <>
          {!load.error && <p class="muted">Trying each kind of team takes a few seconds.</p>}
          <Pending load={load} />
        </>
      )}
    </section>
  );
}

function Findings({ kinds, floor, sections, mindsQuality }: Reinforcements & { mindsQuality: boolean }) {
  const [verdict, method] = sections;
  const columns = COLUMNS.filter(
    (column) =>
      (mindsQuality || column[1] !== "qualityLoss") &&
      kinds.some((kind) => kind.with && change(column, kind.with, floor)),
  );
  return (
    <>
      <p>{verdict?.text}</p>
      <table class="reinforcements">
        <thead>
          <tr>
            <th>One more like</th>
            {columns.map(([heading]) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {kinds.map(({ kind, base, reason, with: outcome }) => (
            <tr key={kind}>
              <th scope="row">
                {kind} {base && <small class="muted">from {base}</small>}
              </th>
              {outcome ? (
                columns.map((column) => <td key={column[0]}>{change(column, outcome, floor)}</td>)
              ) : (
                <td class="muted" colSpan={Math.max(1, columns.length)}>
                  No gain. {reason}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="muted">{method?.text}</p>
    </>
  );
}
