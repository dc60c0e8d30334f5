import type { ComponentChildren, VNode } from "preact";

interface Props {
  to: string;
  /** For a dialog that holds work: the manual then opens in another tab. */
  keepsDialog?: boolean;
  children: ComponentChildren;
}

function closeDialog({ currentTarget }: Event): void {
  (currentTarget as Element).closest("dialog")?.close();
}

/**
 * A link into the manual. `to` is a page of docs/ and, after a slash, one of its headings, as in
 * "playground/editing". Write it as a plain string, so that a test can check that the section exists.
 */
export function ManualLink({ to, keepsDialog, children }: Props): VNode {
  return (
    <a
      href={to ? `#manual/${to}` : "#manual"}
      {...(keepsDialog ? { target: "_blank", rel: "noopener" } : { onClick: closeDialog })}
    >
      {children}
    </a>
  );
}
