/** What the compiler writes into class files, less bridges and what bodies produce. */
import type { AnnotationUse } from "../resolve/annotations";
import type { SourceFile } from "../store/files";
import type { ClassSymbol, DeclarationSymbol } from "../store/symbols";
import type { Type, TypeParameterType } from "../store/types";
import type { Parameter } from "../syntax/records";

export type JvmModifier = "public" | "protected" | "private" | "static" | "final" | "abstract" | "synthetic";

export interface JvmClass {
  /** The binary name: `shop.Order$Line`. */
  name: string;
  kind: "class" | "interface" | "enum" | "annotation" | "record";
  role:
    | "declared"
    | "file-facade"
    | "multifile-facade"
    | "multifile-part"
    | "default-impls"
    | "repeatable-container"
    | "serializer"
    | "generated-companion";
  modifiers: JvmModifier[];
  file: SourceFile;
  /** For `DefaultImpls` and other generated classes, the class around them. Absent for a facade. */
  symbol?: ClassSymbol;
  /** Absent where there are none. */
  typeParameters?: TypeParameterType[];
  superclass: JvmType;
  interfaces: JvmType[];
  annotations: AnnotationUse[];
  /** Worked out on first use. */
  readonly members: JvmMember[];
  /** Why the class file may hold members that `members` lacks, a phrase for each cause. Empty where it cannot. */
  readonly omissions: string[];
}

/** A member, with the class that it lands in. */
export interface OwnedMember {
  owner: JvmClass;
  member: JvmMember;
}

export interface JvmMember {
  kind: "constructor" | "method" | "field";
  /** `<init>` for a constructor. */
  name: string;
  /** False where a part of the name (a mangling hash, the module's name) could not be worked out. */
  nameKnown: boolean;
  /** Null where the source does not give every type. */
  descriptor: string | null;
  parameters: JvmParameter[];
  /** A field's type or a method's return type; `V` for a constructor. */
  type: JvmType;
  modifiers: JvmModifier[];
  /** Set on an override whose access may be a library's `protected`. It is then given as public. */
  accessAssumed?: boolean;
  /** Those that reach the class file, without the compiler's own. */
  annotations: AnnotationUse[];
  origin: MemberOrigin;
  /** The declaration that it comes from; the class, for what no single member causes. */
  symbol: DeclarationSymbol;
  /** What it was made from, which gives its type parameters and `throws`. A forwarder's is the inherited member. */
  basis?: MemberBasis;
}

export interface MemberBasis {
  symbol: DeclarationSymbol;
  /** Whatever their retention. */
  annotations: readonly AnnotationUse[];
  /** Set where they are not the symbol's as written. */
  typeParameters?: TypeParameterType[];
}

export interface JvmType {
  /** `I`, `Ljava/lang/String;`; null where unknown. */
  descriptor: string | null;
  /** The Kotlin type behind it, where there is one. */
  source?: Type;
}

export interface JvmParameter {
  name: string;
  type: JvmType;
  role: "value" | "receiver" | "context" | "instance" | "outer" | "continuation" | "mask" | "marker" | "enum";
  vararg?: boolean;
  /** The parameter as written, for the role `value`. */
  declaration?: Parameter;
  annotations: AnnotationUse[];
}

/** Why a member exists. */
export type MemberOrigin =
  /** The function, constructor or Java field as written. */
  | "declared"
  /** The constructor of a class that declares none. */
  | "implicit-constructor"
  /** `name$default`, or the synthetic constructor with a mask. */
  | "default-dispatcher"
  | "jvm-overload"
  | "all-defaults-constructor"
  | "no-arg-plugin"
  /** The synthetic constructor with a marker and no mask: sealed classes, value-class parameters, companions. */
  | "constructor-accessor"
  | "backing-field"
  | "getter"
  | "setter"
  | "delegate-field"
  /** `getX$annotations` */
  | "annotations-holder"
  /** `componentN`, `copy`, `equals`, `hashCode` and `toString` of a data class. */
  | "data-class"
  /** `box-impl`, `constructor-impl` and their kin. */
  | "value-class"
  /** `INSTANCE` or `Companion`. */
  | "object-instance"
  /** The static twin that `@JvmStatic` gives a companion's member. */
  | "jvm-static"
  | "enum-entry"
  /** `values`, `valueOf`, `getEntries` and their fields. */
  | "enum-support"
  /** A forwarder to, or the field of, a `by` delegate. */
  | "interface-delegation"
  /** A body in `DefaultImpls`, or an implementing class's forwarder to it. */
  | "default-impls"
  /** A multifile facade's forwarder to its part. */
  | "multifile-forwarder"
  /** What Java's collection interfaces have and Kotlin's lack: `toArray`, and mutators that throw. */
  | "collection-support"
  /** The `main(String[])` that starts a `main` of another form. */
  | "entry-point"
  /** All that the kotlinx.serialization plugin adds. */
  | "serialization"
  /** `CREATOR`, `writeToParcel` and `describeContents`. */
  | "parcelize"
  /** Any other helper of the compiler's, such as `name$suspendImpl`. */
  | "support";
