import type { ComponentChildren, VNode } from "preact";
import { prefersReducedMotion } from "../../ui/dom.ts";

const STEPS = ["Play", "Watch", "At scale"] as const;
export type StepName = (typeof STEPS)[number];

export function headingId(step: StepName): string {
  return `start-step-${STEPS.indexOf(step) + 1}`;
}

/** Scrolls to a step, and takes the keyboard along. */
export function goTo(step: StepName): void {
  const heading = document.getElementById(headingId(step));
  heading?.focus({ preventScroll: true });
  heading?.closest("section")?.scrollIntoView({ behavior: prefersReducedMotion() ? "auto" : "smooth" });
}

/** A step's number, its heading, and its sentence or two. */
export function StepHead(props: { step: StepName; title: string; children: ComponentChildren }): VNode {
  return (
    <div class="step-head">
      <h2 id={headingId(props.step)} tabIndex={-1}>
        <span class="step-name">
          <span class="step-numeral">{STEPS.indexOf(props.step) + 1}</span> {props.step}
        </span>{" "}
        {props.title}
      </h2>
      <p>{props.children}</p>
    </div>
  );
}
