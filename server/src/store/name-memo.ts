import type { SourceFile } from "./files";
import { memoize } from "./memo";

interface NameKey {
  file: SourceFile;
  name: string;
}

/** `memoize` for what a name means in a file. The values go when the file does. */
export function memoizeByName<Value>(
  compute: (file: SourceFile, name: string) => Value,
): (file: SourceFile, name: string) => Value {
  const keysByFile = new WeakMap<SourceFile, Map<string, NameKey>>();
  const cached = memoize(({ file, name }: NameKey) => compute(file, name));
  return (file, name) => {
    let keys = keysByFile.get(file);
    if (!keys) keysByFile.set(file, (keys = new Map<string, NameKey>()));
    let key = keys.get(name);
    if (!key) keys.set(name, (key = { file, name }));
    return cached(key);
  };
}
