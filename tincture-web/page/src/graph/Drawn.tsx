import { useMemo, useState } from "preact/hooks";
import { type Diagnostic, type Engine, type Result, Stopped } from "../engine/types";
import { Button } from "../shared/controls";
import { Diagnostics, Notice } from "../shared/Diagnostics";
import { download, svgAddress, svgToPng } from "../shared/download";
import { changed } from "./jobs";
import type { Count, Draw, Facts } from "./useDraw";

/** Past this, a count is shown rounded. */
const MOST_DIGITS = 27;

const MOST_LISTED = 2000;

const MAPS = ["geojson", "topojson", "shapefile"];

interface Props {
  engine: Engine;
  draw: Draw;
  result: Result;
  onCountLonger: () => void;
}

/** A coloring: its picture, what kind of draw it is, the number of colorings, and the downloads. */
export function Drawn({ engine, draw, result, onCountLonger }: Props) {
  const { job, facts, svg, count } = draw;
  const [faults, setFaults] = useState<Diagnostic[]>([]);
  const address = useMemo(() => svgAddress(svg), [svg]);
  const origin = originOf(result);

  const save = async (name: string) => {
    const exact = changed(job, { colors: result.colors, format: undefined });
    const written = await engine
      .write(exact, result.colorings[0] ?? [], name, origin.text)
      .catch((fault) => (fault instanceof Stopped ? null : Promise.reject(fault)));
    setFaults(written?.diagnostics.filter(({ severity }) => severity === "error") ?? []);
    if (written?.status === "done") download(name, written.output);
  };
  const downloads: [title: string, save: () => unknown, isOffered: boolean][] = [
    ["SVG", () => download("coloring.svg", svg), svg !== ""],
    ["PNG", async () => download("coloring.png", await svgToPng(svg)), svg !== ""],
    ["CSV", () => save("coloring.csv"), true],
    ["Workbook", () => save("coloring.xlsx"), true],
    ["GraphML", () => save("coloring.graphml"), true],
    ["GeoJSON", () => save("coloring.geojson"), MAPS.includes(facts?.format ?? "") && job.edges !== true],
    ["Job file", () => download("coloring-job.json", result.jobText), true],
  ];
  return (
    <>
      <Notice tone={origin.isExact ? "good" : "warning"}>{origin.text}</Notice>
      {svg === "" ? (
        <Notice tone="note">This graph is too large for a picture. The downloads hold the coloring.</Notice>
      ) : (
        <img class="picture" src={address} alt={`A proper coloring with ${result.colors} colors`} />
      )}
      <dl class="facts">
        {facts && <Figures facts={facts} />}
        <div>
          <dt>Colors</dt>
          <dd>
            {result.colors}
            {job.colors === "min" && <span class="muted small"> (the fewest)</span>}
          </dd>
        </div>
        <div class="count">
          <dt>Proper colorings</dt>
          <dd>
            {count === "pending" ? (
              <span class="muted">Counting…</span>
            ) : count === "unknown" ? (
              <Button kind="quiet" onClick={onCountLonger}>
                Not quick to count. Try for a minute
              </Button>
            ) : (
              <Counted count={count} />
            )}
          </dd>
        </div>
      </dl>
      <fieldset class="row no-print" aria-label="Downloads">
        {downloads.map(
          ([title, onClick, isOffered]) =>
            isOffered && (
              <Button key={title} icon="download" onClick={onClick}>
                {title}
              </Button>
            ),
        )}
      </fieldset>
      <Diagnostics diagnostics={faults} />
      {result.names.length <= MOST_LISTED && <Classes result={result} />}
      <p class="muted small">The seed {job.seed} repeats this draw, and so does the job file.</p>
    </>
  );
}

/** The coloring in words, for those to whom the picture's hues say little. */
function Classes({ result: { names, colorings } }: { result: Result }) {
  const classes = new Map<number, string[]>();
  for (const [item, color] of (colorings[0] ?? []).entries()) {
    classes.set(color, [...(classes.get(color) ?? []), names[item] ?? ""]);
  }
  return (
    <details class="small">
      <summary>Show it as a list</summary>
      <ul class="plain-list classes">
        {[...classes]
          .sort(([a], [b]) => a - b)
          .map(([color, members]) => (
            <li key={color}>
              <b>Color {color}:</b> {members.join(", ")}
            </li>
          ))}
      </ul>
    </details>
  );
}

function originOf({ statistics }: Result): { isExact: boolean; text: string } {
  if (statistics?.exact === true) {
    return { isExact: true, text: "An exactly uniform draw: every proper coloring had the same chance." };
  }
  const check = statistics?.mixed === true ? "passed" : "FAILED";
  return { isExact: false, text: `An approximate draw, from a Markov chain that ${check} its check for mixing.` };
}

function Figures({ facts }: { facts: Facts }) {
  const figures = { Vertices: facts.vertices, Edges: facts.edges, "Maximum degree": facts.max_degree };
  return Object.entries(figures).map(([title, figure]) => (
    <div key={title}>
      <dt>{title}</dt>
      <dd>{figure.toLocaleString("en")}</dd>
    </div>
  ));
}

function Counted({ count: { count, ln, ln_low, ln_high, confidence } }: { count: Count }) {
  if (count !== undefined && count.length <= MOST_DIGITS) return <>{BigInt(count).toLocaleString("en")}</>;
  return (
    <>
      about <Power ln={ln} />
      {confidence < 1 && (
        <span class="muted small interval">
          An estimate; {100 * confidence}% interval <Power ln={ln_low} /> to <Power ln={ln_high} />
        </span>
      )}
    </>
  );
}

/** The number that has this natural logarithm, to three digits. */
function Power({ ln }: { ln: number | null }) {
  const log = (ln ?? 0) / Math.LN10;
  if (log < 6) return <>{Number((10 ** log).toPrecision(3)).toLocaleString("en")}</>;
  const [digits, carry] = (10 ** (log % 1)).toExponential(2).split("e");
  return (
    <span class="power">
      {digits} × 10<span class="visually-hidden"> to the power </span>
      <sup>{Math.floor(log) + Number(carry)}</sup>
    </span>
  );
}
