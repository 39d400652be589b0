import { useLayoutEffect, useRef } from "preact/hooks";
import { capital } from "../model/words";
import { FileButton } from "../roads/FileButton";
import { Chosen } from "./Buildings";
import { withTable, type PartProps, type TeamRow } from "./form";

export const TITLES = { start: "Start", timeZone: "Time zone", shift: "Shift", base: "Base" };

export function Teams({ form, onChange }: PartProps) {
  const { unit } = form;
  const columns = {
    kind: "Kind",
    count: "How many",
    perHour: `${unit === "buildings" ? capital(unit) : unit} an hour`,
  };
  const fields = Object.keys(columns) as (keyof TeamRow)[];
  const rows = useRef<HTMLTableSectionElement>(null);
  const shown = useRef(form.teams.length);
  useLayoutEffect(() => {
    if (shown.current !== form.teams.length) rows.current?.lastElementChild?.querySelector("input")?.select();
    shown.current = form.teams.length;
  }, [form.teams.length]);

  const text = (field: keyof typeof TITLES, placeholder?: string) => (
    <label class="field">
      <span>{TITLES[field]}</span>
      <input
        value={form[field]}
        placeholder={placeholder}
        onInput={({ currentTarget }) => onChange({ [field]: currentTarget.value })}
      />
    </label>
  );
  const added = { ...form.teams.at(-1)!, kind: "Volunteers", count: "1" };

  return (
    <section class="stack" aria-label="Teams">
      <h2>Teams</h2>
      {form.table ? (
        <Chosen name={form.table.name} onRemove={() => onChange(withTable())} />
      ) : (
        <table class="kinds">
          <thead>
            <tr>
              {fields.map((field) => (
                <th key={field}>{columns[field]}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody ref={rows}>
            {form.teams.map((row, i) => (
              <tr key={i}>
                {fields.map((field) => (
                  <td key={field}>
                    <input
                      aria-label={`${columns[field]}, row ${i + 1}`}
                      inputMode={field === "kind" ? "text" : "decimal"}
                      value={row[field]}
                      onInput={({ currentTarget }) =>
                        onChange({ teams: form.teams.with(i, { ...row, [field]: currentTarget.value }) })
                      }
                    />
                  </td>
                ))}
                <td>
                  <button
                    class="quiet icon"
                    aria-label={`Remove row ${i + 1}`}
                    disabled={form.teams.length === 1}
                    onClick={() => onChange({ teams: form.teams.toSpliced(i, 1) })}
                  >
                    ×
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="row">
        {!form.table && <button onClick={() => onChange({ teams: [...form.teams, added] })}>Add a kind</button>}
        <FileButton accept=".csv,.tsv,.xlsx" onFile={(table) => onChange(withTable(table))}>
          Choose a team table
        </FileButton>
      </div>
      <div class="fields">
        {text("start", "2030-06-12 06:00")}
        {text("timeZone", "Europe/Vienna")}
        {text("shift", form.table ? "As in the table" : "Day and night")}
        {text("base", "Click the map")}
      </div>
      {form.base.trim() && (
        <label class="check">
          <input
            type="checkbox"
            checked={form.returnToBase}
            onChange={() => onChange({ returnToBase: !form.returnToBase })}
          />
          Each shift begins and ends at the base
        </label>
      )}
    </section>
  );
}
