// The work has a thread of its own, so that the main one can hear Ctrl+C and ask for what is found so far.
import { parentPort, workerData } from "node:worker_threads";
import { basins, branches } from "../src/engine/landscape.ts";
import { InputError } from "../src/model/errors.ts";
import type { Supervision } from "../src/model/types.ts";
import type { Job, News } from "./landscape-run.ts";

const job = workerData as Job & { stop: Int32Array };
const tell = (news: News): void => parentPort?.postMessage(news);
const supervision: Supervision = {
  shouldStop: () => Atomics.load(job.stop, 0) === 1,
  onProgress: (progress) => tell({ progress }),
};

try {
  tell({
    result: await (job.name === "basins"
      ? basins(job.graph, { ...job.options, ...supervision })
      : branches(job.graph, { ...job.options, ...supervision })),
  });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell({ refusal: error.message });
}
