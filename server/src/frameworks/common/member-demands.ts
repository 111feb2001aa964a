/** What frameworks ask of the JVM form of a member: to be static, to carry an annotation, to be free of wildcards. */
import { jvmMembersOf, type JvmMember, type JvmParameter } from "../../jvm";
import type { AnnotationSite } from "../../jvm/annotations/annotation-sites";
import type { AnnotationUse } from "../../resolve/annotations";
import type { Place, SourceFile } from "../../store/files";
import type {
  CallableSymbol,
  ClassSymbol,
  DeclarationSymbol,
  FunctionSymbol,
  PropertySymbol,
} from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Handover } from "./mapper";

/** One framework's answer to one of these questions. */
export interface Demands<Demand> {
  /** As a rule's: it costs no parse, and misses no Kotlin file that has a demand which may be unmet. */
  concerns(file: SourceFile): boolean;
  madeIn(file: SourceFile): Demand[];
}

/** Why a member is not the static one that a framework looks for. */
export type StaticFlaw = "in-companion" | "on-instance" | "renamed";

export interface StaticDemand {
  framework: string;
  /** An object stands for the field that holds it. */
  member: FunctionSymbol | PropertySymbol | ClassSymbol;
  /** The class in which the framework looks. */
  host: ClassSymbol;
  /** A field has to be public too. */
  kind: "method" | "field";
  /** Where it is looked up by name. */
  name?: string;
  /** Where the framework takes a method of the host's instances as well. */
  acceptsInstance?: boolean;
  /** Where it would, if the tests of the host shared one instance. */
  mayShareInstance?: boolean;
  /** The annotation that names the member, where that stands elsewhere. */
  namedAt?: Place;
  /** The framework's text for each flaw. With none, it passes over the member in silence. */
  thrown: Partial<Record<StaticFlaw, string>>;
  /** What it does instead, as a clause. */
  instead?: string;
  /** Why the framework would fail on the member even if it found it. */
  obstacle?: string;
  /** What else may change once it finds the member. */
  mayChange?: string;
}

/** A field that `@JvmField` or `lateinit` makes public is one that `getField` finds. */
export type ReadSite = AnnotationSite | "public-field";

export interface SiteDemand {
  framework: string;
  property: PropertySymbol;
  use: AnnotationUse;
  /** Where the framework looks, best first. One of them is enough. */
  reads: readonly ReadSite[];
  /** Where the annotation does harm, even if it also stands where it is read. */
  rejects?: AnnotationSite;
  /** The sites that a repair has to cover, where the first of `reads` is not enough. */
  wanted?: readonly AnnotationSite[];
  /** The framework's text. With none, it passes over the annotation in silence. */
  thrown?: string;
  /** What it does instead, as a clause. */
  instead?: string;
  /** What else may change once it reads the annotation. */
  mayChange?: string;
  /** Further evidence, which may cost a search. Undefined where the demand turns out not to hold. */
  confirm?(handoversOf: (symbol: ClassSymbol) => readonly Handover[]): Evidence | undefined;
}

export interface Evidence extends Place {
  says: string;
}

/** A parameter or a field. */
export interface Slot {
  member: JvmMember;
  parameter?: JvmParameter;
}

export interface WildcardDemand extends Slot {
  framework: string;
  thrown: string;
  /** What fails, as a clause that the declaration's name ends: "cannot map". */
  fails: string;
  /** Set where only the wildcard of the last type argument matters. */
  elementOnly?: boolean;
  /** As a `SiteDemand`'s. */
  confirm?(): Evidence | undefined;
}

/** The class that a member seems to belong to: for a companion's, the class around the companion. */
export function hostOf({ owner }: DeclarationSymbol): ClassSymbol | undefined {
  return owner && hasModifier(owner.declaration, "companion") ? owner.owner : owner;
}

export function fieldOf(property: PropertySymbol): JvmMember | undefined {
  return jvmMembersOf(property).find(({ member }) => member.origin === "backing-field")?.member;
}

/** The parameters as written, in the method or constructor that carries the declaration's annotations. */
export function parameterSlotsOf(symbol: CallableSymbol): Slot[] {
  const member = jvmMembersOf(symbol).find((each) => each.member.origin === "declared")?.member;
  return member ? member.parameters.filter((each) => each.declaration).map((parameter) => ({ member, parameter })) : [];
}
