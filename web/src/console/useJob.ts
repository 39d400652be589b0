import { useEffect, useRef, useState } from "preact/hooks";
import { links } from "../api/client";
import type { Job } from "../api/types";

const isActive = (job: Job) => job.state === "queued" || job.state === "running";

/** Follows a search. It ends without a job if the server no longer knows it. */
export function useJob(id: string | undefined, onEnd: (job?: Job) => void) {
  const [job, setJob] = useState<Job>();
  const latest = useRef(onEnd);
  useEffect(() => void (latest.current = onEnd));
  useEffect(() => {
    if (!id) return;
    const stream = new EventSource(links.stream(id));
    stream.addEventListener("message", ({ data }) => {
      const news: Job = JSON.parse(data);
      setJob(news);
      if (isActive(news)) return;
      stream.close();
      latest.current(news);
    });
    // After a mere break, the browser connects again by itself.
    stream.addEventListener("error", () => stream.readyState === EventSource.CLOSED && latest.current());
    return () => stream.close();
  }, [id]);
  return job?.id === id ? job : undefined;
}
