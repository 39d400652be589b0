import { useState } from "preact/hooks";
import { Notice } from "../ui/Notice";
import { roadsApi } from "./api";

/** Milliseconds between two questions on how far an import has got. */
const PACE = 500;

/** Sends extracts and waits for their roads, with a notice that shows how far that has got. */
export function useImport() {
  const [stage, setStage] = useState<{ text: string; share: number }>();

  function upload(file: File) {
    const show = (share: number) => setStage({ text: `${share < 1 ? "Sending" : "Checking"} ${file.name}…`, share });
    show(0);
    return roadsApi.upload(file, show).finally(() => setStage(undefined));
  }

  /** @param request One for which the server may have to import roads. */
  function follow<T>(request: Promise<T>) {
    let isOver = false;
    const timer = setInterval(async () => {
      const busy = (await roadsApi.extracts().catch(() => [])).find((each) => each.importing !== null);
      if (!isOver) setStage(busy && { text: `Reading the roads of ${busy.name}…`, share: busy.importing! });
    }, PACE);
    return request.finally(() => {
      isOver = true;
      clearInterval(timer);
      setStage(undefined);
    });
  }

  /** For as long as the action that does these runs. */
  const notice = (
    <Notice tone="busy" actions={stage && <progress value={stage.share} aria-label="Progress" />}>
      {stage?.text ?? "One moment…"}
    </Notice>
  );
  return { upload, follow, notice };
}
