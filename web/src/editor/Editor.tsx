import { useEffect, useMemo, useState } from "preact/hooks";
import { links } from "../api/client";
import { errorsOf } from "../api/refusal";
import type { InputError } from "../api/types";
import type { Post } from "../console/post";
import { skillsOf, type Mission } from "../model/mission";
import { capital } from "../model/words";
import { RoadSource } from "../roads/RoadSource";
import { Failure } from "../ui/Failure";
import { inFormWords } from "../ui/Faults";
import { useAction } from "../ui/hooks";

import { adjust } from "../ui/route";
import { Tabs } from "../ui/Tabs";
import { Cell } from "./Cell";
import { cellId, choicesId, columnsOf, locate, type Columns } from "./columns";
import { withNewRow, type Table } from "./draft";
import { EditorBanner } from "./EditorBanner";
import { Grid, headingOf, PAGE_ROWS } from "./Grid";
import { Remarks } from "./Remarks";
import { retimed } from "./start";
import { StartQuestion } from "./StartQuestion";
import { useDraft } from "./useDraft";

const TABLES = ["teams", "tasks", "places", "settings"] as const;

export function Editor({ post }: { post: Post }) {
  const { id, editable, given, present, revision, remarks, hours } = post.mission;
  const [draft, onDraft] = useDraft(id, editable);
  const mission = editable ? (draft?.mission ?? given) : { ...present, travel: given.travel };
  const onChange = editable ? change : undefined;
  const table = TABLES.find((name) => name === post.route.table) ?? "teams";
  const action = useAction();
  const [page, setPage] = useState(0);
  const [focus, setFocus] = useState<{ id: string }>();
  const [addedSkills, setAddedSkills] = useState<string[]>([]);
  useEffect(() => document.getElementById(focus?.id ?? "")?.focus(), [focus, table]);

  const keeps = !draft?.movesTimes;
  const timed = useMemo(() => retimed(given, mission, hours, keeps), [given, mission, hours, keeps]);
  const skills = [...new Set([...skillsOf(given), ...addedSkills, ...skillsOf(mission)])];
  const columns = columnsOf(mission, skills, timed.clock, timed.hours, given);
  const faults = new Map(
    errorsOf(action.error).flatMap(({ path, message }) => {
      const cell = locate(path ?? "", columns);
      return cell?.column !== undefined
        ? [[cellId(cell.table, cell.row, cell.column), inFormWords(message)] as const]
        : [];
    }),
  );

  function change(changed: Mission) {
    onDraft({ revision, ...draft, mission: changed });
  }

  function show(table: keyof Columns, row?: number, column?: number) {
    adjust({ table });
    setPage(Math.floor((row ?? 0) / PAGE_ROWS));
    setFocus(column === undefined ? undefined : { id: cellId(table, row, column) });
  }

  function where({ path }: InputError) {
    const cell = locate(path ?? "", columns);
    if (!cell) return;
    const { table, row, column } = cell;
    const name = table !== "settings" && `row ${row! + 1} (${mission[table]?.[row!]?.id || "no name"})`;
    return (
      <button class="link" onClick={() => show(table, row, column ?? 0)}>
        {[capital(table), name, column !== undefined && headingOf(columns[table][column]!)].filter(Boolean).join(", ")}
      </button>
    );
  }

  function addRow(table: Table) {
    onChange!(withNewRow(mission, table));
    show(table, mission[table]?.length ?? 0, 0);
  }

  function addSkill(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const skill = String(new FormData(event.currentTarget).get("skill")).trim();
    if (skill) setAddedSkills([...addedSkills, skill]);
    event.currentTarget.reset();
  }

  return (
    <main class="editor stack">
      <EditorBanner
        post={post}
        draft={draft && { ...draft, mission: timed.mission }}
        onDraft={onDraft}
        action={action}
      />
      {draft && timed.isChanged && (
        <StartQuestion keeps={keeps} onAnswer={(stay) => onDraft({ ...draft, movesTimes: !stay })} />
      )}
      <Failure error={action.error} where={where} />
      {editable && <Remarks remarks={remarks} />}
      <RoadSource post={post} hasDraft={!!draft} />
      <section class="panel">
        <Tabs
          label="Tables"
          tabs={TABLES.map(
            (name) =>
              [name, name === "settings" ? "Settings" : `${capital(name)} (${mission[name]?.length ?? 0})`] as const,
          )}
          selected={table}
          onSelect={show}
        />
        {table === "settings" ? (
          <div class="settings fields padded">
            {columns.settings.map((column, i) => (
              <label key={column.title} class="field">
                <span>{column.title}</span>
                <Cell {...{ column, faults, onChange }} id={cellId(table, 0, i)} label={column.title} row={mission} />
                <small>{column.note}</small>
              </label>
            ))}
          </div>
        ) : (
          <Grid key={table} {...{ mission, table, faults, page, onChange }} columns={columns[table]} onPage={setPage}>
            {editable && <button onClick={() => addRow(table)}>Add a {table.slice(0, -1)}</button>}
            {editable && table !== "places" && (
              <form class="row" onSubmit={addSkill}>
                <input name="skill" size={12} placeholder="New skill" aria-label="New skill" required />
                <button>Add the skill</button>
              </form>
            )}
            <span class="muted grow">
              {table === "places" &&
                given.travel?.minutes &&
                !given.roads &&
                "Travel times are edited in the workbook."}
            </span>
            <a class="button quiet" download href={links.mission(id, "xlsx")}>
              Download workbook
            </a>
            <a class="button quiet" download href={links.mission(id, "json")}>
              Download JSON
            </a>
          </Grid>
        )}
      </section>
      {columns[table].map(
        (column) =>
          column.codec.choices && (
            <datalist key={choicesId(column)} id={choicesId(column)}>
              {column.codec.choices.map((choice) => (
                <option key={choice} value={choice} />
              ))}
            </datalist>
          ),
      )}
    </main>
  );
}
