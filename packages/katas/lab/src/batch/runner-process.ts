import { join } from "node:path";
import {
  type Environment,
  openScratchFolder,
  type Outcome,
  type ScratchFolder,
  type System,
} from "@katas/system";
import type { Toolchain } from "../toolchain.ts";
import { openBatchFolder } from "./folder.ts";
import { EVENT_MARK, type Plan, REHEARSE, ROOMY_NURSERY, type RunnerEvent } from "./protocol.ts";

export interface Session {
  /** Every test file finished, and the coverage is in. */
  completed: boolean;
  events: RunnerEvent[];
  timedOut: boolean;
  /** The test files that ran out of time, or that began and never finished. */
  stuck: string[];
  stderr: string;
}

/** A runner for one batch. It starts loading vitest at once, and then waits for its plan. */
export class RunnerProcess {
  readonly folder: ScratchFolder;
  private readonly databases: ScratchFolder | undefined;
  private readonly stop = new AbortController();
  private readonly ended: Promise<Outcome>;
  private sendPlan: (json: string) => void = () => {};
  private onEvent: (event: RunnerEvent) => void = () => {};

  constructor(
    private readonly system: System,
    toolchain: Toolchain,
    { rehearse = false } = {},
  ) {
    this.folder = openBatchFolder(system, toolchain);
    const temp = join(this.folder.path, ".tmp");
    system.files.makeFolder(temp);
    const { memoryFolder } = toolchain;
    this.databases = memoryFolder
      ? openScratchFolder(system, join(memoryFolder, "kata-"))
      : undefined;
    this.ended = system.programs.run({
      program: toolchain.node,
      args: [ROOMY_NURSERY, join(toolchain.build, "runner.js"), ...(rehearse ? [REHEARSE] : [])],
      cwd: this.folder.path,
      env: { ...runnerEnvironment(system.env, temp), KATA_DATABASES: this.databases?.path ?? temp },
      input: new Promise((resolve) => (this.sendPlan = resolve)),
      signal: this.stop.signal,
      onLine: (line) => {
        if (line.startsWith(EVENT_MARK)) this.onEvent(JSON.parse(line.slice(EVENT_MARK.length)));
      },
    });
  }

  /** Runs the test files, and kills the runner when one of them overruns its seconds. */
  async run(
    timeouts: ReadonlyMap<string, number>,
    plan: Omit<Plan, "tests">,
    onProgress: (event: RunnerEvent) => void,
    signal?: AbortSignal,
  ): Promise<Session> {
    const events: RunnerEvent[] = [];
    const running = new Map<string, () => void>();
    const overdue: string[] = [];
    const kill = (): void => this.stop.abort();
    let finished = 0;

    this.onEvent = (event) => {
      events.push(event);
      if (event.type === "done") kill();
      if (event.type === "started") {
        const limit = (timeouts.get(event.file) ?? 0) * 1000;
        const giveUp = (): void => {
          overdue.push(event.file);
          kill();
        };
        running.set(event.file, this.system.timers.after(limit, giveUp));
      }
      if (event.type === "finished") {
        running.get(event.file)?.();
        running.delete(event.file);
        finished++;
      }
      onProgress(event);
    };
    signal?.throwIfAborted();
    signal?.addEventListener("abort", kill);
    this.sendPlan(JSON.stringify({ ...plan, tests: [...timeouts.keys()] } satisfies Plan));
    const { stderr } = await this.ended;
    for (const cancel of running.values()) cancel();
    signal?.removeEventListener("abort", kill);
    signal?.throwIfAborted();

    const timedOut = overdue.length > 0;
    const completed = events.at(-1)?.type === "done" && finished === timeouts.size;
    return { completed, events, timedOut, stuck: timedOut ? overdue : [...running.keys()], stderr };
  }

  async dispose(): Promise<void> {
    this.stop.abort();
    await this.ended.catch(() => {});
    this.folder.remove();
    this.databases?.remove();
  }
}

/** Temporary files go inside the batch, so that even a killed test leaves nothing behind. */
function runnerEnvironment(env: Environment, temp: string): Environment {
  const inherited = Object.entries(env).filter(([name]) => !/^(VITEST|FORCE_COLOR)/.test(name));
  const folders = { TMPDIR: temp, TEMP: temp, TMP: temp };
  // CI: a snapshot that is missing fails, where vitest would otherwise write it and pass.
  return { ...Object.fromEntries(inherited), ...folders, NO_COLOR: "1", NODE_ENV: "test", CI: "1" };
}
