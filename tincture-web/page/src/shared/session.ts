import { type Dispatch, type StateUpdater, useEffect, useLayoutEffect, useState } from "preact/hooks";

const unsaved = new Set<string>();
const changes = new EventTarget();

/** State that survives a reload, and ends with the tab. It must be plain JSON. */
export function useSessionState<T>(key: string, initial: T | (() => T)): [T, Dispatch<StateUpdater<T>>] {
  const [value, setValue] = useState<T>(() => load<T>(key) ?? (initial instanceof Function ? initial() : initial));
  // Before the paint, so that whatever the user has seen is stored.
  useLayoutEffect(() => store(key, value), [key, value]);
  return [value, setValue];
}

/** Whether a reload would lose something, because the browser's storage is full or turned off. */
export function useStorageIsFull(): boolean {
  const [isFull, setFull] = useState(false);
  useEffect(() => {
    const update = () => setFull(unsaved.size > 0);
    changes.addEventListener("change", update);
    update();
    return () => changes.removeEventListener("change", update);
  }, []);
  return isFull;
}

function load<T>(key: string): T | undefined {
  try {
    const text = sessionStorage.getItem(`tincture.${key}`);
    return text === null ? undefined : (JSON.parse(text) as T);
  } catch {
    return undefined;
  }
}

function store(key: string, value: unknown): void {
  try {
    // If the new value does not fit, an older one must not come back in its place.
    sessionStorage.removeItem(`tincture.${key}`);
    sessionStorage.setItem(`tincture.${key}`, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.add(key);
  }
  changes.dispatchEvent(new Event("change"));
}
