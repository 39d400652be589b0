import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Post } from "../console/post";
import { keyOf, type Drafting } from "../editor/useDraft";
import { idsOf, type Mission, type Place } from "../model/mission";
import { count, listed } from "../model/words";
import { useKept, type useAction } from "../ui/hooks";
import { geometry, type Corner, type Shape } from "./api";
import { Chosen } from "./Chosen";
import "./drawing.css";
import { GoTo, Whereabouts } from "./GoTo";
import { spotOf } from "./Ground";
import {
  withBase,
  withCornerMoved,
  withName,
  withoutPlace,
  withShape,
  withSpot,
  withTask,
  type Outcome,
} from "./places";
import { PlaceList } from "./PlaceList";
import { divided, merged } from "./splitAndMerge";
import { useGround } from "./useGround";
import { useSketch, type Figure } from "./useSketch";
import { countsBuildings, figureOf } from "./work";

type Tool = "area" | "line" | "site" | "base" | "split" | "merge";

const TOOLS: Record<Tool, { figure?: Figure; help: string }> = {
  area: { figure: "area", help: "Click each corner, and then the first one again." },
  line: { figure: "line", help: "Click along the line, and then its last point again." },
  site: { figure: "point", help: "Click each site." },
  base: { figure: "point", help: "Click where the teams start." },
  split: { figure: "line", help: "Click a line right across the area, and then its last point again." },
  merge: { help: "Click the area that is to join it, or pick it from the list." },
};

const PENS = [
  ["area", "Area"],
  ["line", "Line"],
  ["site", "Site"],
  ["base", "Base"],
] as const;

const NO_CORNERS: Corner[] = [];

/**
 * The editor's map, and the tools that draw a mission on it.
 * @param drafting Without it, the map is only shown.
 * @param action Is busy while the server works out a shape.
 */
export function DrawingBoard(props: {
  post: Post;
  mission: Mission;
  drafting?: Drafting;
  action: ReturnType<typeof useAction>;
  onAddTeams: () => void;
}) {
  const { post, mission, drafting, action } = props;
  const places = (mission.places ?? []).filter(spotOf);
  const { ref, ground, ...view } = useGround(post, places.length > 0);
  const [hand, setHand] = useKept<{ tool?: Tool; corners?: Corner[]; chosen?: string }>(`${keyOf(post.mission)} hand`);
  const [chosen, setChosen] = useState(hand?.chosen);
  const [said, say] = useState<string>();
  const place = places.find(({ id }) => id === chosen);
  const needsPlace = hand?.tool === "split" || hand?.tool === "merge";
  const tool = drafting && (place || !needsPlace) ? hand?.tool : undefined;
  const corners = (tool && hand?.corners) || NO_CORNERS;
  const shapes = geometry(post.mission.id, countsBuildings(mission));

  function take(next?: Tool) {
    setHand(next && { tool: next, chosen });
    say(undefined);
    if (action.error) action.clear();
    if (next && next !== "merge") ref.current!.focus({ preventScroll: true });
    if (next) ref.current!.parentElement!.scrollIntoView({ block: "nearest" });
  }

  /** Edits take effect in the order in which they were drawn, whichever answer comes first. */
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  function apply<T>(asked: T | Promise<T>, edit: (mission: Mission, answer: T) => Outcome) {
    const turn = Promise.allSettled([asked, queue.current]).then(async () => {
      const answer = await asked;
      drafting!.edit((before) => {
        const outcome = edit(before, answer);
        setChosen(outcome.chosen);
        say(outcome.said);
        return outcome.mission;
      });
    });
    queue.current = turn;
    void action.run(() => turn);
  }

  function onDrawn(path: Corner[]) {
    setHand(tool === "base" || tool === "split" ? undefined : { tool });
    if (tool === "base") apply(path[0]!, withBase);
    else if (tool === "site") apply(path[0]!, withTask);
    else if (tool === "split") apply(shapes.split(place!.shape!, path), (it, pieces) => divided(it, chosen!, pieces));
    else {
      const shape =
        tool === "area" ? { type: "Polygon", coordinates: [path] } : { type: "LineString", coordinates: path };
      apply(shapes.measure(shape as Shape), (it, [piece]) => withTask(it, piece!));
    }
  }

  function onSelect(id: string) {
    const other = places.find((each) => each.id === id);
    if (tool === "merge" && other && other !== place && figureOf(other) === "area") {
      setHand(undefined);
      apply(shapes.merge(place!.shape!, other.shape!), (it, [piece]) => merged(it, chosen!, id, piece!));
    } else if (tool !== "merge") {
      take(undefined);
      setChosen(id);
    }
  }

  function onMove({ id, shape }: Place, from: Corner, to: Corner) {
    if (!shape) return apply(to, (it) => withSpot(it, id, to));
    const measured = shapes.measure(shape, withCornerMoved(shape, from, to));
    apply(measured, (it, [old, piece]) => withShape(it, id, old!, piece!));
  }

  const finish = useSketch(ground?.map, {
    figure: tool && view.isCloseEnough ? TOOLS[tool].figure : undefined,
    corners,
    className: "sketch",
    snap: tool === "site" || tool === "base" ? undefined : ground?.snap,
    onCorners: (next) => setHand({ tool, chosen, corners: next }),
    onDone: onDrawn,
    onCancel: () => take(undefined),
  });

  // After a refusal too, so that a corner that was dragged goes back.
  useLayoutEffect(
    () => ground?.show(mission, chosen, onSelect, drafting && !tool && !action.isBusy ? onMove : undefined),
    [ground, mission, chosen, tool, action.isBusy],
  );
  useLayoutEffect(() => void (view.hasView || ground?.fit()), [ground]);

  function undo() {
    say(undefined);
    if (action.error) action.clear();
    if (corners.length > 0) setHand({ ...hand, corners: corners.slice(0, -1) });
    else drafting!.undo?.();
  }

  function onKeyDown({ key, ctrlKey, metaKey, target }: KeyboardEvent) {
    if (key === "z" && (ctrlKey || metaKey) && drafting && !(target instanceof HTMLInputElement)) undo();
    if (key === "Escape" && tool === "merge") take(undefined);
  }

  const help = !view.isCloseEnough
    ? "To draw, zoom in or go to a position."
    : tool
      ? TOOLS[tool].help
      : places.length > 0
        ? "Click a place to change it."
        : "Choose Area, and click its corners.";
  return (
    <div class="drawing-board" onKeyDown={onKeyDown}>
      <div class="board-tools" hidden={view.isNowhere}>
        {drafting && (
          <div class="pens" role="group" aria-label="Draw">
            {PENS.map(([pen, title]) => (
              <button
                key={pen}
                aria-pressed={tool === pen}
                disabled={!view.isCloseEnough}
                onClick={() => {
                  // Whoever reaches for the next tool means to keep what is drawn.
                  if (tool !== "split") finish?.();
                  take(tool === pen ? undefined : pen);
                }}
              >
                {title}
              </button>
            ))}
            <button class="quiet" disabled={!drafting.undo && corners.length === 0} onClick={undo}>
              Undo
            </button>
          </div>
        )}
        {!view.isNowhere && (
          <GoTo
            label="Go to a position"
            onGo={(at) => {
              view.goTo(at, corners.length > 0);
              ref.current!.focus({ preventScroll: true });
            }}
          />
        )}
      </div>
      <div class="map">
        <div class="canvas" ref={ref} role="group" aria-label="Map to draw on" inert={view.isNowhere} />
        {view.isNowhere ? (
          <div class="nowhere">{!view.isLoading && <Whereabouts onGo={(at) => view.goTo(at, false)} />}</div>
        ) : (
          <div class="board-status">
            {action.error ? (
              <p class="alarm" role="alert">
                {action.error.message}
              </p>
            ) : (
              <p role="status">
                {action.isBusy ? "Measuring…" : corners.length === 0 && said && <b>{said} </b>}
                {drafting && !action.isBusy && (tool || !said) && help}
                <span class="by-keys"> Or move the map with the arrow keys, and press Enter.</span>
              </p>
            )}
            {finish && (
              <button class="primary" onClick={finish}>
                Finish
              </button>
            )}
            {tool && (
              <button onClick={() => take(undefined)}>{corners.length > 0 || needsPlace ? "Cancel" : "Done"}</button>
            )}
          </div>
        )}
      </div>
      <aside class="stack">
        {view.failure && <p class="alarm small">A part of the background is missing. {view.failure.message}</p>}
        {places.length > 0 && (
          <PlaceList
            {...{ places, place }}
            isMerging={tool === "merge"}
            onPick={(id) => {
              onSelect(id);
              ground!.fit(id);
            }}
            onShowAll={() => ground!.fit()}
          />
        )}
        {place && (
          <Chosen
            {...{ mission, place }}
            actions={
              drafting && {
                change: (changed) => drafting.edit(() => changed),
                rename: (name) => name !== place.id && apply(name, (it) => withName(it, place.id, name)),
                remove: () => apply(place.id, withoutPlace),
                split() {
                  ground!.fit(place.id);
                  take("split");
                },
                merge: () => take("merge"),
                cut(parts) {
                  take(undefined);
                  apply(shapes.cut(place.shape!, parts), (it, pieces) => divided(it, place.id, pieces));
                },
              }
            }
          />
        )}
        {drafting && mission.tasks.length === 0 && !view.isNowhere && (
          <label class="field">
            <span>An area's work is its</span>
            <select
              value={countsBuildings(mission) ? "buildings" : ""}
              onChange={({ currentTarget: { value } }) =>
                drafting.edit((it) => ({ ...it, workUnit: value || undefined }))
              }
            >
              <option value="">Ground</option>
              <option value="buildings">Buildings, counted in an extract</option>
            </select>
          </label>
        )}
        <div class="teams stack tight">
          <div class="spread">
            <h3>{mission.teams.length > 0 ? count(mission.teams.length, "team") : "No teams yet"}</h3>
            {drafting && <button onClick={props.onAddTeams}>Add teams</button>}
          </div>
          <p class="muted small">{listed(idsOf(mission.teams))}</p>
        </div>
      </aside>
    </div>
  );
}
