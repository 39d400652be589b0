import { Cell } from "../editor/Cell";
import { number, text } from "../editor/cells";
import type { Column } from "../editor/columns";
import { withRow } from "../editor/draft";
import type { Mission, Place, Task } from "../model/mission";
import { capital } from "../model/words";
import { tasksAt } from "./places";
import { figureOf, unitOf, unitWords } from "./work";

const NO_FAULTS = new Map<string, string>();

const workTitle = (skill: string, unit: string) =>
  capital(skill) + (skill.toLowerCase() === unit ? "" : `, in ${unit}`);

/** The selected place: its name, its work, and what can be done to it. Without `actions` it is only shown. */
export function Chosen(props: {
  mission: Mission;
  place: Place;
  actions?: {
    change: (mission: Mission) => void;
    rename: (name: string) => void;
    remove: () => void;
    split: () => void;
    merge: () => void;
    cut: (parts: number) => void;
  };
}) {
  const { mission, place, actions } = props;
  const tasks = tasksAt(mission, place.id);

  function field<Row>(row: Row, column: Omit<Column, "width">, onChange?: (row: Row) => void) {
    return (
      <label key={column.title} class="field">
        <span>{column.title}</span>
        <Cell {...{ row, column, onChange }} label={column.title} faults={NO_FAULTS} />
      </label>
    );
  }

  function fieldsOf(task: Task) {
    const onChange = actions && ((row: Task) => actions.change(withRow(mission, "tasks", indexOf(task), row)));
    const work = Object.keys(task.work ?? {}).map((skill) => ({
      title: workTitle(skill, unitWords(unitOf(mission, skill))),
      path: ["work", skill],
      // An empty cell would take its field away.
      codec: { ...number, empty: 0 },
    }));
    return [...work, { title: "Priority", path: ["priority"], codec: { ...number, usual: "1" } }].map((column) =>
      field(task, column, onChange),
    );
  }
  const indexOf = (task: Task) => mission.tasks.indexOf(task);

  function onCut(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    actions!.cut(Number(new FormData(event.currentTarget).get("parts")));
  }

  return (
    <section class="stack" aria-label="Selected place">
      {field(place, { title: "Name", path: ["id"], codec: text }, actions && ((row) => actions.rename(row.id)))}
      {tasks.map((task) => (
        <fieldset key={task.id}>
          {tasks.length > 1 && <legend>{task.id}</legend>}
          <div class="pair">{fieldsOf(task)}</div>
        </fieldset>
      ))}
      {actions && (
        <div class="row">
          {figureOf(place) === "area" && (
            <>
              <button onClick={actions.split}>Split</button>
              <button onClick={actions.merge}>Merge</button>
            </>
          )}
          <button onClick={actions.remove}>Delete</button>
        </div>
      )}
      {actions && figureOf(place) === "area" && (
        <form class="row" onSubmit={onCut}>
          <button>Cut into</button>
          <input name="parts" type="number" min={2} max={500} defaultValue="4" aria-label="Sectors" required />
          sectors
        </form>
      )}
    </section>
  );
}
