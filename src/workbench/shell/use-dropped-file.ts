import { useEffect } from "react";

/** Opens a file that is dropped on the page, which the browser would otherwise leave the page for. */
export function useDroppedFile(open: (file: File) => unknown): void {
  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      const isForField =
        event.defaultPrevented || (event.target instanceof HTMLInputElement && event.target.type === "file");
      if (isForField || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const file = event.dataTransfer.files[0];
      if (event.type === "drop" && file) open(file);
    };
    const stop = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, onDrag, { signal: stop.signal });
    return () => stop.abort();
  }, [open]);
}
