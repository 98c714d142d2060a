/** A fault in the user's input rather than in the compiler: it is printed without a stack. */
export class ContractError extends Error {
  override name = "ContractError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
