import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button, type ButtonProps } from "./controls";

interface FileButtonProps extends Omit<ButtonProps, "onClick"> {
  accept?: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

export function FileButton({ accept, multiple, onFiles, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  const take = (chooser: HTMLInputElement) => {
    const files = [...(chooser.files ?? [])];
    // So that the same file can be chosen again, after it was mended.
    chooser.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <Button icon="open" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={(event) => take(event.currentTarget)}
      />
    </>
  );
}

/** An area that takes dropped files. Put a FileButton in it for those who cannot drag. */
export function DropTarget({ onFiles, children }: { onFiles: (files: File[]) => void; children: ComponentChildren }) {
  const [isOver, setOver] = useState(false);
  const drop = (event: DragEvent) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    setOver(false);
    if (files.length > 0) onFiles(files);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a button inside does the same
    <div
      class={isOver ? "drop-target is-over" : "drop-target"}
      onDragOver={(event) => setOver(event.dataTransfer?.types.includes("Files") ?? false)}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
    >
      {children}
    </div>
  );
}
