import worldCup from "../../../../../examples/wc2026.csv?raw";
import { type Draft, emptyDraft, type Groups, type Statement, statement } from "../model/draft";
import schoolClass from "./class.csv?raw";
import trial from "./trial.csv?raw";
import wedding from "./wedding.csv?raw";
import year from "./year.csv?raw";

export interface Example {
  title: string;
  about: string;
  draft: () => Draft;
}

function example(
  title: string,
  about: string,
  name: string,
  text: string,
  groups: Partial<Groups>,
  rules: Statement[],
  onlyExact = false,
): Example {
  const draft = () => {
    const empty = emptyDraft({ name, text });
    return { ...empty, example: title, groups: { ...empty.groups, ...groups }, rules, onlyExact };
  };
  return { title, about, draft };
}

const on = (rule: string, ...columns: string[]) => statement({ rule, columns });

export const EXAMPLES: [Example, ...Example[]] = [
  example(
    "A class",
    "24 pupils in mixed groups of four, with two kept apart.",
    "class.csv",
    schoolClass,
    { by: "size", size: 4 },
    [on("spread", "Gender"), on("spread", "Reading"), statement({ rule: "apart_from" }, [2, 6])],
  ),
  example(
    "A year with friends",
    "120 pupils in four balanced classes, each pupil with a friend.",
    "year.csv",
    year,
    { count: 4, noun: "Class" },
    [
      on("friend", "Friend 1", "Friend 2", "Friend 3"),
      on("apart_from", "Not with"),
      ...["Gender", "Reading", "Maths", "Support"].map((column) => on("spread", column)),
    ],
  ),
  example(
    "A wedding",
    "48 guests at tables of different sizes, near those they know.",
    "wedding.csv",
    wedding,
    { count: 6, noun: "Table", sizes: "capacity", capacities: [10, 10, 8, 8, 8, 8] },
    [
      on("together", "Household"),
      on("apart_from", "Not with"),
      statement({ rule: "together", columns: ["Circle"], prefer: true }),
    ],
  ),
  example(
    "A trial",
    "16 clinics in two arms that are alike, by an exactly fair draw.",
    "clinics.csv",
    trial,
    { count: 2, noun: "Arm", names: ["Treatment", "Control"] },
    [on("spread", "Setting"), on("similar", "Patients", "Mean age", "Vaccinated %")],
    true,
  ),
  example(
    "The World Cup",
    "The 48 places of 2026 in twelve groups, by pot and confederation.",
    "world-cup-2026.csv",
    worldCup,
    { count: 12, names: [..."ABCDEFGHIJKL"] },
    [
      on("apart", "pot"),
      on("apart", "confederation"),
      statement({ rule: "quota", columns: ["confederation"], value: "UEFA", bounds: "1..2" }),
      on("pin", "group"),
    ],
  ),
];
