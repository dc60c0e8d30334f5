import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Figure } from "../../figures/figure.tsx";
import { Button, IconButton } from "../../ui/controls.tsx";
import { pointIn, setAttributes } from "../../ui/dom.ts";
import { formatCount } from "../../ui/format.ts";
import { useInView } from "../../ui/in-view.ts";
import { FINAL_TAU, Field } from "./field.ts";
import { FieldView } from "./field-view.ts";
import type { Lattice } from "./lattice.ts";
import { headingId, StepHead } from "./step.tsx";

/** A species with less than this population is counted as dead. */
const ALIVE = 0.01;

function Readout({ field }: { field: Field }): VNode {
  const { run } = field;
  const alive = run?.populations.reduce((count, population) => count + Number(population > ALIVE), 0) ?? 0;
  return (
    <div class="field-readout">
      <span>
        Competition τ <strong>{(run?.tau ?? 0).toFixed(2)}</strong>
      </span>
      <progress aria-label="Competition τ in the field" max={FINAL_TAU} value={run?.tau ?? 0} />
      <span class="alive">
        <strong>{formatCount(alive)}</strong> of {formatCount(run?.subject.vertexCount ?? 0)} alive
      </span>
    </div>
  );
}

/** The living field, which a pointer or a button disturbs. */
export function AtScale(): VNode {
  const field = useMemo(() => new Field(), []);
  const view = useRef<FieldView>(null);
  const { visit, watch } = useInView(0.3);
  useLayoutEffect(() => {
    if (!visit || !view.current) return;
    field.enter(view.current.element.clientWidth, view.current.element.clientHeight);
    return () => field.leave();
  }, [visit]);

  function create(host: HTMLElement): FieldView {
    const made = new FieldView(host);
    const disturb = (event: MouseEvent): void => {
      const place = made.toLattice(pointIn(made.element, event));
      if (place) field.disturb(place);
    };
    setAttributes(made.element, {
      role: "img",
      "aria-label":
        "A field of species. As τ rises they gather into spots, and each spot ends as one survivor.",
      onclick: disturb,
      // A field that stands still is disturbed only by a press.
      onpointermove: (event: PointerEvent) => (event.buttons > 0 || field.player.live) && disturb(event),
    });
    view.current = made;
    return made;
  }
  function show(made: FieldView): void {
    const { run } = field;
    if (run) made.show(run.subject as Lattice, run.populations, run.tau);
  }

  const moving = field.moving.value;
  return (
    <section class="step scale-step" aria-labelledby={headingId("At scale")}>
      <StepHead step="At scale" title="The same rule works for thousands">
        Each dot is a species that feels only its neighbours, and yet a pattern forms. Sweep through it with a
        finger or the pointer, and watch it heal.
      </StepHead>
      <div class="living-field" ref={watch}>
        <Figure class="picture" create={create} show={show} />
      </div>
      <div class="field-bar">
        <IconButton
          icon={moving ? "pause" : "play"}
          label={moving ? "Pause the field" : "Play the field"}
          class="icon-button primary"
          onClick={() => field.toggle()}
        />
        <Readout field={field} />
        <div class="row">
          <Button class="outlined" onClick={() => field.disturb()}>
            Disturb it
          </Button>
          <Button class="outlined" onClick={() => field.restart()}>
            Start again
          </Button>
        </div>
      </div>
    </section>
  );
}
