import { presenting } from "../state/talk.ts";
import { isTyping } from "../ui/dom.ts";
import { COMMANDS, type Page } from "./commands.ts";

/** A key as the commands name it, such as "Shift+A" or "Ctrl+Z". */
function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key;
  // Many keyboards need Shift or AltGr for a sign or a digit.
  if (/^[^A-Z]$/.test(name)) return (ctrlKey || metaKey) && !altKey ? `Ctrl+${name}` : name;
  const held = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift"];
  return [...held.filter(Boolean), name].join("+");
}

/** Whether the browser, or the control that has the focus, has its own use for a key. */
function isTaken(name: string, event: KeyboardEvent): boolean {
  const target = event.target as Element;
  if (event.defaultPrevented || isTyping(target) || target.closest("dialog, .popover")) return true;
  // A clicker sends F5 for "play". At any other time it reloads the page.
  if (name === "F5") return !presenting.value;
  if (name === "Space") return target.matches("button, summary, [type=checkbox]");
  return /^(Arrow|Home|End)/.test(name) && target.matches("input");
}

/** Keeps letters for a text field that is still on its way, or they would act as commands. The result ends that, and gives them. */
export function holdTyping(): () => string {
  let typed = "";
  function hold(event: KeyboardEvent): void {
    const { key = "", ctrlKey, metaKey, repeat } = event;
    if (ctrlKey || metaKey || (key.length !== 1 && key !== "Backspace")) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === "Backspace") typed = typed.slice(0, -1);
    else if (!repeat) typed += key;
  }
  window.addEventListener("keydown", hold, true);
  return () => {
    window.removeEventListener("keydown", hold, true);
    return typed;
  };
}

/** The one dispatcher of the page's keys. */
export function listenForKeys(page: Page): void {
  const { playground } = page;
  // On the window, so that a control's own keys come first.
  window.addEventListener("keydown", (event) => {
    // Filling in a form by itself, a browser sends key events without a key.
    const name = event.key && nameOf(event);
    if (!name || isTaken(name, event)) return;
    for (const group of COMMANDS) {
      for (const { keys, when, run } of group.when(playground) ? group.commands : []) {
        const place = keys.split(" ").indexOf(name);
        if (place < 0 || when?.(playground) === false) continue;
        event.preventDefault();
        run(page, place, name);
        return;
      }
    }
  });
  // A slider or a tab that was used with the pointer would keep the arrows from the clicker.
  window.addEventListener("click", ({ detail }) => {
    const focused = document.activeElement;
    const keepsArrows =
      focused instanceof HTMLElement &&
      focused.matches("[type=range], [type=checkbox], [role=tab], [role=listbox]");
    if (detail > 0 && keepsArrows && (presenting.value || playground.modes.talk.playing.value))
      focused.blur();
  });
}
