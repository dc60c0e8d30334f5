import "./ui/tokens.css";
import "./ui/base.css";
import "./ui/controls.css";
import type { Scene } from "../wasm/src/model/index.ts";
import { App } from "./app/app.tsx";
import { registerOffline } from "./app/offline/register.ts";
import { mayBeStart, welcomeNewcomer } from "./app/route.ts";
import { missingFeatures, showUnsupported } from "./app/support.ts";
import { restoreTheme } from "./app/theme.ts";
import { engine } from "./engine/engine.ts";
import { AddressFollower, addressHoldsLink, sceneFromAddress, tidyAddress } from "./sharing/address.ts";
import { allowWorkersInSandbox } from "./sharing/embed.ts";
import { openCarried } from "./sharing/open-link.ts";
import { figureOneScene } from "./state/figure-one.ts";
import { hasSavedWork, latestWork, restoreTab } from "./state/records/restore.ts";
import { Saver, saver } from "./state/records/saver.ts";
import { Store } from "./state/store.ts";
import { showNotices } from "./ui/notices.tsx";
import { onDemand } from "./ui/on-demand.ts";
import { embedded } from "./ui/on-screen.ts";

async function saveAsFile(scene: Scene): Promise<void> {
  await (await onDemand(import("./sharing/export/files.ts")))?.saveScene(scene);
}

async function start(): Promise<void> {
  allowWorkersInSandbox();
  if (!mayBeStart()) engine.warmUp();
  restoreTheme();
  showNotices();
  tidyAddress();
  // An embed, or a page that carries its own scene, has no business with the work saved in this browser.
  const carried = document.getElementById("coexist-scene")?.textContent;
  const saves = !embedded && !carried;
  const restored = saves ? await restoreTab(addressHoldsLink()) : undefined;
  const linked = restored
    ? undefined
    : ((await sceneFromAddress()) ?? (carried ? await openCarried(carried) : undefined));
  const firstVisit = saves && !linked && !restored && !(await hasSavedWork());
  const store = new Store(restored?.now ?? { scene: linked ?? figureOneScene(), borrowed: true }, restored);
  if (saves) saver.value = new Saver(store, restored?.bases, saveAsFile);
  if (firstVisit) welcomeNewcomer();
  const app = new App(store);
  new AddressFollower(store, { linked: Boolean(linked), saves });
  app.firstShown.then(registerOffline);
  const latest = saves && linked && !linked.presentation.locked && (await latestWork());
  if (latest) store.precedeWith(latest);
}

document.getElementById("not-started")?.remove();
const missing = missingFeatures();
if (missing.length > 0) showUnsupported(missing);
else start();
