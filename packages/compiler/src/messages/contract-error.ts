import { SvgError } from "@icon-contract/svg/svg-error";

/** A fault in the user's input rather than in the compiler: it is printed without a stack. */
export class ContractError extends Error {
  override name = "ContractError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether the message says it all: bad input, or a refusal of the file system. Others are bugs. */
export function isExpected(error: unknown): boolean {
  return error instanceof ContractError || error instanceof SvgError || "syscall" in Object(error);
}

/** Runs `work`, and puts `subject` before the message of any expected error. */
export async function about<T>(subject: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`${subject}: ${messageOf(cause)}`, { cause });
  }
}
