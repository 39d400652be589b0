import { errorsOf, Refusal } from "../api/refusal";
import type { InputError } from "../api/types";
import { amount, count } from "../model/words";
import { Failure } from "../ui/Failure";
import type { Assumption, Sectors } from "./api";
import { titleOf, worded } from "./Assumptions";
import { TITLES } from "./Teams";

const PLACES: Record<string, string> = { ...TITLES, within: "The area", footprint: "Footprint", teams: "Teams" };

export const workOf = (work: number, unit?: string | null) =>
  unit === "buildings" ? count(work, "building") : `${amount(work)} ${unit}`;

function daysOf(days: number) {
  const rounded = days < 10 ? Math.max(0.1, Math.round(10 * days) / 10) : Math.round(days);
  return `${amount(rounded)} ${rounded === 1 ? "day" : "days"}`;
}

export function Figures({ sectors }: { sectors: Sectors }) {
  const { sites, workUnit, leftOut, teams, hasShifts, days } = sectors;
  const work = sectors.sectors.reduce((sum, sector) => sum + sector.work, 0);
  const mean = work / sectors.sectors.length;
  return (
    <>
      <p>
        <b>{count(sectors.sectors.length, "sector")}</b>
        <small>
          {sites.length > 0
            ? `and ${count(sites.length, "site")}`
            : `of about ${amount(workUnit === "buildings" ? Math.round(mean) : mean)} each`}
        </small>
      </p>
      <p>
        <b>{workOf(work, workUnit)}</b>
        <small>{leftOut > 0 ? `${amount(leftOut)} left out` : "none left out"}</small>
      </p>
      <p>
        <b>{days === null ? "No end" : `${daysOf(days)} of work`}</b>
        <small>
          for {count(teams, "team")}, {hasShifts ? "before driving" : "day and night"}
        </small>
      </p>
    </>
  );
}

/** Faults by the names that this screen has for things. */
export function Refused({ error, known, onRetry }: { error?: Error; known: Assumption[]; onRetry: () => void }) {
  function where({ file, line, path }: InputError) {
    const [, field = "", row, key] = /^(\w+)(?:\[(\d+)\]|\W+([a-z-]+))?/.exec(path ?? "") ?? [];
    const place = file
      ? [file, line && `line ${line}`, path].filter(Boolean).join(", ")
      : field === "assume" && key
        ? titleOf(key, known)
        : PLACES[field] && PLACES[field] + (row ? `, row ${Number(row) + 1}` : "");
    return place ? <>{place}</> : undefined;
  }
  const errors = errorsOf(error).map((fault) => ({
    ...fault,
    message: worded(fault.message, known),
  }));
  return errors.length > 0 ? (
    <Failure error={new Refusal(400, { errors })} where={where} />
  ) : (
    <Failure error={error} actions={<button onClick={onRetry}>Try again</button>} />
  );
}
