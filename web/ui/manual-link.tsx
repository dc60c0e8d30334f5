import type { ComponentChildren, VNode } from "preact";

/**
 * A link into the manual. `to` is a page of docs/ and, after a slash, one of its headings, as in
 * "playground/editing". Write it as a plain string, so that a test can check that the section exists.
 */
export function ManualLink({ to, children }: { to: string; children: ComponentChildren }): VNode {
  return (
    <a
      href={to ? `#manual/${to}` : "#manual"}
      onClick={(event) => event.currentTarget.closest("dialog")?.close()}
    >
      {children}
    </a>
  );
}
