/** `1 file`, `2 files`, `1,200 fixes`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}

/** `a`, `a and b`, `a, b and c`; beyond the limit, `a, b and 5 more`. */
export function listed(items: readonly string[], limit = Infinity): string {
  const shown = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}`;
}

/** Like `listed`, with each name in backticks. */
export function listedNames(names: readonly string[]): string {
  return listed(names.map((name) => `\`${name}\``));
}

export function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
