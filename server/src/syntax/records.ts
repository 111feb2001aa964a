/**
 * The declarations of one Kotlin or Java file, as plain data that can cross a thread boundary.
 * Names carry no backticks. Code (bodies, initialisers, defaults, annotation arguments) is kept as
 * spans only, and parsed when someone asks: see `expressions.ts`.
 */
import type { Span } from "./span";

export type Language = "kotlin" | "java";

export interface FileSyntax {
  /** Empty for the default package. */
  packageName: string;
  packageSpan?: Span;
  /** `@file:` annotations. */
  annotations: readonly Annotation[];
  imports: Import[];
  declarations: Declaration[];
  /** Stretches of declaration text that were not understood. What lies in them is missing from the records. */
  gaps: Span[];
}

export interface Import {
  /** Without the final `*` of a star import. */
  path: string[];
  star: boolean;
  alias?: string;
  /** Java's `import static`. */
  isStatic?: boolean;
  span: Span;
}

export interface Annotation {
  name: string[];
  /** The use-site target: `field`, `get`, `param`, `file`, `all`, … */
  target?: string;
  arguments: AnnotationArgument[];
  /** From `@` to the closing parenthesis. Within `@field:[A B]`, the entry alone. */
  span: Span;
  nameSpan: Span;
}

export interface AnnotationArgument {
  name?: string;
  value: Span;
}

export interface Modifier {
  keyword: string;
  span: Span;
}

export interface Annotated {
  /** A `@receiver:` annotation is among them, though it stands after the keyword. */
  annotations: readonly Annotation[];
  /** As written. `enum`, `annotation`, `companion`, `data` and the `fun` of `fun interface` are modifiers too. */
  modifiers: readonly Modifier[];
  /** From the first annotation or modifier to the end, without comments before or after. */
  span: Span;
}

export interface Named extends Annotated {
  name: string;
  nameSpan: Span;
}

export type Declaration =
  ClassDeclaration | FunctionDeclaration | ConstructorDeclaration | PropertyDeclaration | TypeAliasDeclaration;

/** An unnamed companion is called `Companion`, and its `nameSpan` is the keyword `object`. */
export interface ClassDeclaration extends Named {
  kind: "class";
  /** `record` is Java's; its components are the primary constructor's parameters. */
  classKind: "class" | "interface" | "object" | "enum" | "annotation" | "record";
  /** `class`, `interface` or `object`. */
  keywordSpan: Span;
  typeParameters: readonly TypeParameter[];
  primaryConstructor?: ConstructorDeclaration;
  supertypes: Supertype[];
  enumEntries: EnumEntry[];
  /** In source order, without the primary constructor and its properties. */
  members: Declaration[];
  /** The braces of each `init` block. */
  initializers: Span[];
  /** Braces included. */
  body?: Span;
}

export interface Supertype {
  type: TypeReference;
  /** Parentheses included. Present where the superclass constructor is called here. */
  arguments?: Span;
  /** The expression after `by`. */
  delegate?: Span;
  /** What a Java class `extends`. */
  isSuperclass?: boolean;
  span: Span;
}

export interface EnumEntry extends Named {
  arguments?: Span;
  body?: Span;
}

export interface Callable extends Named {
  parameters: Parameter[];
  /** Parentheses included. */
  parameterList: Span;
  body?: Body;
  /** Java's `throws` clause, where there is one. */
  throws?: TypeReference[];
}

/** A block's span includes its braces; an expression's starts after the `=`. */
export interface Body {
  kind: "block" | "expression";
  span: Span;
}

/** A Kotlin function or a Java method. */
export interface FunctionDeclaration extends Callable {
  kind: "function";
  /** `fun`; in Java, the return type. */
  keywordSpan: Span;
  typeParameters: readonly TypeParameter[];
  contextParameters: readonly ContextParameter[];
  receiver?: TypeReference;
  returnType?: TypeReference;
}

/** Named `<init>`. Its `nameSpan` is the keyword `constructor`, or the class's name where there is none. */
export interface ConstructorDeclaration extends Callable {
  kind: "constructor";
  primary: boolean;
  keywordSpan?: Span;
  /** `: this(…)` or `: super(…)`; `arguments` includes the parentheses. */
  delegation?: { target: "this" | "super"; arguments: Span; span: Span };
}

/** Java's `T...` has the modifier `vararg` and the type `T`. The span includes the default value. */
export interface Parameter extends Named {
  type: TypeReference;
  /** Set where a constructor parameter also declares a property. */
  binding?: "val" | "var";
  bindingSpan?: Span;
  defaultValue?: Span;
}

export interface ContextParameter {
  /** Absent for a context receiver. */
  name?: string;
  type: TypeReference;
}

/** A Kotlin property or a Java field. */
export interface PropertyDeclaration extends Named {
  kind: "property";
  mutable: boolean;
  /** `val` or `var`; in Java, the type. */
  keywordSpan: Span;
  typeParameters: readonly TypeParameter[];
  contextParameters: readonly ContextParameter[];
  receiver?: TypeReference;
  type?: TypeReference;
  initializer?: Span;
  /** The expression after `by`. */
  delegate?: Span;
  getter?: Accessor;
  setter?: Accessor;
  explicitField?: { type?: TypeReference; initializer?: Span };
}

export interface Accessor extends Annotated {
  parameter?: { name: string; annotations: readonly Annotation[] };
  returnType?: TypeReference;
  body?: Body;
  /** Whether the body names `field`, which makes the compiler keep a backing field. */
  usesField: boolean;
}

export interface TypeAliasDeclaration extends Named {
  kind: "typealias";
  typeParameters: readonly TypeParameter[];
  target: TypeReference;
}

export interface TypeParameter {
  name: string;
  /** Those of a `where` clause included. */
  bounds: TypeReference[];
  variance?: "in" | "out";
  reified: boolean;
  span: Span;
}

export type TypeReference = NamedTypeReference | FunctionTypeReference | ArrayTypeReference | UnreadTypeReference;

interface TypeReferenceBase {
  /** Written with `?`. */
  nullable: boolean;
  span: Span;
}

/** Java's primitives and `void` are named types too. */
export interface NamedTypeReference extends TypeReferenceBase {
  kind: "named";
  name: string[];
  /** Of the last segment. */
  arguments: readonly TypeArgumentReference[];
  /** `T & Any`. */
  definitelyNonNull?: boolean;
  /** Kotlin's type annotations, such as `@JvmSuppressWildcards`. */
  annotations?: readonly Annotation[];
}

export interface FunctionTypeReference extends TypeReferenceBase {
  kind: "function";
  suspend: boolean;
  /** `@Composable` changes the type's JVM form. */
  annotations: readonly Annotation[];
  contextTypes: TypeReference[];
  receiver?: TypeReference;
  parameters: TypeReference[];
  returnType: TypeReference;
}

/** Java's `T[]`. */
export interface ArrayTypeReference extends TypeReferenceBase {
  kind: "array";
  element: TypeReference;
}

export interface UnreadTypeReference extends TypeReferenceBase {
  kind: "unread";
}

/** `*` and Java's `?` have no type; `? extends T` is `out T`. */
export interface TypeArgumentReference {
  variance?: "in" | "out";
  type?: TypeReference;
}

export function hasModifier(declaration: Annotated, keyword: string): boolean {
  return declaration.modifiers.some((modifier) => modifier.keyword === keyword);
}
