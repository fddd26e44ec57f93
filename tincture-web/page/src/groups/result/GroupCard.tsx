import { Button } from "../../shared/controls";
import { Icon } from "../../shared/Icon";
import { paint } from "../../shared/palette";
import { counted, type Unit } from "../inputs";
import type { Facts, Total } from "./describe";

interface Props {
  group: number;
  title: string;
  names: string[];
  people: number[];
  /** Those of the people who are on the screen, or null if the card is not. A print has them all. */
  shown: number[] | null;
  picked: number | null;
  locked: ReadonlySet<string>;
  /** The rules that it breaks, each with the people at fault. */
  breaches: { title: string; names: string[] }[];
  unit: Unit;
  facts: Facts | null;
  totals: Total[];
  onPick: (person: number) => void;
  onLock: () => void;
  onMoveHere: (() => void) | null;
  onDrop: (event: DragEvent) => void;
}

export function GroupCard(props: Props) {
  const { group, title, names, people, shown, picked, locked, breaches, facts, totals } = props;
  const isShown = new Set(shown);
  const others = people.filter((person) => !isShown.has(person));
  const inPrint = others.map((person) => names[person]).join("\n");
  if (!shown) {
    return (
      <section class="group print-only rest-in-print">
        <h2>{title}</h2>
        {inPrint}
      </section>
    );
  }
  const isLocked = people.length > 0 && people.every((person) => locked.has(names[person] ?? ""));
  return (
    <section
      class={breaches.length > 0 ? "group is-at-fault" : "group"}
      style={{ "--paint": paint(group) }}
      aria-label={title}
      onDragOver={(event) => event.preventDefault()}
      onDrop={props.onDrop}
    >
      <header>
        <h2>{title}</h2>
        <span class={`muted small group-size${props.onMoveHere ? " print-only" : ""}`}>
          {counted(people.length, ...props.unit)}
        </span>
        <span class="no-print">
          {props.onMoveHere ? (
            <Button kind="primary" label={`Move here, to ${title}`} onClick={props.onMoveHere}>
              Move here
            </Button>
          ) : (
            <Button
              kind="quiet"
              icon={isLocked ? "lock" : "unlock"}
              label={`Lock ${title}`}
              pressed={isLocked}
              onClick={props.onLock}
            />
          )}
        </span>
      </header>
      <ul class="plain-list">
        {shown.map((person, place) => {
          const name = names[person] ?? "";
          return (
            <li key={person}>
              <button
                type="button"
                class="person"
                data-person={person}
                tabIndex={place === 0 ? 0 : -1}
                aria-pressed={picked === person}
                draggable
                onClick={() => props.onPick(person)}
              >
                <bdi class="person-name">{name}</bdi>
                {locked.has(name) && <Mark icon="lock" says="locked" />}
                {breaches.some((breach) => breach.names.includes(name)) && (
                  <Mark icon="warning" says="named in a broken rule" />
                )}
                {facts && <span class="person-tags">{facts.get(name)?.tags}</span>}
              </button>
            </li>
          );
        })}
        {others.length > 0 && (
          <li class="rest-in-print">
            <span class="muted small no-print">{others.length.toLocaleString("en")} not shown</span>
            <span class="print-only">{inPrint}</span>
          </li>
        )}
      </ul>
      {totals.length > 0 && (
        <dl>
          {totals.map(({ label, parts }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{parts.join(", ")}</dd>
            </div>
          ))}
        </dl>
      )}
      {breaches.length > 0 && (
        <ul class="group-fault plain-list no-print" aria-label="Rules that it breaks">
          {[...new Set(breaches.map((breach) => breach.title))].map((rule) => (
            <li key={rule}>
              <Icon name="close" /> {rule}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Mark({ icon, says }: { icon: "lock" | "warning"; says: string }) {
  return (
    <span class={`mark is-${icon} no-print`} role="img" aria-label={says} title={says}>
      <Icon name={icon} />
    </span>
  );
}
