import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Roster } from "../engine/types";
import { Button, Checkbox } from "../shared/controls";

import { Dialog } from "./Dialog";

interface NumberProps {
  label: string;
  value: number | string;
  least?: number;
  most?: number;
  /** Whether it takes decimals. */
  isReal?: boolean;
  onChange: (value: number) => void;
}

/** It reports only numbers in range. Anything else is marked while it is typed, and then gives way to the last good one. */
export function NumberInput({ label, value, least, most, isReal, onChange }: NumberProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed ?? String(value);
  const take = (input: HTMLInputElement) => {
    setTyped(input.value);
    if (input.validity.valid) onChange(input.valueAsNumber);
  };
  return (
    <input
      type="number"
      class="number"
      style={{ "--digits": text.length }}
      required
      aria-label={label}
      min={least}
      max={most ?? 1e14}
      step={isReal ? "any" : 1}
      value={text}
      onInput={(event) => take(event.currentTarget)}
      onBlur={() => setTyped(null)}
    />
  );
}

export function Stepper({
  label,
  value,
  most,
  onChange,
}: {
  label: string;
  value: number;
  most: number;
  onChange: (value: number) => void;
}) {
  return (
    <div class="stepper">
      <Button icon="minus" label="One fewer" disabled={value <= 1} onClick={() => onChange(value - 1)} />
      <NumberInput label={label} value={value} least={1} most={most} onChange={onChange} />
      <Button icon="plus" label="One more" disabled={value >= most} onClick={() => onChange(value + 1)} />
    </div>
  );
}

/** "Ada, Ben and Cy". */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

export type Unit = [one: string, many: string];

/** What the rows are, if the heading of the names tells. */
export function unitOf(roster: Roster | undefined): Unit {
  const heading = roster?.table?.headings[roster.nameColumns[0] ?? 0] ?? "";
  const unit = /^(team|club|clinic|hospital|school|site|exam|guest|pupil|student|player|patient)s?$/i
    .exec(heading)?.[1]
    ?.toLowerCase();
  return unit ? [unit, `${unit}s`] : ["person", "people"];
}

/** Whether the text has what was searched for, whatever its case and accents. */
export function matches(text: string, search: string): boolean {
  const plain = (words: string) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain(text).includes(plain(search.trim()));
}

interface PickProps<T> {
  title: string;
  options: readonly (readonly [value: T, text: string])[];
  picked: readonly T[];
  least: number;
  /** It gets the values in the order in which they were picked. */
  onPick: (picked: T[]) => void;
}

const MOST_LISTED = 200;

export function PickDialog<T>({
  title,
  options,
  picked: before,
  least,
  onPick,
  onClose,
}: PickProps<T> & { onClose: () => void }) {
  const [picked, setPicked] = useState(before.filter((value) => options.some(([option]) => option === value)));
  const [search, setSearch] = useState("");
  const found = options.filter(([, text]) => matches(text, search));
  const done = () => {
    onPick(picked);
    onClose();
  };
  return (
    <Dialog title={title} onClose={onClose}>
      {options.length > 12 && (
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <div class="picks">
        {found.slice(0, MOST_LISTED).map(([value, text]) => (
          <Checkbox
            key={value}
            checked={picked.includes(value)}
            onChange={(isOn) => setPicked(isOn ? [...picked, value] : picked.filter((other) => other !== value))}
          >
            {text}
          </Checkbox>
        ))}
      </div>
      {found.length > MOST_LISTED && <p class="muted small">Search to see the other {found.length - MOST_LISTED}.</p>}
      {found.length === 0 && <p class="muted">Nothing matches that.</p>}
      <div class="dialog-foot">
        <span class="muted small">
          {picked.length < least ? `Pick at least ${least === 1 ? "one" : "two"}.` : textOf(options, picked)}
        </span>
        <Button kind="primary" disabled={picked.length < least} onClick={done}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}

function textOf<T>(options: PickProps<T>["options"], picked: readonly T[]): string {
  return listed(picked.map((value) => options.find(([option]) => option === value)?.[1] ?? String(value)));
}

/** A menu from which several are picked. */
export function MultiPick<T>(props: PickProps<T> & { children?: ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="multi-pick" aria-haspopup="dialog" title={props.title} onClick={() => setOpen(true)}>
        {props.children ?? (textOf(props.options, props.picked) || "…")}{" "}
      </button>
      {isOpen && <PickDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

/** One of the numbered steps. */
export function Step({
  number,
  title,
  aside,
  children,
}: {
  number: number;
  title: string;
  aside?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <section class="step stack" aria-label={title}>
      <div class="row spread">
        <h2>
          <span class="step-number" aria-hidden="true">
            {number}
          </span>
          {title}
        </h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
