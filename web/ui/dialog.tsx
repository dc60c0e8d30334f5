import { type ComponentChildren, render, type VNode } from "preact";
import { IconButton } from "./controls.tsx";
import "./dialog.css";

/** Opens a modal dialog, which leaves the page when it is closed. */
export function openDialog(
  title: string,
  content: (close: () => void) => ComponentChildren,
): HTMLDialogElement {
  const dialog = document.createElement("dialog");
  const close = (): void => dialog.close();
  const parts: VNode = (
    <>
      <div class="dialog-head">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      <div class="dialog-body">{content(close)}</div>
    </>
  );
  dialog.setAttribute("aria-label", title);
  // Back must not leave it over another view, unless closing would lose what was entered in it.
  const stay = (): void => window.removeEventListener("hashchange", close);
  window.addEventListener("hashchange", close);
  dialog.addEventListener("input", stay);
  dialog.addEventListener("close", () => {
    stay();
    render(null, dialog);
    dialog.remove();
  });
  // Only the backdrop has the dialog itself as its target.
  dialog.addEventListener("mousedown", (event) => event.target === dialog && close());
  document.body.append(dialog);
  render(parts, dialog);
  dialog.showModal();
  return dialog;
}
