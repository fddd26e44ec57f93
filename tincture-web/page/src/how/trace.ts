/** A trace of the recycler, as docs/paper-recycler.md describes it, and what the page says of its steps. */

export type Condition = "ignored" | "unrestricted" | "forbidden" | "frozen";

export interface Change {
  vertex: string;
  condition: Condition;
  color: number | null;
  forbidden?: number;
}

export interface Step {
  kind: "remove-ignored" | "remove-frozen" | "remove-forbidden" | "release" | "isolated" | "restart";
  line: number | null;
  vertex: string;
  changes: Change[];
}

/** By name, the state of each vertex that a step has touched. The others are ignored. */
export type States = Map<string, Change>;

export function parseTrace(text: string): Step[] {
  return text
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => JSON.parse(line) as Step);
}

export function statesAfter(steps: readonly Step[], count: number): States {
  const states: States = new Map();
  for (const { changes } of steps.slice(0, count)) {
    for (const change of changes) states.set(change.vertex, change);
  }
  return states;
}

/** The title of a step, in the paper's words. */
export function titleOf({ kind, line }: Step): string {
  const words = kind.charAt(0).toUpperCase() + kind.slice(1).replace("-", " ");
  return line === null ? words : `${words}, line ${line}`;
}

/** One sentence on a step, given the states before it. */
export function sentenceOn(step: Step, before: States): string {
  const was = before.get(step.vertex);
  const own = step.changes.find(({ vertex }) => vertex === step.vertex);
  const others = step.changes.filter((change) => change !== own);
  const frozen = others.find(({ condition }) => condition === "frozen");
  const forbidden = others.filter(({ condition }) => condition === "forbidden").length;
  const name = nameOf(step.vertex);
  switch (step.kind) {
    case "isolated":
    case "remove-ignored":
      return frozen
        ? `${name} drew color ${frozen.color}, which a neighbor has. That neighbor is frozen${
            forbidden > 0 ? `, and the color is forbidden to the ${counted(forbidden)} looked at before it` : ""
          }.`
        : `${name} drew color ${own?.color}. No neighbor has it, so it stays.`;
    case "remove-frozen":
      return `${name} gave up its known color ${was?.color}${
        forbidden > 0 ? `, which is now forbidden to ${counted(forbidden)}` : ""
      }. It will draw again later.`;
    case "release":
      return `${name} is the only vertex whose color is known. All colors are alike, so that tells nothing, and it is released.`;
    case "remove-forbidden":
      return `${name} ${secondChance(step.line, was?.forbidden)}.`;
    case "restart":
      return "This run took far longer than usual, so it starts again.";
  }
}

function secondChance(line: number | null, color: number | undefined): string {
  switch (line) {
    case 1:
      return `has a neighbor frozen at color ${color}, so it needs no ban of its own on that color`;
    case 4:
      return `had a second chance at color ${color}, and kept the color that it has`;
    case 5:
      return `was offered color ${color}, but a neighbor has it. That neighbor is frozen`;
    case 6:
      return `had a second chance at color ${color}, and took it`;
    case 8:
    case 9:
      return `was offered color ${color}, but two of its neighbors turned out to share a color. What was seen is frozen`;
    default:
      return "has too few colors left for a second chance, so it is frozen";
  }
}

function nameOf(vertex: string): string {
  return /^\d+$/.test(vertex) ? "The marked vertex" : vertex;
}

function counted(neighbors: number): string {
  return neighbors === 1 ? "1 neighbor" : `${neighbors} neighbors`;
}
