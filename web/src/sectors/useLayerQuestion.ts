import { useEffect } from "preact/hooks";
import { errorsOf } from "../api/refusal";
import { chooseLayer } from "../maps/files";
import type { PartProps } from "./form";

/** Asks for a file's layer when the server cannot tell which is meant. It can also be typed under Assumptions. */
export function useLayerQuestion({ form, onChange }: PartProps, error?: Error) {
  const key = errorsOf(error)
    .map(({ message }) => /'assume\.((?:footprint-)?layer)'/.exec(message)?.[1])
    .find(Boolean);
  const file = key === "layer" ? form.source : form.footprint;
  useEffect(() => {
    if (!key || !file || form.assume[key]) return;
    chooseLayer([file]).then(
      (layer) => layer && onChange({ assume: { ...form.assume, [key]: layer } }),
      // The refusal stays on the screen, and it lists the layers.
      () => {},
    );
  }, [key, file]);
}
