import type { Drawing } from "../engine/types";
import { inkOn, paint } from "../shared/palette";
import type { Change, Condition, States } from "./trace";

const WIDTH = 400;
const MARGIN = 30;

interface Props {
  drawing: Drawing;
  states: States;
  /** The vertex of the last step. */
  marked: string | undefined;
  label: string;
}

/** A graph with each vertex in its condition. */
export function Board({ drawing: { names, edges, points }, states, marked, label }: Props) {
  const [left, right] = extent(points.map(([x]) => x));
  const [top, bottom] = extent(points.map(([, y]) => y));
  const scale = (WIDTH - 2 * MARGIN) / Math.max(right - left, bottom - top, Number.EPSILON);
  const at = points.map(([x, y]) => ({
    x: WIDTH / 2 + scale * (x - (left + right) / 2),
    y: MARGIN + scale * (y - top),
  }));
  const lengths = edges.map(([u, v]) =>
    Math.hypot((at[u]?.x ?? 0) - (at[v]?.x ?? 0), (at[u]?.y ?? 0) - (at[v]?.y ?? 0)),
  );
  const radius = Math.max(8, Math.min(16, 0.36 * Math.min(...lengths)));
  const isPlaced = (vertex: number) => states.get(names[vertex] ?? "")?.color != null;
  return (
    <svg class="board" viewBox={`0 0 ${WIDTH} ${2 * MARGIN + scale * (bottom - top)}`} role="img" aria-label={label}>
      {edges.map(([u, v]) => (
        <line
          key={`${u} ${v}`}
          class={isPlaced(u) && isPlaced(v) ? "edge" : "edge waiting"}
          x1={at[u]?.x}
          y1={at[u]?.y}
          x2={at[v]?.x}
          y2={at[v]?.y}
        />
      ))}
      {names.map((name, vertex) => (
        <g key={name} transform={`translate(${at[vertex]?.x} ${at[vertex]?.y}) scale(${radius / 10})`}>
          {name === marked && <circle class="mark" r="15.5" />}
          <Vertex state={states.get(name)} />
        </g>
      ))}
    </svg>
  );
}

/** Its shape tells the condition, and a number the color, so that neither rests on hue. */
function Vertex({ state }: { state: Omit<Change, "vertex"> | undefined }) {
  if (state?.color == null) return <circle class="ignored" r="8" />;
  const { condition, color, forbidden } = state;
  return (
    <g class={condition}>
      {condition === "frozen" ? (
        <rect x="-10" y="-10" width="20" height="20" rx="1.5" fill={paint(color)} />
      ) : (
        <circle r="10" fill={paint(color)} />
      )}
      <text fill={inkOn(color)}>{color}</text>
      {forbidden !== undefined && (
        <g class="ban" transform="translate(0 -13)">
          <rect x="-12.5" y="-5" width="25" height="10" rx="5" />
          <text>not {forbidden}</text>
        </g>
      )}
    </g>
  );
}

const MEANINGS: [Condition, string, string][] = [
  ["ignored", "Ignored", "It has no color yet."],
  ["unrestricted", "Unrestricted", "Nothing is known but that it differs from its neighbors."],
  ["forbidden", "Forbidden", "The sampler has seen that it lacks one color."],
  ["frozen", "Frozen", "The sampler has seen its color."],
];

export function Legend() {
  return (
    <ul class="legend plain-list small">
      {MEANINGS.map(([condition, title, meaning]) => (
        <li key={condition}>
          <svg class="board" viewBox="-16 -19 32 31" aria-hidden="true">
            <Vertex
              state={{
                condition,
                color: condition === "ignored" ? null : 2,
                ...(condition === "forbidden" && { forbidden: 3 }),
              }}
            />
          </svg>
          <span>
            <b>{title}.</b> <span class="muted">{meaning}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}

function extent(values: number[]): [number, number] {
  return [Math.min(...values), Math.max(...values)];
}
