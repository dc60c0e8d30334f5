import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../ui/controls.tsx";
import { numberToken } from "../../ui/figure.ts";
import { Icon } from "../../ui/icon.tsx";
import { Caption } from "./caption.tsx";

/** A longer caption is set in smaller type. */
const LONG_CAPTION = 240;

function boxesOf(node: Node): DOMRect[] {
  if (node instanceof Element) return [(node.firstElementChild ?? node).getBoundingClientRect()];
  const range = new Range();
  range.selectNode(node);
  return [...range.getClientRects()];
}

/**
 * The height at which a caption ends between two lines, or undefined if all of it fits. The style sheet's `line-clamp`
 * will not do: WebKit counts each part of a formula as a line.
 */
function heightThatFits(caption: Element): number | undefined {
  const line = numberToken(caption, "line-height");
  const room = numberToken(caption, "--lines") * line;
  const { top, height } = caption.getBoundingClientRect();
  if (!(height >= room + 0.9 * line)) return undefined;
  const boxes = [...caption.childNodes].flatMap(boxesOf).sort((a, b) => b.top - a.top);
  const slack = line / 8;
  let cut = top + room;
  for (const box of boxes) if (box.top < cut - slack && box.bottom > cut + slack) cut = box.top;
  return cut - top >= line / 2 ? cut - top : room;
}

/** A caption that leaves the figures their room. One that is too long for that ends after a whole line, and offers the rest. */
export function FittedCaption({ text, asking }: { text: string; asking: boolean }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState<number | undefined>(undefined);
  const [whole, setWhole] = useState(false);
  // An answer needs the figures in sight.
  useLayoutEffect(() => setWhole(false), [asking]);
  useLayoutEffect(() => {
    const caption = frame.current?.firstElementChild as Element;
    const measure = (): void => setHeight(heightThatFits(caption));
    // On the next frame, since a new height may resize what is observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(caption);
    measure();
    return () => observer.disconnect();
  }, [text]);
  const cut = height !== undefined && !whole;
  return (
    <div class="fitted" data-long={text.length > LONG_CAPTION || undefined} data-whole={whole || undefined}>
      <div
        class={cut ? "caption-frame cut" : "caption-frame"}
        ref={frame}
        style={{ height: cut ? `${height}px` : "" }}
      >
        <Caption text={text} />
      </div>
      {height !== undefined && (
        <Button class="outlined" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? "Show less" : "Show the whole caption"}
          <Icon name="chevron" />
        </Button>
      )}
    </div>
  );
}
