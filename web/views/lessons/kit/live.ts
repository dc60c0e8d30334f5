import { useCallback, useLayoutEffect, useState } from "preact/hooks";
import { useInView } from "../../../ui/in-view.ts";
import { reportFailure } from "../../../ui/notices.tsx";

export interface Live<Result> {
  /** The latest, which may be that of earlier inputs. */
  result?: Result;
  busy: boolean;
  inView: boolean;
  /** A `ref` for the element that must be in view. */
  watch(element: Element | null): (() => void) | undefined;
}

type Compute<Result> = (signal: AbortSignal) => Promise<Result>;

/** Computes whenever `inputs` change. One call runs at a time, and only while the figure is in view. */
export function useLive<Result>(compute: Compute<Result>, inputs: readonly unknown[]): Live<Result> {
  const job = useCallback(compute, inputs);
  const { visit, watch } = useInView();
  const [work, setWork] = useState<{ done?: Compute<Result>; result?: Result; running?: boolean }>({});

  useLayoutEffect(() => {
    if (!visit || work.running || work.done === job) return;
    setWork({ ...work, running: true });
    job(visit).then(
      (result) => setWork({ done: visit.aborted ? undefined : job, result }),
      (error) => {
        reportFailure("A figure could not be computed", error);
        setWork({ done: visit.aborted ? undefined : job, result: work.result });
      },
    );
  });

  return { result: work.result, busy: work.done !== job, inView: visit !== undefined, watch };
}
