import type { Mission } from "../model/mission";
import { count, listed } from "../model/words";
import { valueOf } from "./cells";
import type { Column } from "./columns";
import { withNewRow, withRow, withValue, type Table } from "./draft";

/** A spreadsheet quotes only a cell that holds a tab, a line break or a quote, and then doubles the quotes in it. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/gy;

/** The rows of a block on the clipboard, without the empty ones at its end. */
export function rowsOf(text: string) {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.matchAll(CELL)) {
    rows.at(-1)!.push((quoted?.replaceAll('""', '"') ?? plain!).trim());
    if (end !== "\t") rows.push([]);
  }
  return rows.slice(0, rows.findLastIndex((row) => row.some(Boolean)) + 1);
}

const plain = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

const ALIASES = new Map(Object.entries({ name: "id", callsign: "id", lng: "lon", long: "lon" }));
const PER_HOUR = /(\/|\bper |\ban? )\s*(h|hr|hour)\b/i;
const PER_MINUTE = /(\/|\bper |\ban? )\s*min(ute)?\b/i;

/**
 * The column that a header names: by its title or its field, with a skill where it has one, as in "Rate (urban)".
 * @param unit That of the mission's work. A rate may name it, as in "Rate (ha/h)" or "ha per hour".
 */
function columnOf(header: string, columns: readonly Column[], unit = "") {
  const name = plain(header.replace(PER_HOUR, "").replace(PER_MINUTE, ""));
  const per = PER_HOUR.test(header) ? 60 : PER_MINUTE.test(header) ? 1 : undefined;
  const isRate = per && unit && [unit, `rate${unit}`, `ratein${unit}`].map(plain).includes(name);
  const names = ({ title, path, skill }: Column) =>
    (skill === undefined ? [title, path.join("")] : [title + skill, skill + title, title]).map(plain);
  const found =
    columns.find((column) => names(column).includes(ALIASES.get(name) ?? name)) ??
    columns.find(({ skill }) => skill !== undefined && plain(skill) === name) ??
    columns.find(({ path }) => isRate && path[2] === "rate");
  return found && { ...found, codec: (per && found.codec.per?.(per)) || found.codec };
}

/**
 * Puts a block into a table, which grows as needed. Without a header, it goes cell for cell from the given one on.
 * With one, its columns go by their names, and so do its rows: a known name is changed, and a new one added.
 * @param columnsFor The table's columns, once it has these skills too.
 */
export function pasted(
  before: Mission,
  table: Table,
  block: string[][],
  at: { row: number; column: number },
  columnsFor: (skills: string[]) => readonly Column[],
) {
  const first = block[0]!;
  const columnFor = (header: string, among: readonly Column[]) => columnOf(header, among, before.workUnit);
  const skillAt = table === "places" ? -1 : first.findIndex((cell) => plain(cell) === "skill");
  const named = first.flatMap((cell) => /^(?:rate|cost|quality|work) \((.+)\)/i.exec(cell)?.[1] ?? []);
  const newSkills = named.filter((skill) => !PER_HOUR.test(skill) && !PER_MINUTE.test(skill));
  const columns = columnsFor(skillAt < 0 ? newSkills : block.slice(1).flatMap((row) => row[skillAt] || []));
  const known = first.filter((cell, i) => i === skillAt || columnFor(cell, columns));
  // "Base" may well be a cell under Base, so it takes two names, or one for the rows, and no number.
  const hasHeader =
    block.length > 1 &&
    !first.some((cell) => /^-?[\d.,]+$/.test(cell)) &&
    (known.length > 1 || (columnFor(first[0]!, columns)?.path[0] === "id" && at.column === 0));

  const inOrder = columnsFor([]).slice(at.column);
  const headed = new Map<string | undefined, (Column | undefined)[]>();
  function targetsOf(cells: string[]) {
    if (!hasHeader) return inOrder;
    const skill = cells[skillAt] || undefined;
    const offered = columns.filter((column) => !skill || (column.skill ?? skill) === skill);
    if (!headed.has(skill))
      headed.set(
        skill,
        first.map((header) => columnFor(header, offered)),
      );
    return headed.get(skill)!;
  }

  let mission = before;
  const rows = () => (mission[table] ?? []) as { id: string }[];
  const body = hasHeader ? block.slice(1).filter((cells) => cells.some(Boolean)) : block;
  const left = new Set<string>();
  for (const [offset, cells] of body.entries()) {
    const targets = targetsOf(cells);
    const name = hasHeader ? cells[targets.findIndex((column) => column?.path[0] === "id")] : undefined;
    const ids = name === undefined ? [] : rows().map((row) => row.id);
    const found = name === undefined ? at.row + offset : ids.includes(name) ? ids.indexOf(name) : ids.indexOf("");
    const index = found < 0 ? rows().length : found;
    if (index === rows().length) mission = withNewRow(mission, table);
    let row = rows()[index]!;
    for (const [i, text] of cells.entries()) {
      const column = targets[i];
      // Rows for further skills of one team leave its other cells empty.
      if (column && (text || skillAt < 0)) row = withValue(row, column.path, valueOf(column, text));
      else if (text && !(hasHeader && i === skillAt)) left.add((hasHeader && first[i]) || `column ${i + 1}`);
    }
    mission = withRow(mission, table, index, row);
  }
  const rest = left.size > 0 ? ` Left out, as the table has no column for it: ${listed([...left])}.` : "";
  return { mission, said: `Pasted ${count(body.length, "row")}${hasHeader ? ", by the header" : ""}.${rest}` };
}
