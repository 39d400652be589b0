import { useState } from "preact/hooks";
import { Notice } from "../ui/Notice";
import { roadsApi, type Extract } from "./api";

/** Milliseconds between two questions on how far an import has got. */
const PACE = 500;

/** Sends extracts and waits for their roads, with a notice that shows how far that has got. */
export function useImport() {
  const [stage, setStage] = useState<{ text: string; share?: number }>();

  function upload(file: File) {
    const show = (share: number) => setStage({ text: `Sending ${file.name}…`, share });
    show(0);
    return roadsApi.upload(file, show).finally(() => setStage(undefined));
  }

  /** @param request One for which the server imports the extract's roads. */
  function follow<T>({ id, name }: Extract, request: Promise<T>) {
    const text = `Reading the roads of ${name}…`;
    setStage({ text });
    const timer = setInterval(async () => {
      const share = (await roadsApi.extracts().catch(() => [])).find((each) => each.id === id)?.importing ?? undefined;
      setStage((shown) => shown && { text, share });
    }, PACE);
    return request.finally(() => {
      clearInterval(timer);
      setStage(undefined);
    });
  }

  const notice = stage && (
    <Notice tone="busy" actions={<progress value={stage.share} aria-label="Progress" />}>
      {stage.text}
    </Notice>
  );
  return { upload, follow, notice };
}
