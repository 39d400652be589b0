import { useLayoutEffect, useRef } from "preact/hooks";
import { rowsOf } from "../editor/paste";
import { capital } from "../model/words";
import { FileButton } from "../ui/FileButton";
import { mayReturn, returns, withTable, type PartProps, type TeamRow } from "./form";
import { ChosenFile } from "./Inputs";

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

  /** A block from a spreadsheet goes cell for cell, and the table grows. A first row without a digit is a header. */
  function paste(event: ClipboardEvent, row: number, column: number) {
    const block = rowsOf(event.clipboardData?.getData("text/plain") ?? "").filter((cells) => cells.some(Boolean));
    if (block.flat().length < 2) return;
    event.preventDefault();
    const hasHeader = block[0]!.length > 1 && !/\d/.test(block[0]!.join(""));
    const teams = [...form.teams];
    for (const [i, cells] of block.slice(hasHeader ? 1 : 0).entries()) {
      const given = fields.slice(column, column + cells.length).map((field, j) => [field, cells[j]!] as const);
      teams[row + i] = { ...(teams[row + i] ?? added), ...Object.fromEntries(given) };
    }
    onChange({ teams });
  }

  return (
    <section class="stack" aria-label="Teams">
      <h2>Teams</h2>
      {form.table ? (
        <ChosenFile name={form.table.name} onRemove={() => onChange(withTable())} />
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
                {fields.map((field, column) => (
                  <td key={field}>
                    <input
                      aria-label={`${columns[field]}, row ${i + 1}`}
                      inputMode={field === "kind" ? "text" : "decimal"}
                      value={row[field]}
                      onPaste={(event) => paste(event, i, column)}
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
      {mayReturn(form) && (
        <label class="check">
          <input type="checkbox" checked={returns(form)} onChange={() => onChange({ returnToBase: !returns(form) })} />
          Each shift begins and ends at the base
        </label>
      )}
    </section>
  );
}
