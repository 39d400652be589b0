import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Mission } from "../model/mission";
import { CloseButton } from "../ui/Dialog";
import { Cell } from "./Cell";
import { cellId, type Column } from "./columns";
import { withCopy, withoutRow, withRow, type Table } from "./draft";
import { rowsOf } from "./paste";

export const PAGE_ROWS = 100;

export function Grid(props: {
  mission: Mission;
  table: Table;
  columns: readonly Column[];
  faults: ReadonlyMap<string, string>;
  page: number;
  onPage: (page: number) => void;
  onChange?: (mission: Mission) => void;
  onPaste?: (block: string[][], at: { row: number; column: number }) => void;
  children?: ComponentChildren;
}) {
  const { mission, table, columns, faults, onPage, onChange } = props;
  const rows: { id: string }[] = mission[table] ?? [];
  const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1);
  const page = Math.min(props.page, lastPage);
  const first = page * PAGE_ROWS;

  // A block goes to the cell that has the focus. With none, it goes below the last row.
  useLayoutEffect(() => {
    function onPaste(event: ClipboardEvent) {
      const block = rowsOf(event.clipboardData?.getData("text/plain") ?? "");
      const target = event.target as HTMLElement;
      const [, row, column] = /^cell-\w+-(\d+)-(\d+)$/.exec(target.id) ?? [];
      if (!props.onPaste || block.flat().length < 2 || (!row && target.closest("input, dialog"))) return;
      event.preventDefault();
      // What was half typed in the cell must not come after the block.
      if (row) target.dispatchEvent(new Event("change"));
      props.onPaste(block, { row: Number(row ?? rows.length), column: Number(column ?? 0) });
    }
    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  });

  /** Up, down and Enter move within a column, as in a spreadsheet. */
  function onKeyDown(event: KeyboardEvent, row: number, column: number) {
    const step = event.key === "Enter" ? 1 : { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || (event.key !== "Enter" && (event.target as HTMLInputElement).list)) return;
    event.preventDefault();
    const next = document.getElementById(cellId(table, row + step, column));
    if (next) next.focus();
    else if (event.key === "Enter") event.target!.dispatchEvent(new Event("change"));
  }

  return (
    <>
      <div class="grid">
        <table>
          <thead>
            <tr>
              {columns.map(({ title, note, width }, i) => (
                <th key={i} class={width}>
                  {title}
                  <small>{note ?? "\u00a0"}</small>
                </th>
              ))}
              <th>
                <span class="unseen">Copy or remove</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(first, first + PAGE_ROWS).map((row, offset) => {
              const index = first + offset;
              const name = row.id || `row ${index + 1}`;
              return (
                <tr key={index}>
                  {columns.map((column, i) => (
                    <td key={i} onKeyDown={(event) => onKeyDown(event, index, i)}>
                      <Cell
                        {...{ column, faults }}
                        row={row}
                        id={cellId(table, index, i)}
                        label={`${headingOf(column)} of ${name}`}
                        onChange={
                          onChange && ((changed: typeof row) => onChange(withRow(mission, table, index, changed)))
                        }
                      />
                    </td>
                  ))}
                  <td>
                    {onChange && (
                      <div class="row-tools">
                        <button
                          class="quiet"
                          aria-label={`Copy ${name}`}
                          onClick={() => onChange(withCopy(mission, table, index))}
                        >
                          Copy
                        </button>
                        <CloseButton
                          label={`Remove ${name}`}
                          onClick={() => onChange(withoutRow(mission, table, index))}
                        />
                      </div>
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        {rows.length === 0 && onChange && (
          <p class="muted padded">No {table} yet. Add some, or copy a block in a spreadsheet and paste it here.</p>
        )}
      </div>
      <div class="tools row">
        {props.children}
        {lastPage > 0 && (
          <>
            <button disabled={page === 0} onClick={() => onPage(page - 1)}>
              Previous
            </button>
            <span class="muted">
              Rows {first + 1} to {Math.min(first + PAGE_ROWS, rows.length)} of {rows.length}
            </span>
            <button disabled={page === lastPage} onClick={() => onPage(page + 1)}>
              Next
            </button>
          </>
        )}
      </div>
    </>
  );
}

export const headingOf = ({ title, path }: Column) =>
  ["skills", "work"].includes(path[0]!) ? `${title} (${path[1]})` : title;
