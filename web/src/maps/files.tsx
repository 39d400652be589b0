import { render } from "preact";
import { call, formOf } from "../api/client";
import type { components } from "../api/generated/schema";
import { Dialog } from "../ui/Dialog";

/** For a picker that takes one file, so a Shapefile comes zipped. */
export const MAP_FILES = ".geojson,.json,.kml,.kmz,.gpx,.gpkg,.zip";

/** Asks which layer is meant, if a file has several. Without an answer, the server's refusal lists them. */
export async function chooseLayer(files: readonly File[]) {
  const file = files.find(({ name }) => /\.(gpkg|zip)$/i.test(name));
  const layers = file ? await call<string[]>("POST", "/api/maps/layers", formOf([file])) : [];
  if (layers.length < 2) return undefined;
  const host = document.body.appendChild(document.createElement("div"));
  const chosen = await new Promise<string | undefined>((choose) =>
    render(
      <Dialog title={`Which layer of ${file!.name}?`} onClose={() => choose(undefined)}>
        <div class="stack">
          {layers.map((layer) => (
            <button key={layer} type="button" onClick={() => choose(layer)}>
              {layer}
            </button>
          ))}
        </div>
      </Dialog>,
      host,
    ),
  );
  render(null, host);
  host.remove();
  return chosen;
}

/** All the polygons of a map in any format, in WGS 84. */
export const readArea = async (file: File) =>
  call<components["schemas"]["MapPolygons"]>("POST", "/api/maps/area", formOf([file], await chooseLayer([file])));
