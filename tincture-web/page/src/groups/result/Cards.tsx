import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Roster, Verdict } from "../../engine/types";
import { Button } from "../../shared/controls";
import { matches, unitOf } from "../inputs";
import type { Grouping } from "../model/draw";
import { factsOf, isPersonal, membersOf, ruleTitle, titlesOf, totalsOf, withoutLocks } from "./describe";
import { GroupCard } from "./GroupCard";
import { MoveBar } from "./MoveBar";

interface Props {
  grouping: Grouping;
  roster: Roster | undefined;
  verdict: Verdict | undefined;
  isJudged: boolean;
  isDimmed: boolean;
  showsDetails: boolean;
  onChange: (changed: Partial<Grouping>) => void;
  onUndo: (() => void) | null;
}

/** More people than this get a search field. */
const MOST_UNSEARCHED = 60;
/** Longer cards stand closer, and have their totals on top. */
const LONG_CARD = 12;
/** What is shown until the user asks for everyone, so that the page stays quick. */
const AT_FIRST = { people: 400, cards: 60 };

/** The cards. To move people, drag them, or pick one and then another person or a group. */
export function Cards({ grouping, roster, verdict, isJudged, isDimmed, showsDetails, onChange, onUndo }: Props) {
  const { names, coloring } = grouping;
  const [picked, setPicked] = useState<number | null>(null);
  const [done, setDone] = useState<{ text: string; coloring: number[] } | null>(null);
  const [search, setSearch] = useState("");
  const [showsAll, setShowsAll] = useState(false);
  const dragged = useRef<number | null>(null);
  const focusNext = useRef<number | null>(null);
  const grid = useRef<HTMLDivElement>(null);
  const titles = titlesOf(grouping);
  const members = useMemo(() => membersOf(grouping), [grouping]);
  const facts = useMemo(() => factsOf(grouping.job, roster), [grouping.job, roster]);
  const locked = new Set(grouping.locked);
  const { rules = [] } = withoutLocks(grouping.job);
  const broken = (verdict?.breaches ?? [])
    .filter(({ isWish }) => !isWish)
    .map(({ rule, colors, names: named }) => {
      const stated = rules[rule ?? -1];
      return { title: ruleTitle(stated), colors, names: isPersonal(stated) ? named : [] };
    });
  const nameOf = (person: number) => names[person] ?? "";

  // A person who has moved is a new element, in another card.
  useLayoutEffect(() => {
    if (focusNext.current === null) return;
    grid.current?.querySelector<HTMLElement>(`[data-person="${focusNext.current}"]`)?.focus({ preventScroll: true });
    focusNext.current = null;
  });

  const release = (person: number | null) => {
    focusNext.current = person;
    setPicked(null);
  };
  const move = (person: number, group: number, other?: number) => {
    const from = coloring[person] ?? 0;
    release(person);
    if (from === group) return;
    const moved = coloring.map((own, who) => (who === person ? group : who === other ? from : own));
    const text =
      other === undefined
        ? `Moved ${names[person]} to ${titles[group - 1]}.`
        : `Swapped ${names[person]} and ${names[other]}.`;
    setDone({ coloring: moved, text });
    onChange({ coloring: moved });
  };
  const pick = (person: number) => {
    if (picked !== null && coloring[picked] !== coloring[person]) return move(picked, coloring[person] ?? 0, person);
    setPicked(picked === person ? null : person);
    setDone(null);
  };
  const toggleLock = (people: number[]) => {
    const own = people.map(nameOf);
    const isLocked = own.every((name) => locked.has(name));
    onChange({
      locked: isLocked ? grouping.locked.filter((name) => !own.includes(name)) : [...new Set([...locked, ...own])],
    });
  };

  const most = showsAll ? Infinity : Math.max(8, Math.ceil(AT_FIRST.people / members.length));
  const found = members.map((people) => (search ? people.filter((person) => matches(nameOf(person), search)) : people));
  const onScreen = showsAll
    ? null
    : new Set(
        found
          .flatMap((people, index) => (search && people.length === 0 && members.length > AT_FIRST.cards ? [] : [index]))
          .slice(0, AT_FIRST.cards),
      );
  const isCut = found.some((people, index) => people.length > (onScreen?.has(index) === false ? 0 : most));
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the events of the buttons inside
    <div
      class="stack"
      onKeyDown={(event) => (event.key === "Escape" ? release(picked) : moveFocus(event))}
      onDragStart={(event) => {
        dragged.current = personAt(event) ?? null;
        // Firefox drags nothing that carries no data.
        event.dataTransfer?.setData("application/x-tincture-person", "");
      }}
      onDragEnd={() => {
        dragged.current = null;
      }}
    >
      {names.length > MOST_UNSEARCHED && (
        <input
          class="find no-print"
          type="search"
          aria-label="Find a person"
          placeholder="Find a person"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <div
        class={`cards${isDimmed ? " is-dimmed" : ""}${showsDetails ? "" : " is-plain"}${members.some((people) => people.length > LONG_CARD) ? " is-long" : ""}`}
        ref={grid}
      >
        {members.map((people, index) => {
          const group = index + 1;
          const isOnScreen = onScreen?.has(index) ?? true;
          return (
            <GroupCard
              key={group}
              group={group}
              title={titles[index] ?? ""}
              names={names}
              people={people}
              shown={isOnScreen ? (found[index] ?? []).slice(0, most) : null}
              picked={picked}
              locked={locked}
              unit={unitOf(roster)}
              breaches={broken.filter(({ colors }) => colors.includes(group))}
              facts={showsDetails ? facts : null}
              totals={showsDetails && verdict && isOnScreen ? totalsOf(grouping.job, verdict.summary, index) : []}
              onPick={pick}
              onLock={() => toggleLock(people)}
              onMoveHere={picked !== null && coloring[picked] !== group ? () => move(picked, group) : null}
              onDrop={(event) => {
                if (dragged.current !== null) move(dragged.current, group, personAt(event));
                dragged.current = null;
              }}
            />
          );
        })}
      </div>
      {isCut && (
        <span class="no-print">
          <Button onClick={() => setShowsAll(true)}>Show everyone</Button>
        </span>
      )}
      <MoveBar
        picked={
          picked === null
            ? null
            : {
                name: nameOf(picked),
                isLocked: locked.has(nameOf(picked)),
                facts: showsDetails ? facts.get(nameOf(picked))?.all : undefined,
              }
        }
        lastMove={done?.coloring === coloring ? done.text : null}
        verdict={isJudged ? verdict : undefined}
        onLock={() => {
          if (picked !== null) toggleLock([picked]);
          release(picked);
        }}
        onCancel={() => release(picked)}
        onUndo={onUndo}
        onDismiss={() => setDone(null)}
      />
    </div>
  );
}

function personAt({ target }: Event): number | undefined {
  const person = target instanceof Element ? target.closest<HTMLElement>(".person")?.dataset.person : undefined;
  return person === undefined ? undefined : Number(person);
}

/** Each card is one stop for Tab. Up and down go through the people, and left and right through the cards. */
function moveFocus(event: KeyboardEvent) {
  const person = (event.target as Element).closest<HTMLElement>(".person");
  const card = person?.closest(".group");
  if (!person || !card || !event.key.startsWith("Arrow")) return;
  event.preventDefault();
  const peopleIn = (part: Element | null) => [...(part?.querySelectorAll<HTMLElement>(".person") ?? [])];
  const step = event.key === "ArrowDown" || event.key === "ArrowRight" ? 1 : -1;
  const beside = peopleIn(step > 0 ? card.nextElementSibling : card.previousElementSibling);
  const isSideways = event.key === "ArrowLeft" || event.key === "ArrowRight";
  if (isSideways && beside.length > 0) return (beside[peopleIn(card).indexOf(person)] ?? beside.at(-1))?.focus();
  const all = peopleIn(card.parentElement);
  all[all.indexOf(person) + step]?.focus();
}
