/** Reads what the judge compares from a class file (JVM specification, chapter 4). */

export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  bridge: 0x40,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
};

export interface ClassAnnotation {
  /** A binary name. */
  name: string;
  /** An enum entry is its name, a nested annotation a `ClassAnnotation`, and a class its descriptor. */
  values: Record<string, unknown>;
}

export interface ClassMember {
  access: number;
  name: string;
  descriptor: string;
  /** The generic signature, where there is one. */
  signature?: string;
  /** Binary names. */
  exceptions: string[];
  annotations: ClassAnnotation[];
  parameterAnnotations: ClassAnnotation[][];
}

export interface ClassFile {
  /** A binary name: `shop.Order$Line`. */
  name: string;
  /** For a nested class, as its `InnerClasses` entry has them. */
  access: number;
  superclass?: string;
  interfaces: string[];
  signature?: string;
  /** Declared in a body: a local or anonymous class, or a lambda. */
  local: boolean;
  annotations: ClassAnnotation[];
  fields: ClassMember[];
  methods: ClassMember[];
}

/** The size in bytes of each kind of constant that is only skipped, by its tag. */
const SKIPPED_CONSTANTS = {
  4: 4,
  5: 8,
  6: 8,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

export function readClassFile(bytes: Uint8Array): ClassFile {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 8;
  const u1 = () => buffer.readUInt8(offset++);
  const u2 = () => buffer.readUInt16BE((offset += 2) - 2);
  const u4 = () => buffer.readInt32BE((offset += 4) - 4);
  const list = <T>(read: () => T, length = u2()) => Array.from({ length }, read);

  const pool = [];
  for (let i = 1, count = u2(); i < count; i++) {
    const tag = u1();
    if (tag === 1) {
      const length = u2();
      pool[i] = buffer.toString("utf8", offset, (offset += length));
    } else if (tag === 3) pool[i] = u4();
    else if (tag === 7) pool[i] = u2();
    else offset += SKIPPED_CONSTANTS[tag];
    // A long or a double takes two slots.
    if (tag === 5 || tag === 6) i++;
  }
  const constant = () => pool[u2()];
  const className = (): string | undefined => pool[constant()]?.replaceAll("/", ".");

  function annotation(): ClassAnnotation {
    const name = constant().slice(1, -1).replaceAll("/", ".");
    return { name, values: Object.fromEntries(list(() => [constant(), elementValue()])) };
  }

  function elementValue(): unknown {
    const tag = String.fromCharCode(u1());
    if (tag === "@") return annotation();
    if (tag === "[") return list(elementValue);
    if (tag === "e") u2();
    return constant();
  }

  function attributes(owner?: string) {
    const read = {
      annotations: [],
      parameterAnnotations: [],
      exceptions: [],
      signature: undefined,
      local: false,
      nesting: undefined,
    };
    list(() => {
      const name = constant();
      const length = u4();
      const end = offset + length;
      if (/^Runtime(Inv|V)isibleAnnotations$/.test(name)) read.annotations.push(...list(annotation));
      else if (/^Runtime(Inv|V)isibleParameterAnnotations$/.test(name)) {
        list(() => list(annotation), u1()).forEach((each, i) => (read.parameterAnnotations[i] ??= []).push(...each));
      } else if (name === "Signature") read.signature = constant();
      else if (name === "Exceptions") read.exceptions = list(className);
      else if (name === "EnclosingMethod") read.local = true;
      else if (name === "InnerClasses") {
        const entries = list(() => ({ inner: className(), outer: className(), name: constant(), access: u2() }));
        read.nesting = entries.find(({ inner }) => inner === owner);
      }
      offset = end;
    });
    return read;
  }

  function member(): ClassMember {
    const [access, name, descriptor] = [u2(), constant(), constant()];
    const { annotations, parameterAnnotations, signature, exceptions } = attributes();
    return { access, name, descriptor, signature, exceptions, annotations, parameterAnnotations };
  }

  const [access, name, superclass, interfaces] = [u2(), className(), className(), list(className)];
  const [fields, methods] = [list(member), list(member)];
  const { annotations, signature, local, nesting } = attributes(name);
  return {
    name,
    access: nesting?.access ?? access,
    superclass,
    interfaces,
    signature,
    local: local || (nesting !== undefined && nesting.outer === undefined),
    annotations,
    fields,
    methods,
  };
}
