import type { Remote } from "comlink";
import { WorkerBridge } from "../../engine/bridge.ts";
import { capitalised } from "../../ui/format.ts";
import { announce, dismissNotice, notify, reportFailure } from "../../ui/notices.tsx";
import { runPageTask, type Task } from "../../ui/progress.tsx";
import { download } from "./download.ts";
import type { WriterApi, Written } from "./writer.worker.ts";

const TOPIC = "export";

export interface Order {
  name: string;
  type: string;
  /** Which answer is in the file. It completes "It holds". */
  holds?: string;
  write(api: Remote<WriterApi>, task: Task): Promise<Written>;
}

/** Each file gets a worker of its own, so that several can be under way and their memory comes back. */
export async function saveFile({ name, type, holds, write }: Order): Promise<void> {
  const writer = new WorkerBridge<WriterApi>(
    () => new Worker(new URL("./writer.worker.ts", import.meta.url), { type: "module", name: "writer" }),
  );
  dismissNotice(TOPIC);
  try {
    const { content, warnings } = await runPageTask(`Writing ${name}`, (task) =>
      writer.run((api) => write(api, task), { signal: task.signal }),
    );
    download(name, new Blob([content], { type }));
    const details = [...(holds ? [`It holds ${holds}`] : []), ...warnings.map(capitalised)];
    if (details.length === 0) announce(`Saved ${name}.`);
    else notify({ text: `Saved ${name}.`, details, topic: TOPIC });
  } catch (error) {
    reportFailure(`Could not save ${name}`, error, { topic: TOPIC });
  }
  writer.close();
}
