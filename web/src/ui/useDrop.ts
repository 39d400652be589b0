import { useLayoutEffect, useState } from "preact/hooks";

/** Takes files that are dropped anywhere in the window, and tells whether some hover over it. */
export function useDrop(onDrop: (files: File[]) => void) {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    function onDrag(event: DragEvent) {
      event.preventDefault();
      setDragging(event.type === "dragover");
      if (event.type === "drop") onDrop([...(event.dataTransfer?.files ?? [])]);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  });
  return isDragging;
}
