/**
 * Caching that an edit undoes only as far as it reaches. A computation records what it reads; when one
 * of those things changes, the computation is dropped, and so is all that read it.
 */

/** Something that can be read and can change. */
export class Signal {
  private readers: Set<Computation> | undefined;

  constructor(private readonly onUnread?: () => void) {}

  read(): void {
    if (!running) return;
    const readers = (this.readers ??= new Set());
    if (readers.size < readers.add(running).size) running.inputs.push(this);
  }

  changed(): void {
    const readers = this.readers;
    this.readers = undefined;
    for (const reader of readers ?? []) reader.drop();
    this.onUnread?.();
  }

  forget(reader: Computation): void {
    if (this.readers?.delete(reader) && this.readers.size === 0) this.onUnread?.();
  }
}

/** A signal for each key, kept only while something reads it. */
export class KeyedSignals {
  private readonly signals = new Map<string, Signal>();

  get isUnread(): boolean {
    return this.signals.size === 0;
  }

  read(key: string): void {
    if (!running) return;
    let signal = this.signals.get(key);
    if (!signal) this.signals.set(key, (signal = new Signal(() => this.signals.delete(key))));
    signal.read();
  }

  changed(key: string): void {
    this.signals.get(key)?.changed();
  }
}

let running: Computation | undefined;
let tracking = true;

/**
 * For a process that will change no file again: what computations read is no longer recorded, which saves time and
 * a good part of the memory. There is no way back.
 */
export function stopTracking(): void {
  tracking = false;
}

export function isTracking(): boolean {
  return tracking;
}

export class Computation {
  inputs: Signal[] = [];
  private dropped = false;

  constructor(private readonly onDrop: () => void) {}

  run<Result>(compute: () => Result): Result {
    const outer = enter(tracking ? this : undefined);
    try {
      return compute();
    } finally {
      enter(outer);
    }
  }

  drop(): void {
    if (this.dropped) return;
    this.dropped = true;
    for (const input of this.inputs) input.forget(this);
    this.inputs = [];
    this.onDrop();
  }
}

function enter(computation: Computation | undefined): Computation | undefined {
  const outer = running;
  running = computation;
  return outer;
}

/** What a cached value can hang on: a project, a file, or a symbol, whose values go when its file does. */
export type MemoKey = { readonly lifetime: Signal } | { readonly file: { readonly lifetime: Signal } };

function lifetimeOf(key: MemoKey): Signal {
  return "lifetime" in key ? key.lifetime : key.file.lifetime;
}

const UNTRACKED = new Signal();

interface Entry<Value> {
  signal: Signal;
  /** Absent while it is being computed. */
  result?: { value: Value };
}

/**
 * Caches `compute` per key until something that it read changes. `onCycle` answers a call that arrives
 * while the same key is being computed, as with `class A : A()`.
 */
export function memoize<Key extends MemoKey, Value>(
  compute: (key: Key) => Value,
  onCycle?: (key: Key) => Value,
): (key: Key) => Value {
  const entries = new WeakMap<Key, Entry<Value>>();
  return (key) => {
    const known = entries.get(key);
    if (!known) return computeInto(entries, key, compute);
    known.signal.read();
    if (known.result) return known.result.value;
    if (onCycle) return onCycle(key);
    throw new Error("A cached computation depends on itself");
  };
}

/** Apart from the look-up, which would else allocate for these closures on every call. */
function computeInto<Key extends MemoKey, Value>(
  entries: WeakMap<Key, Entry<Value>>,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  const entry: Entry<Value> = { signal: tracking ? new Signal() : UNTRACKED, result: undefined };
  const computation = new Computation(() => {
    entries.delete(key);
    entry.signal.changed();
  });
  entries.set(key, entry);
  try {
    const value = computation.run(() => {
      lifetimeOf(key).read();
      return compute(key);
    });
    entry.result = { value };
    entry.signal.read();
    return value;
  } catch (error) {
    computation.drop();
    throw error;
  }
}
