import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Diagnostic } from "../engine/types";
import { Button } from "./controls";
import { Icon } from "./Icon";

type Tone = Diagnostic["severity"] | "good";

const SPOKEN = { note: "Note: ", warning: "Warning: ", error: "Problem: ", good: "" };
const RANK = { error: 0, warning: 1, note: 2 };
const SHOWN_AT_FIRST = 4;

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon name={tone === "good" ? "check" : tone} />
      <span class="visually-hidden">{SPOKEN[tone]}</span>
      <div>{children}</div>
    </div>
  );
}

/** A message as a sentence, after its file and line if it has them. */
export function sentence({ text, input, line }: Diagnostic): string {
  const place = line > 0 ? `${input}, line ${line}` : input;
  const start = input ? `${place}: ${text}` : text.charAt(0).toUpperCase() + text.slice(1);
  return /[.?!]$/.test(start) ? start : `${start}.`;
}

interface Props {
  diagnostics: readonly Diagnostic[];
  /** The buttons that mend one. */
  actions?: (diagnostic: Diagnostic) => ComponentChildren;
}

/** The gravest first. A long list is folded. */
export function Diagnostics({ diagnostics, actions }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  if (diagnostics.length === 0) return null;
  const sorted = diagnostics.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);
  const folds = sorted.length > SHOWN_AT_FIRST + 1;
  return (
    <div class="notices">
      {(folds && !showsAll ? sorted.slice(0, SHOWN_AT_FIRST) : sorted).map((diagnostic, index) => (
        <Notice key={index} tone={diagnostic.severity}>
          <span>{sentence(diagnostic)}</span>
          {actions?.(diagnostic)}
        </Notice>
      ))}
      {folds && (
        <Button kind="quiet" expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show ${sorted.length - SHOWN_AT_FIRST} more`}
        </Button>
      )}
    </div>
  );
}
