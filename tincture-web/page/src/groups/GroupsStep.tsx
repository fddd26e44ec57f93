import { Field, Segmented, Select } from "../shared/controls";
import { Diagnostics } from "../shared/Diagnostics";
import { counted, NumberInput, Step, Stepper } from "./inputs";
import { capacityOf, type Edit, type Groups, groupCount, MOST_GROUPS, nounOf, shareOf } from "./model/draft";
import type { Setup } from "./model/setup";

const WAYS = [
  ["number", "By number"],
  ["size", "By size"],
] as const;
const RESTS = [
  ["smaller", "Make some groups smaller"],
  ["larger", "Make some groups larger"],
] as const;
const SIZES = [
  ["even", "As even as can be"],
  ["ratio", "In a ratio"],
  ["capacity", "Up to a capacity"],
  ["free", "Any size"],
] as const;

export function GroupsStep({ groups, setup, edit }: { groups: Groups; setup: Setup | undefined; edit: Edit }) {
  const people = setup?.present ?? 0;
  const count = groupCount(groups, people);
  const set = (changed: Partial<Groups>, topic?: string) =>
    edit((draft) => ({ groups: { ...draft.groups, ...changed } }), topic);
  const isBySize = groups.by === "size";
  const evenSize = Math.max(1, Math.ceil(people / count));
  const ownRules = setup?.draft.rules.length ?? 0;
  return (
    <Step
      number={2}
      title="Groups"
      aside={
        <Segmented
          label="How to divide"
          value={groups.by}
          options={WAYS}
          onChange={(by) => set(by === "size" ? { by, size: evenSize, sizes: "even" } : { by, count })}
        />
      }
    >
      <div class="row">
        <Stepper
          label={isBySize ? "People in a group" : "Number of groups"}
          value={isBySize ? groups.size : groups.count}
          most={MOST_GROUPS}
          onChange={(value) => set(isBySize ? { size: value } : { count: value }, "count")}
        />
        <span>
          {isBySize ? "in each" : count === 1 ? "group" : "groups"}
          {people > 0 && (
            <span class="muted">
              {isBySize ? ": " : " "}
              {outlook(groups, count, people)}
            </span>
          )}
        </span>
      </div>
      {isBySize && people % groups.size !== 0 && people > groups.size && (
        <Select
          label="If it does not come out even"
          value={groups.rest}
          options={RESTS}
          onChange={(rest) => set({ rest })}
        />
      )}
      <details>
        <summary class="small">Names and sizes</summary>
        <div class="stack">
          <div class="field-pair">
            <Field label="Call each one a">
              <input
                list="group-nouns"
                placeholder="Group"
                value={groups.noun}
                onInput={(event) => set({ noun: event.currentTarget.value }, "noun")}
              />
            </Field>
            <Field label="Sizes">
              <Select
                label="Sizes"
                value={groups.sizes}
                options={SIZES}
                onChange={(sizes) =>
                  set({
                    sizes,
                    by: "number",
                    count,
                    capacities: groups.capacities.length > 0 ? groups.capacities : [evenSize],
                  })
                }
              />
            </Field>
          </div>
          <datalist id="group-nouns">
            {["Group", "Team", "Table", "Class", "Room", "Arm"].map((noun) => (
              <option key={noun} value={noun} />
            ))}
          </datalist>
          <EachGroup groups={groups} count={count} set={set} />
        </div>
      </details>
      <Diagnostics diagnostics={setup?.diagnostics.filter(({ rule }) => rule !== null && rule >= ownRules) ?? []} />
    </Step>
  );
}

function EachGroup({
  groups,
  count,
  set,
}: {
  groups: Groups;
  count: number;
  set: (changed: Partial<Groups>, topic: string) => void;
}) {
  const all = Array.from({ length: count }, (_, group) => group);
  return (
    <ol class="each-group plain-list">
      {all.map((group) => {
        const title = `${nounOf(groups)} ${group + 1}`;
        const changed = <T,>(value: T, old: (group: number) => T) =>
          all.map((other) => (other === group ? value : old(other)));
        return (
          <li key={group}>
            <input
              aria-label={`Name of ${title}`}
              placeholder={title}
              value={groups.names[group] ?? ""}
              onInput={(event) =>
                set(
                  { names: changed(event.currentTarget.value, (other) => groups.names[other] ?? "") },
                  `name ${group}`,
                )
              }
            />
            {groups.sizes === "ratio" && (
              <>
                <span class="muted small">share</span>
                <NumberInput
                  label={`Share of ${title}`}
                  value={shareOf(groups, group)}
                  least={1}
                  onChange={(share) =>
                    set({ shares: changed(share, (other) => shareOf(groups, other)) }, `share ${group}`)
                  }
                />
              </>
            )}
            {groups.sizes === "capacity" && (
              <>
                <span class="muted small">holds</span>
                <NumberInput
                  label={`Capacity of ${title}`}
                  value={capacityOf(groups, group)}
                  least={0}
                  onChange={(most) =>
                    set({ capacities: changed(most, (other) => capacityOf(groups, other)) }, `capacity ${group}`)
                  }
                />
              </>
            )}
          </li>
        );
      })}
    </ol>
  );
}

function outlook(groups: Groups, count: number, people: number): string {
  const each = (part: (groups: Groups, group: number) => number) =>
    Array.from({ length: count }, (_, group) => part(groups, group));
  if (groups.sizes === "free") return "of any size";
  if (groups.sizes === "ratio") return count > 6 ? "in a ratio" : `in the ratio ${each(shareOf).join(" : ")}`;
  if (groups.sizes === "capacity")
    return `with ${counted(
      each(capacityOf).reduce((sum, most) => sum + most),
      "place",
    )} in all`;
  const least = Math.floor(people / count);
  const size = people % count === 0 ? `${least}` : `${least} or ${least + 1}`;
  return groups.by === "size" ? `${counted(count, "group")} of ${size}` : `of ${size}`;
}
