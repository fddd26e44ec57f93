import "./shell.css";
import type { ComponentChildren } from "preact";
import { useEffect, useErrorBoundary, useRef, useState } from "preact/hooks";
import type { Engine } from "../engine/types";
import { Button } from "../shared/controls";
import { Icon } from "../shared/Icon";
import { useStorageIsFull } from "../shared/session";
import { VIEWS } from "./views";

const viewInHash = () => VIEWS.find((view) => `#${view.id}` === location.hash) ?? VIEWS[0];

export function App({ engine }: { engine: Engine }) {
  const [current, setCurrent] = useState(viewInHash);
  const visited = useRef(new Set<string>()).current.add(current.id);
  const storageIsFull = useStorageIsFull();

  useEffect(() => {
    const follow = () => setCurrent(viewInHash());
    // A file that misses its target would otherwise replace the page.
    const ignore = (event: DragEvent) => event.dataTransfer?.types.includes("Files") && event.preventDefault();
    const listening = new AbortController();
    addEventListener("hashchange", follow, listening);
    addEventListener("dragover", ignore, listening);
    addEventListener("drop", ignore, listening);
    follow();
    return () => listening.abort();
  }, []);
  useEffect(() => {
    document.title = `${current.title} · Tincture`;
  }, [current]);

  return (
    <>
      <header class="masthead no-print">
        <div class="masthead-row">
          <span class="brand">
            <Logo />
            Tincture
          </span>
          <nav aria-label="Views">
            {VIEWS.map((view) => (
              <a key={view.id} href={`#${view.id}`} aria-current={view === current ? "page" : undefined}>
                {view.title}
              </a>
            ))}
          </nav>
          <span class="privacy">
            <Icon name="shield" /> Nothing leaves this computer
          </span>
        </div>
      </header>
      <main class="page">
        {storageIsFull && (
          <p class="notice warning no-print" role="status">
            The browser will not hold this work over a reload. Save it before you reload the page.
          </p>
        )}
        {VIEWS.filter(({ id }) => visited.has(id)).map(({ id, View }) => (
          <div key={id} hidden={id !== current.id}>
            <Recovery>
              <View engine={engine} active={id === current.id} />
            </Recovery>
          </div>
        ))}
      </main>
    </>
  );
}

/** Keeps a fault in one view from emptying the page. */
function Recovery({ children }: { children: ComponentChildren }) {
  const [fault, retry] = useErrorBoundary();
  if (!fault) return <>{children}</>;
  const startOver = () => {
    sessionStorage.clear();
    location.reload();
  };
  return (
    <div class="card stack" role="alert">
      <h1>Tincture could not show this</h1>
      <p class="muted">{String(fault)}</p>
      <div class="row">
        <Button kind="primary" onClick={retry}>
          Try again
        </Button>
        <Button onClick={startOver}>Discard my work and start over</Button>
      </div>
    </div>
  );
}

function Logo() {
  return (
    <svg viewBox="0 0 32 32" width="28" height="28" aria-hidden="true">
      <path d="M16 8 7 24h18z" fill="none" stroke="var(--line-strong)" stroke-width="1.6" />
      <circle cx="16" cy="8" r="6" fill="var(--color-2)" />
      <circle cx="7" cy="24" r="6" fill="var(--color-1)" />
      <circle cx="25" cy="24" r="6" fill="var(--color-3)" />
    </svg>
  );
}
