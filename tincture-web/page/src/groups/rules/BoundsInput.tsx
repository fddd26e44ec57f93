import type { Rule } from "../../engine/types";
import { Select } from "../../shared/controls";
import { NumberInput } from "../inputs";
import type { Setup } from "../model/setup";
import { type RangeKind, rangeOf, rangeText, same } from "./catalog";

interface Props {
  rule: Rule;
  setup: Setup;
  /** What each range is for, if there are several. */
  titles: string[];
  onChange: (bounds: string) => void;
}

export function BoundsInput({ rule, setup, titles, onChange }: Props) {
  const ranges = String(rule.bounds ?? "").split(",");
  const isReal = rule.rule === "mean" || rule.rule === "total";
  const kinds: RangeKind[] = [
    "exactly",
    "at least",
    "at most",
    "between",
    ...(rule.rule === "mean" && ranges.length === 1 ? ["within" as const] : []),
  ];
  const mean = setup.roster.columns.find(({ heading }) => heading === rule.columns?.[0])?.numbers?.mean ?? 0;
  return (
    <>
      {ranges.map((text, index) => {
        const range = rangeOf(text);
        const set = (changed: Partial<typeof range>) =>
          onChange(ranges.with(index, rangeText({ ...range, ...changed })).join(","));
        // A distance from the mean is no sensible bound on it, nor the reverse.
        const setKind = (kind: RangeKind) =>
          set(
            range.kind === "within"
              ? { kind, low: `${Math.floor(mean - Number(range.low))}`, high: `${Math.ceil(mean + Number(range.low))}` }
              : kind === "within"
                ? { kind, low: "1" }
                : { kind },
          );
        const title = ranges.length > 1 ? (titles[index] ?? "one too many") : "";
        const number = (end: "low" | "high", label: string) => (
          <NumberInput
            label={`${label} ${title}`.trim()}
            value={range[end]}
            least={isReal ? undefined : 0}
            isReal={isReal}
            onChange={(value) => set({ [end]: String(value) })}
          />
        );
        return (
          <span key={index} class={title ? "range-of-one" : undefined}>
            {title && `${title}: `}
            <Select
              label={`Kind of limit ${title}`.trim()}
              value={range.kind}
              options={kinds.map(same)}
              onChange={setKind}
            />{" "}
            {number(range.kind === "at most" ? "high" : "low", "Limit")}
            {range.kind === "between" && <> and {number("high", "Upper limit")}</>}
            {range.kind === "within" && " of everyone's"}
          </span>
        );
      })}
    </>
  );
}
