import { Notice } from "../ui/Notice";

const NOTE = /^note: /;

/** What was guessed in reading a file, and what looks like a mistake. The command's options mean nothing here. */
export function Remarks({ remarks }: { remarks: readonly string[] }) {
  if (remarks.length === 0) return null;
  const hasWarning = remarks.some((remark) => !NOTE.test(remark));
  return (
    <Notice tone={hasWarning ? "warning" : "info"}>
      <strong>How the file was read</strong>
      <ul class="small">
        {remarks.map((remark, i) => (
          <li key={i}>{remark.replace(NOTE, "").replace(/ \(--[a-z, -]+\)/g, "")}</li>
        ))}
      </ul>
    </Notice>
  );
}
