import type { ComponentChildren } from "preact";
import type { Rule } from "../../engine/types";
import { Checkbox, Select } from "../../shared/controls";
import { NumberInput } from "../inputs";
import { type Edit, groupTitle, type Likeness, nounOf } from "../model/draft";
import type { Setup } from "../model/setup";
import { rangeOf } from "./catalog";

interface Props {
  rule: Rule;
  setup: Setup;
  set: (changed: Partial<Rule>, topic?: string) => void;
}

function groupTitles({ labels, draft }: Setup): string[] {
  return labels.map((label) => groupTitle(nounOf(draft.groups), label));
}

/** What a rule is about: the groups, or its sets of them. */
export function partTitles({ blocks }: Rule, setup: Setup): string[] {
  return blocks ? blocks.colors.map((_, block) => `${blocks.name} ${block + 1}`) : groupTitles(setup);
}

/** The parts of a rule that few need. */
export function RuleSettings({ rule, setup, set, children }: Props & { children: ComponentChildren }) {
  const [first = "", ...more] = String(rule.bounds ?? "").split(",");
  const parts = partTitles(rule, setup).length;
  return (
    <div class="rule-settings stack small">
      {rule.rule === "pin" && (
        <p class="muted">
          A cell holds a group's name or number, or several with semicolons. An empty cell allows any.
        </p>
      )}
      {Boolean(rule.prefer) && (
        <div class="sentence">
          Count each miss{" "}
          <NumberInput
            label="Weight"
            value={Number(rule.weight ?? 1)}
            least={1}
            most={1e6}
            onChange={(weight) => set({ weight: weight === 1 ? undefined : weight }, "weight")}
          />{" "}
          times
        </div>
      )}
      {children}
      {first && rangeOf(first).kind !== "within" && parts > 1 && (
        <Checkbox
          checked={more.length > 0}
          onChange={(isOn) =>
            set({
              bounds: Array(isOn ? parts : 1)
                .fill(first)
                .join(","),
            })
          }
        >
          A different limit for each {rule.blocks?.name ?? "group"}
        </Checkbox>
      )}
      {rule.rule !== "pin" && <Blocks rule={rule} setup={setup} set={set} />}
    </div>
  );
}

export function LikenessSettings({ likeness, edit }: { likeness: Likeness; edit: Edit }) {
  const set = (changed: Likeness, topic?: string) =>
    edit((draft) => ({ likeness: { ...draft.likeness, ...changed } }), topic);
  const isByScore = likeness.max_imbalance !== undefined;
  const keep = String(likeness.keep ?? "10%");
  const percent = keep.endsWith("%") ? Number.parseFloat(keep) : Number((Number(keep) * 100).toPrecision(12));
  return (
    <>
      <div class="sentence">
        Draw from{" "}
        <Select
          label="How alike"
          value={isByScore ? "score" : "share"}
          options={[
            ["share", "the best balanced"],
            ["score", "those with an imbalance up to"],
          ]}
          onChange={(way) => set({ keep: undefined, max_imbalance: way === "score" ? 1 : undefined })}
        />{" "}
        {isByScore ? (
          <NumberInput
            key="score"
            label="Most imbalance"
            value={Number(likeness.max_imbalance)}
            least={0}
            isReal
            onChange={(most) => set({ max_imbalance: most }, "likeness")}
          />
        ) : (
          <>
            <NumberInput
              label="Percent to keep"
              value={percent}
              least={0.001}
              most={100}
              isReal
              onChange={(share) => set({ keep: `${share}%` }, "likeness")}
            />{" "}
            %
          </>
        )}
      </div>
      <div class="sentence">
        Measure imbalance by{" "}
        <Select
          label="Measure"
          value={String(likeness.metric ?? "mahalanobis")}
          options={[
            ["mahalanobis", "Mahalanobis distance"],
            ["l2", "squared differences (l2)"],
          ]}
          onChange={(metric) => set({ metric })}
        />
      </div>
    </>
  );
}

function Blocks({ rule: { blocks, bounds }, setup, set }: Props) {
  const titles = groupTitles(setup);
  const blockOf = titles.map((_, group) => blocks?.colors.findIndex((colors) => colors.includes(group + 1)) ?? -1);
  const sorted = (numbers: number[]) =>
    [...new Set(numbers)]
      .filter((block) => block >= 0)
      .sort((a, b) => a - b)
      .map((block) => numbers.flatMap((own, group) => (own === block ? [group + 1] : [])));
  const halves = { name: "day", colors: sorted(titles.map((_, group) => (2 * group < titles.length ? 0 : 1))) };
  const earlier = setup.draft.rules.find(({ rule }) => rule.blocks)?.rule.blocks;
  const options =
    blocks && [...blocks.colors, []].map((_, block) => [String(block), `${blocks.name} ${block + 1}`] as const);
  return (
    <>
      <Checkbox
        checked={blocks !== undefined}
        onChange={(isOn) => set({ blocks: isOn ? (earlier ?? halves) : undefined, bounds: bounds?.split(",")[0] })}
      >
        Apply it to sets of groups, such as the sessions of one day
      </Checkbox>
      {blocks && options && (
        <>
          <div class="sentence">
            Call a set a{" "}
            <input
              aria-label="Name of a set"
              size={8}
              value={blocks.name}
              onInput={(event) => set({ blocks: { ...blocks, name: event.currentTarget.value } }, "set")}
            />
          </div>
          {titles.map((title, group) => (
            <div key={group} class="sentence">
              {title} is in{" "}
              <Select
                label={`Set of ${title}`}
                value={String(blockOf[group])}
                options={options}
                onChange={(block) => set({ blocks: { ...blocks, colors: sorted(blockOf.with(group, Number(block))) } })}
              />
            </div>
          ))}
        </>
      )}
    </>
  );
}
