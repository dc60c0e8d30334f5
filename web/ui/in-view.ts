import { useCallback, useState } from "preact/hooks";

export interface InView {
  /** Present while the element is in view, and aborted when it leaves. */
  visit?: AbortSignal;
  /** A `ref` for the element. */
  watch(element: Element | null): (() => void) | undefined;
}

/** Follows whether an element is in view: any of it, or at least this `share`. */
export function useInView(share: number = 0): InView {
  const [visit, setVisit] = useState<AbortSignal>();
  const watch = useCallback((element: Element | null) => {
    if (!element) return;
    let current: AbortController | undefined;
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      const entry = entries[entries.length - 1];
      current?.abort();
      current = entry.isIntersecting && entry.intersectionRatio >= share ? new AbortController() : undefined;
      setVisit(current?.signal);
    };
    const observer = new IntersectionObserver(onChange, { threshold: share });
    observer.observe(element);
    return () => {
      observer.disconnect();
      current?.abort();
    };
  }, []);
  return { visit, watch };
}
