import type { Control, Scene } from "../../wasm/src/model/index.ts";

/** Whether a scene's presentation leaves the user this control. A locked graph can be neither edited nor replaced. */
export function allows({ presentation }: Scene, control: Control): boolean {
  if (presentation.locked && (control === "editing" || control === "files")) return false;
  return presentation.chrome === "full" && !presentation.hidden.includes(control);
}
