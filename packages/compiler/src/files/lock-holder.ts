import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { hostname } from "node:os";
import { z } from "zod";

/** A build changes no source, so it can wait its turn and be waited for. Two edits cannot. */
export type LockPurpose = "build" | "edit";

export const holderSchema = z.object({
  pid: z.int().positive(),
  host: z.string(),
  purpose: z.string(),
  /** Tells apart the commands of one process, and a process from an earlier one with its pid. */
  id: z.string().optional(),
  /** When the process started, on a system that tells. */
  started: z.string().optional(),
});

/** A command that has asked for a lock. */
export type Holder = z.infer<typeof holderSchema>;

const ownIds = new Set<string | undefined>();

/** What Linux says of a process. Its name comes first, in brackets, and may hold spaces. */
function statusOf(pid: number): { isZombie: boolean; started: string | undefined } | undefined {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { isZombie: fields[0] === "Z", started: fields[19] };
  } catch {
    return undefined;
  }
}

/** A holder for this process. It counts as running until it is retired. */
export function newHolder(purpose: LockPurpose): Holder {
  const { pid } = process;
  const id = randomUUID();
  ownIds.add(id);
  return { pid, host: hostname(), purpose, id, started: statusOf(pid)?.started };
}

export function retire({ id }: Holder): void {
  ownIds.delete(id);
}

export function isElsewhere({ host }: Holder): boolean {
  return host !== hostname();
}

/** Whether a holder on this machine still runs. A restarted container gives out the same pids again. */
export function isRunning({ pid, id, started }: Holder): boolean {
  if (pid === process.pid) return ownIds.has(id);
  const status = statusOf(pid);
  if (status) return !status.isZombie && (started ?? status.started) === status.started;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return Object(error).code === "EPERM";
  }
}
