import { graphlib, layout } from "@dagrejs/dagre";
import type { Task } from "../model/mission";

const HEIGHT = 44;

/** More would take seconds to lay out, and could not be read. */
const MOST_NODES = 100;
const MOST_EDGES = 300;

/** The tasks that have an order among them: all, or in a large mission those nearest to one. */
export function graphed(tasks: readonly Task[], around?: string) {
  const neighbours = new Map(tasks.map((task) => [task.id, [...(task.after ?? [])]]));
  for (const task of tasks) for (const earlier of task.after ?? []) neighbours.get(earlier)?.push(task.id);
  const linked = tasks.filter((task) => neighbours.get(task.id)!.length > 0);
  const free = tasks.filter((task) => neighbours.get(task.id)!.length === 0);
  if (linked.length <= MOST_NODES && linked.flatMap((task) => task.after ?? []).length <= MOST_EDGES)
    return { linked, free };

  const centre = (linked.find((task) => task.id === around) ?? linked[0]!).id;
  const near = new Set([centre]);
  for (const id of near) for (const next of neighbours.get(id) ?? []) if (near.size < 24) near.add(next);
  return { linked: linked.filter((task) => near.has(task.id)), free, centre };
}

export function layOut(tasks: readonly Task[], nodeWidth: number) {
  const graph = new graphlib.Graph().setGraph({
    rankdir: "LR",
    align: "UL",
    nodesep: 8,
    edgesep: 1,
    ranksep: 56,
    marginx: 4,
    marginy: 4,
  });
  // Numbers stand for the ids, which could be any text.
  const keys = new Map(tasks.map((task, i) => [task.id, String(i)]));
  const pairs = tasks.flatMap((task) =>
    (task.after ?? []).filter((id) => keys.has(id)).map((from) => ({ from, to: task.id })),
  );
  for (const key of keys.values()) graph.setNode(key, { width: nodeWidth, height: HEIGHT });
  for (const { from, to } of pairs) graph.setEdge(keys.get(from)!, keys.get(to)!, {});
  if (tasks.length > 0) layout(graph);

  const middleOf = (id: string): Point => graph.node(keys.get(id)!);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: tasks.map(({ id }) => ({
      id,
      left: middleOf(id).x - nodeWidth / 2,
      top: middleOf(id).y - HEIGHT / 2,
    })),
    edges: pairs.map(({ from, to }) => {
      // Every other bend is where the edge passes a column of tasks.
      const bends: Point[] = graph.edge(keys.get(from)!, keys.get(to)!).points;
      const passes = bends.slice(1, -1).filter((_, i) => i % 2 === 1);
      return { from, to, path: curve([middleOf(from), ...passes, middleOf(to)], nodeWidth / 2) };
    }),
  };
}

interface Point {
  x: number;
  y: number;
}

/** Runs level through each column, and bends only between them. */
function curve(points: Point[], half: number) {
  const legs = points.slice(1).map(({ x, y }, i) => {
    const before = points[i]!;
    const middle = (before.x + x) / 2;
    return `H${before.x + half}C${middle} ${before.y} ${middle - 4} ${y} ${x - half - 6} ${y}`;
  });
  return `M${points[0]!.x} ${points[0]!.y}${legs.join("")}`;
}
