import { LimitExceeded } from "../syntax/limits";

/** Why the analysis of a file was given up. */
export function internalError(error: unknown): string {
  if (error instanceof LimitExceeded) return error.message;
  return `KtLens hit an internal error here: ${error instanceof Error ? error.message : String(error)}`;
}
