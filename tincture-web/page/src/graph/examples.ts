import island from "../../../../examples/island.geojson?raw";
import states from "../../../../examples/us-states.graphml?raw";
import type { Input, Job } from "../engine/types";

export const ISLAND: Input = { name: "island.geojson", text: island };

export const EXAMPLES: { title: string; job: Partial<Job> }[] = [
  { title: "The map of an island", job: { graph: ISLAND, colors: 4 } },
  { title: "The US states", job: { graph: { name: "us-states.graphml", text: states }, colors: 4 } },
  { title: "A mosaic", job: { family: "triangular:24x36", colors: 7 } },
  { title: "A Sudoku", job: { family: "sudoku:3", colors: 9 } },
  { title: "A league of eight", job: { family: "complete:8", edges: true, colors: "min" } },
];

interface Family {
  title: string;
  /** The labels of its sizes, and what stands between them. */
  sizes: string[];
  separator: "x" | ",";
  /** Sizes and colors with which it is drawn at once. */
  usual: string;
  colors: number | "min";
  wraps?: true;
}

const lattice = (title: string, usual: string, colors: number): Family => ({
  title,
  sizes: ["Rows", "Columns"],
  separator: "x",
  usual,
  colors,
  wraps: true,
});

/** The built-in graphs, by their names in a job. */
export const FAMILIES: Record<string, Family> = {
  grid: lattice("Square lattice", "20x30", 5),
  triangular: lattice("Triangular lattice", "20x30", 7),
  honeycomb: lattice("Honeycomb lattice", "16x40", 4),
  kagome: lattice("Kagome lattice", "8x10", 5),
  latin: { title: "Latin square", sizes: ["Order"], separator: "x", usual: "7", colors: "min" },
  sudoku: {
    title: "Sudoku",
    sizes: ["Rows of a box", "Columns of a box"],
    separator: "x",
    usual: "3x3",
    colors: "min",
  },
  path: { title: "Path", sizes: ["Vertices"], separator: ",", usual: "12", colors: 3 },
  cycle: { title: "Cycle", sizes: ["Vertices"], separator: ",", usual: "12", colors: 3 },
  complete: { title: "Complete graph", sizes: ["Vertices"], separator: ",", usual: "6", colors: "min" },
  regular: { title: "Random regular graph", sizes: ["Vertices", "Degree"], separator: ",", usual: "40,3", colors: 4 },
  gnp: { title: "Random graph", sizes: ["Vertices", "Chance of an edge"], separator: ",", usual: "30,0.12", colors: 5 },
  petersen: { title: "Petersen graph", sizes: [], separator: ",", usual: "", colors: 3 },
};

export function isOf(job: Job, example: Partial<Job>): boolean {
  return (
    example.family === job.family && example.graph?.text === job.graph?.text && example.graph?.name === job.graph?.name
  );
}

/** What to call a job's graph. */
export function titleOf(job: Job): string {
  const [name = "", sizes] = (job.family ?? "").split(":");
  const family = [FAMILIES[name]?.title ?? name, sizes?.replaceAll("x", " × ").replace(",", ", ")]
    .filter(Boolean)
    .join(": ");
  return EXAMPLES.find((example) => isOf(job, example.job))?.title ?? job.graph?.name ?? family;
}
