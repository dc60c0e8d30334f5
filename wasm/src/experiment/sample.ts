import type { Task } from "./campaign.ts";
import type { Runner } from "./jobs.ts";
import { RunLog } from "./run-log.ts";
import type { Outcome, Summary, TrialPlan } from "./trials.ts";

/** The runs behind one point of a figure, and what they come to so far. */
export class Sample implements Task {
  failure?: Error;
  private latest: Summary[] = [];
  private readonly tallies: Map<string, Outcome & { firstRun: number }>[];

  constructor(
    readonly plan: TrialPlan,
    readonly runs: number,
    /** `null` keeps no record of single runs, so that the memory does not grow with them. */
    readonly log: RunLog | null = new RunLog(),
  ) {
    this.tallies = plan.entrants.map(() => new Map());
  }

  /** One for each entrant. None before the first run, nor after a failure, which leaves no fair sample. */
  get summaries(): readonly Summary[] {
    return this.failure ? [] : this.latest;
  }

  get done(): number {
    return this.summaries[0]?.runs ?? 0;
  }

  get proved(): number {
    return this.summaries[0]?.score?.runs ?? 0;
  }

  outcomes(entrant: number): Outcome[] {
    return [...this.tallies[entrant].values()];
  }

  async perform(runner: Runner, first: number, count: number, signal?: AbortSignal): Promise<void> {
    const trials = await runner("runTrials", [this.plan, first, count], signal);
    if (trials.length === 0) return;
    this.log?.add(first, trials);
    for (const [index, { optimum, sizes, weights }] of trials.entries()) {
      for (const [entrant, size] of sizes.entries())
        this.record(entrant, { optimum, size, ...(weights && { weight: weights[entrant] }) }, first + index);
    }
    const tallies = this.tallies.map((_, entrant) => this.outcomes(entrant));
    // Without the signal, as the runs are now recorded.
    const summaries = await runner("summarise", [tallies, this.plan.seed]);
    if (summaries[0].runs > this.done) this.latest = summaries;
  }

  private record(entrant: number, outcome: Omit<Outcome, "count">, run: number): void {
    const key = `${outcome.size}/${outcome.optimum}/${outcome.weight}`;
    const { count = 0, firstRun = run } = this.tallies[entrant].get(key) ?? {};
    this.tallies[entrant].set(key, { ...outcome, count: count + 1, firstRun: Math.min(firstRun, run) });
  }
}
