import type { Source } from "../api/source";
import { sceneOf } from "../model/scene";
import { useLoad } from "../ui/hooks";

/** A plan together with the source that it came from, which may lag behind the one asked for. */
export const useScene = (source: Source, plan: number) =>
  useLoad(async () => ({ source, scene: sceneOf(source.set, await source.plan(plan)) }), [source.set.id, plan]);
