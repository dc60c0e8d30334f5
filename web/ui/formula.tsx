// Temml is large: import this only from code that is loaded on demand.

import type { VNode } from "preact";
import { useCallback } from "preact/hooks";
import temml from "temml";
import "temml/dist/Temml-Local.css";
import "./formula.css";

/** In em. A caption from someone's link must not cover the page with one rule or space. */
const LARGEST_SIZE = 10;

function typeset(tex: string, element: HTMLElement, displayMode: boolean): void {
  try {
    temml.render(tex, element, {
      displayMode,
      throwOnError: true,
      wrap: "none",
      maxSize: [LARGEST_SIZE, 10 * LARGEST_SIZE],
    });
  } catch {
    element.textContent = `$${tex}$`;
  }
}

/** TeX as MathML. It can make no link or picture, and what does not parse is shown as it was typed. */
export function Formula({ tex, display = false }: { tex: string; display?: boolean }): VNode {
  const fill = useCallback(
    (element: HTMLElement | null) => {
      if (element) typeset(tex, element, display);
    },
    [tex, display],
  );
  return <span class="formula" ref={fill} />;
}
