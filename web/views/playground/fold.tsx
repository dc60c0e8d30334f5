import type { VNode } from "preact";
import { Button, type ButtonProps } from "../../ui/controls.tsx";
import { Icon } from "../../ui/icon.tsx";
import "./fold.css";

/** The quiet button of something that is folded away until it is wanted. Put those of a panel in one `.folds` row. */
export function FoldButton({ open, children, ...props }: ButtonProps & { open: boolean }): VNode {
  return (
    <Button class="fold" aria-expanded={open} {...props}>
      {children}
      <Icon name="chevron" />
    </Button>
  );
}
