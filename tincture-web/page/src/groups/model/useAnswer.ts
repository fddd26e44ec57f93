import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Stopped } from "../../engine/types";

/** Asks again if Stop, which is meant for a draw, took this call with it. */
export async function despiteStop<T>(ask: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await ask();
    } catch (fault) {
      if (!(fault instanceof Stopped)) throw fault;
    }
  }
}

/**
 * The engine's latest answer, and whether it is the one for `subject`. Subjects that come and go while the engine is
 * busy are skipped, so fast typing builds no queue.
 */
export function useAnswer<S, T>(subject: S, ask: (subject: S) => Promise<T>): [T | undefined, boolean] {
  const [answer, setAnswer] = useState<{ subject: S; value: T }>();
  const [fault, setFault] = useState<unknown>();
  const latest = useRef({ subject, ask });
  const isAsking = useRef(false);
  latest.current = { subject, ask };

  useLayoutEffect(() => {
    const catchUp = async () => {
      isAsking.current = true;
      for (let isBehind = true; isBehind; ) {
        const { subject, ask } = latest.current;
        setAnswer({ subject, value: await despiteStop(() => ask(subject)) });
        isBehind = latest.current.subject !== subject;
      }
      isAsking.current = false;
    };
    if (!isAsking.current) catchUp().catch(setFault);
  }, [subject]);

  if (fault) throw fault;
  return [answer?.value, answer?.subject === subject];
}
