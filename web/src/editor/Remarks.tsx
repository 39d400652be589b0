import { Notice } from "../ui/Notice";

const NOTE = /^note: /;

/** What was guessed in reading a file, and what looks like a mistake. The command's options mean nothing here. */
export function Remarks({
  remarks,
  title = "How the mission was read",
}: {
  remarks: readonly string[];
  title?: string;
}) {
  if (remarks.length === 0) return null;
  const hasWarning = remarks.some((remark) => !NOTE.test(remark));
  return (
    <Notice tone={hasWarning ? "warning" : "info"}>
      <strong>{title}</strong>
      <ul class="small">
        {remarks.map((remark, i) => (
          <li key={i}>{remark.replace(NOTE, "").replace(/ \(--[a-z, -]+\)/g, "")}</li>
        ))}
      </ul>
    </Notice>
  );
}

/** The warnings alone, for whoever comes to the plans without passing the editor. */
export const Doubts = ({ remarks }: { remarks: readonly string[] }) => (
  <Remarks remarks={remarks.filter((remark) => !NOTE.test(remark))} title="Check the mission" />
);
