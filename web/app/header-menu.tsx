import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../ui/controls.tsx";
import { Icon } from "../ui/icon.tsx";
import "./header-menu.css";

/** The header's links and buttons. On a phone they are folded away behind one button. */
export function HeaderMenu({ children }: { children: ComponentChildren }): VNode {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return;
    function close(): void {
      if (menu.current?.contains(document.activeElement))
        (menu.current.previousElementSibling as HTMLElement).focus();
      setOpen(false);
    }
    // It stays open for as long as one of its buttons has a popover to show.
    function onClick({ target }: Event): void {
      const unfolds = (target as Element).closest(".site-header [aria-expanded]");
      if (!unfolds && !menu.current?.querySelector(".popover")) close();
    }
    const listening = new AbortController();
    document.addEventListener("click", onClick, listening);
    document.addEventListener("keydown", ({ key }) => key === "Escape" && close(), listening);
    return () => listening.abort();
  }, [open]);
  return (
    <>
      <Button class="menu-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
        Menu
        <Icon name="chevron" />
      </Button>
      <div class="header-menu" ref={menu}>
        {children}
      </div>
    </>
  );
}
