import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";

export function FileButton(props: {
  accept: string;
  disabled?: boolean;
  onFile: (file: File) => void;
  children: ComponentChildren;
}) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={picker}
        type="file"
        accept={props.accept}
        hidden
        onChange={({ currentTarget: input }) => {
          if (input.files![0]) props.onFile(input.files![0]);
          input.value = "";
        }}
      />
      <button type="button" disabled={props.disabled} onClick={() => picker.current!.click()}>
        {props.children}
      </button>
    </>
  );
}
