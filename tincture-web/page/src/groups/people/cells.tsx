import { useState } from "preact/hooks";

interface CellProps {
  id: string;
  label: string;
  text: string;
  width: number;
  onChange: (text: string) => void;
}

/** It holds what is typed until the cell is left, whatever the engine answers meanwhile. */
export function Cell({ id, label, text, width, onChange }: CellProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const leave = ({ value }: HTMLInputElement) => {
    setTyped(null);
    onChange(value.trim());
  };
  return (
    <input
      id={id}
      aria-label={label}
      style={{ minWidth: `${width + 3}ch` }}
      size={1}
      spellcheck={false}
      value={typed ?? text.replace(/\r?\n/g, "; ")}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onChange={(event) => leave(event.currentTarget)}
      onBlur={() => setTyped(null)}
    />
  );
}

export function Adder({
  label,
  placeholder,
  onAdd,
}: {
  label: string;
  placeholder: string;
  onAdd: (text: string) => void;
}) {
  const [text, setText] = useState("");
  const add = (event: Event) => {
    event.preventDefault();
    onAdd(text.trim());
    setText("");
  };
  return (
    <form class="adder" onSubmit={add}>
      <input
        aria-label={`${placeholder} to add`}
        placeholder={placeholder}
        required
        pattern=".*\S.*"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button type="submit" class="button">
        {label}
      </button>
    </form>
  );
}

/** Enter and the arrows go down and up a column, as in a spreadsheet. */
export function moveDown(event: KeyboardEvent) {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = (event.target as Element).closest("td");
  if (!step || !cell || event.isComposing || cell.colSpan > 1) return;
  const column = [
    ...(cell
      .closest("tbody")
      ?.querySelectorAll<HTMLInputElement>(`td:nth-child(${cell.cellIndex + 1}) > input:enabled`) ?? []),
  ];
  column[column.indexOf(event.target as HTMLInputElement) + step]?.focus();
  if (event.key !== "Enter") event.preventDefault();
}
