export function internalError(error: unknown): string {
  return `KtLens hit an internal error here: ${error instanceof Error ? error.message : String(error)}`;
}
