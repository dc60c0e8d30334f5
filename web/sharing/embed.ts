import { isSingleFile } from "../ui/site-files.ts";
import "./embed.css";

/**
 * A frame sandboxed without allow-same-origin may not start a worker from an address. It may start one from a blob,
 * which imports the real script and holds back the messages that come meanwhile.
 */
export function allowWorkersInSandbox(): void {
  if (window.origin !== "null" || isSingleFile) return;
  window.Worker = class extends Worker {
    constructor(address: string | URL, { name }: WorkerOptions = {}) {
      const loader = `const early = [];
        onmessage = ({ data }) => early.push(data);
        import(${JSON.stringify(String(address))}).then(() => {
          onmessage = null;
          for (const data of early) dispatchEvent(new MessageEvent("message", { data }));
        }, reportError);`;
      super(URL.createObjectURL(new Blob([loader], { type: "text/javascript" })), { name });
    }
  };
}
