import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { links } from "../api/client";
import { errorsOf } from "../api/refusal";
import type { InputError } from "../api/types";
import type { Post } from "../console/post";
import { DrawingBoard } from "../drawing/DrawingBoard";
import { skillFor } from "../drawing/work";
import { skillsOf, type Mission } from "../model/mission";
import { capital } from "../model/words";
import { RoadSource } from "../roads/RoadSource";
import { Failure } from "../ui/Failure";
import { inFormWords } from "../ui/Faults";
import { useAction, useKept } from "../ui/hooks";
import { adjust } from "../ui/route";
import { kept } from "../ui/storage";
import { Tabs } from "../ui/Tabs";
import { AddTeams } from "./AddTeams";
import { Cell } from "./Cell";
import { cellId, choicesId, columnsOf, locate, type Columns } from "./columns";
import { withNewRow, type Table } from "./draft";
import { EditorBanner } from "./EditorBanner";
import { Grid, headingOf, PAGE_ROWS } from "./Grid";
import { pasted } from "./paste";
import { Remarks } from "./Remarks";
import { retimed } from "./start";
import { StartQuestion } from "./StartQuestion";
import { keyOf, useDraft } from "./useDraft";

const TABLES = ["teams", "tasks", "places", "settings"] as const;

export function Editor({ post }: { post: Post }) {
  const { id, editable, given, present, remarks, hours } = post.mission;
  const drafting = useDraft(post.mission);
  const { draft } = drafting;
  const underWay = useMemo(() => ({ ...present, travel: given.travel }), [present, given]);
  const mission = editable ? (draft?.mission ?? given) : underWay;
  const onChange = editable ? (changed: Mission) => drafting.edit(() => changed) : undefined;
  // Whoever has drawn on this mission's map, or has nothing else to look at, begins there.
  const [opensOnMap] = useState(() => given.tasks.length === 0 || !!kept(`${keyOf(post.mission)} view`));
  const asked = TABLES.find((name) => name === post.route.table);
  const isOnMap = post.route.table === "map" || (!asked && opensOnMap);
  const table = asked ?? "teams";
  const [isHourly = false, setHourly] = useKept<boolean>(`${keyOf(post.mission)} hourly`);
  // People think in hours. Teams that came in a file show as that has them.
  useLayoutEffect(() => void (mission.teams.length === 0 && setHourly(true)), []);
  const [isAddingTeams, setAddingTeams] = useState(false);
  const [said, say] = useState<{ text: string; of: Mission }>();
  const drawing = useAction();
  const action = useAction();
  const [page, setPage] = useState(0);
  const [focus, setFocus] = useState<{ id: string }>();
  const [addedSkills, setAddedSkills] = useState<string[]>([]);
  useEffect(() => document.getElementById(focus?.id ?? "")?.focus(), [focus, table, isOnMap]);

  const keeps = !draft?.movesTimes;
  const timed = useMemo(() => retimed(given, mission, hours, keeps), [given, mission, hours, keeps]);
  const named = [...skillsOf(given), ...addedSkills, ...skillsOf(mission)];
  const skills = named.length > 0 ? named : [skillFor(mission, "area")];
  const columnsWith = (more: string[]) =>
    columnsOf(mission, [...new Set([...skills, ...more])], timed.clock, timed.hours, given, isHourly);
  const columns = columnsWith([]);
  const faults = new Map(
    errorsOf(action.error).flatMap(({ path, message }) => {
      const cell = locate(path ?? "", columns);
      return cell?.column !== undefined
        ? [[cellId(cell.table, cell.row, cell.column), inFormWords(message)] as const]
        : [];
    }),
  );

  function show(table: keyof Columns | "map", row?: number, column?: number) {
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

  function paste(table: Table, block: string[][], at: { row: number; column: number }) {
    drafting.edit((before) => {
      const outcome = pasted(before, table, block, at, (more) => columnsWith(more)[table]);
      say({ text: outcome.said, of: outcome.mission });
      return outcome.mission;
    });
  }

  const lastShift = mission.teams.at(-1)?.shifts;
  const shiftColumn = columns.teams.find(({ path }) => path[0] === "shifts")!;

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
        drafting={drafting}
        isDrawing={!!drawing.isBusy}
        action={action}
      />
      {draft && timed.isChanged && (
        <StartQuestion keeps={keeps} onAnswer={(stay) => drafting.setDraft({ ...draft, movesTimes: !stay })} />
      )}
      <Failure error={action.error} where={where} />
      {editable && <Remarks remarks={remarks} isFolded={isOnMap} />}
      <RoadSource post={post} hasDraft={!!draft} />
      <section class="panel">
        <Tabs
          label="Tables"
          tabs={(["map", ...TABLES] as const).map(
            (name) =>
              [
                name,
                name === "map" || name === "settings"
                  ? capital(name)
                  : `${capital(name)} (${mission[name]?.length ?? 0})`,
              ] as const,
          )}
          selected={isOnMap ? "map" : table}
          onSelect={show}
        />
        {isOnMap ? (
          <DrawingBoard
            {...{ post, mission }}
            drafting={editable ? drafting : undefined}
            action={drawing}
            onAddTeams={() => setAddingTeams(true)}
          />
        ) : table === "settings" ? (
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
          <Grid
            key={table}
            {...{ mission, table, faults, page, onChange }}
            columns={columns[table]}
            onPage={setPage}
            onPaste={editable ? (block, at) => paste(table, block, at) : undefined}
          >
            {editable && <button onClick={() => addRow(table)}>Add a {table.slice(0, -1)}</button>}
            {editable && table === "teams" && <button onClick={() => setAddingTeams(true)}>Add several</button>}
            {editable && table !== "places" && (
              <form class="row" onSubmit={addSkill}>
                <input name="skill" size={12} placeholder="New skill" aria-label="New skill" required />
                <button>Add the skill</button>
              </form>
            )}
            {editable && (
              <button class="quiet" disabled={!drafting.undo} onClick={drafting.undo}>
                Undo
              </button>
            )}
            {table === "teams" && (
              <label class="check">
                <input type="checkbox" checked={isHourly} onChange={() => setHourly(!isHourly)} />
                Per hour
              </label>
            )}
            <span class="muted grow" role="status">
              {said?.of === mission && `${said.text} `}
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
      {isAddingTeams && (
        <AddTeams
          mission={mission}
          clock={timed.clock}
          shift={lastShift && shiftColumn.codec.show(lastShift as never)}
          onAdd={(teams) => onChange!({ ...mission, teams: [...mission.teams, ...teams] })}
          onClose={() => setAddingTeams(false)}
        />
      )}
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
