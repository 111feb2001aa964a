/** Class files and the model's classes in one plain form, so that the two can be compared. */
import {
  binaryNameOf,
  classSignatureOf,
  signatureOf,
  throwsOf,
  type JvmClass,
  type JvmMember,
  type JvmType,
  type Signature,
} from "../../../server/src/jvm";
import { annotationName, type AnnotationUse } from "../../../server/src/resolve/annotations";
import { ACCESS, type ClassAnnotation, type ClassFile, type ClassMember } from "./class-file";

export interface ListedClass {
  name: string;
  /** Flags, supertypes and annotations. */
  header: string;
  signature: ListedSignature;
  members: ListedMember[];
}

export interface ListedMember {
  name: string;
  /** Null where the model does not know it, or the name. */
  descriptor: string | null;
  signature: ListedSignature;
  /** Flags, `throws` and annotations. `?` stands for a package that the model does not know. A parameter's annotation is followed by `#` and its position. */
  traits: string;
}

/** The generic signature: empty where there is none, and `?` where the model does not know it. */
type ListedSignature = string;

const MODIFIERS = ["public", "protected", "private", "static", "final", "abstract", "synthetic"] as const;

/** The compiler writes these on its own. Where the source has one too, it is left out on both sides. */
const COMPILERS_OWN =
  /^(org\.jetbrains\.annotations\.(NotNull|Nullable)|java\.lang\.(Deprecated|annotation\.\w+)|kotlinx\.serialization\.internal\.\w+|kotlin\.(Metadata|IgnorableReturnValue|jvm\.JvmInline|jvm\.internal\..+))$/;

/** The plugins deprecate what they add, and the serialization plugin marks its static members as source would. */
const PLUGINS_DEPRECATION = /^(No-arg constructor is hidden|This synthesized declaration should not be used)/;
const PLUGINS_STATICS = /^(write\$Self|\$childSerializers$|\$cachedDescriptor$)/;

/** Lambdas, local functions, accessors, static initialisers, and the like. */
const MADE_BY_BODIES = /^(access\$|lambda\$|<clinit>$|\$assertionsDisabled$|\$jacoco)|\$lambda[-$]/;

const MUTATOR = /^(add|set|setValue|remove|next|put|putIfAbsent|replace|merge|compute\w*)$/;

export function listClassFiles(classFiles: ClassFile[]): ListedClass[] {
  // The body of an enum entry is an anonymous class in all but name.
  const enums = new Set(classFiles.filter(({ superclass }) => superclass === "java.lang.Enum").map(({ name }) => name));
  const local = new Set(
    classFiles.filter((each) => isMadeByBody(each) || enums.has(each.superclass)).map(({ name }) => name),
  );
  const isInLocal = (name: string) => [...name.matchAll(/\$|$/g)].some(({ index }) => local.has(name.slice(0, index)));
  return classFiles.filter(({ name }) => !isInLocal(name)).map(listClassFile);
}

/** Local and anonymous classes, the tables of `when`, and the wrappers of conversions. */
function isMadeByBody({ local, name }: ClassFile): boolean {
  return local || /\$(WhenMappings|EntriesMappings|\d+)$|\$(sam|annotationImpl)\$|-info$/.test(name);
}

function listClassFile(classFile: ClassFile): ListedClass {
  const { name, access, superclass, interfaces, annotations, fields, methods } = classFile;
  const written = methods.filter(
    (method) => !isBridge(method, classFile) && !MADE_BY_BODIES.test(method.name) && !isLocalFunction(method),
  );
  return {
    name,
    header: words(flagsOf(access), `: ${[superclass, ...interfaces].join(",")}`, marks(namesOf(annotations))),
    signature: classFile.signature ?? "",
    members: [...fields.filter((field) => !MADE_BY_BODIES.test(field.name)), ...written].map(listClassMember),
  };
}

/** The first back end left the flag off the bridges to a read-only collection's mutators. */
function isBridge(method: ClassMember, { methods }: ClassFile): boolean {
  const { access, name } = method;
  if (access & ACCESS.bridge) return true;
  const mayBeUnflagged = access === (ACCESS.public | ACCESS.synthetic) && method.annotations.length === 0;
  return mayBeUnflagged && MUTATOR.test(name) && methods.some((other) => other !== method && other.name === name);
}

/** `outer$inner`, private and static, which no declaration of a class or file is called. */
function isLocalFunction({ name, access }: ClassMember): boolean {
  const isHelper = /^\$values$|\$annotations$|\$delegate$|\$\$forInline$|__\w+Kt$/.test(name);
  const isDispatcher = name.endsWith("$default") && name.split("$").length > 2 && !/__\w+Kt\$default$/.test(name);
  if (isDispatcher) return (access & ACCESS.public) === 0;
  return !isHelper && name.includes("$") && (access & ACCESS.private) !== 0 && (access & ACCESS.static) !== 0;
}

function listClassMember(member: ClassMember): ListedMember {
  const { name, descriptor, signature = "", access, exceptions, annotations, parameterAnnotations } = member;
  const onParameters = parameterAnnotations.flatMap((each, i) => marks(namesOf(each), `#${i}`));
  const written = PLUGINS_STATICS.test(name) ? [] : annotations;
  return {
    name,
    descriptor,
    signature,
    traits: words(flagsOf(access), clause(exceptions), marks(namesOf(written)), onParameters),
  };
}

/** Repeated annotations are wrapped in a container, which Kotlin's reflection unwraps again. */
function namesOf(annotations: ClassAnnotation[]): string[] {
  const written = annotations.filter(({ values }) => !PLUGINS_DEPRECATION.test(String(values.message)));
  return written.flatMap(({ name, values }) =>
    name.endsWith("$Container") ? namesOf(values.value as ClassAnnotation[]) : name.replaceAll("$", "."),
  );
}

/** The shares of a multifile facade are joined. */
export function listModel(classes: JvmClass[]): ListedClass[] {
  const listed = new Map<string, ListedClass>();
  for (const owner of classes) {
    const { name, modifiers, superclass, interfaces, annotations, members } = owner;
    const supertypes = [superclass, ...interfaces].map(classNameOf);
    const header = words(modifiers, `: ${supertypes.join(",")}`, marks(usedNames(annotations)));
    const signature = listSignature(classSignatureOf(owner));
    // A declared function may be named like one that a body produces.
    const written = members.filter((member) => !MADE_BY_BODIES.test(member.name)).map(listMember);
    listed.set(name, { name, header, signature, members: [...(listed.get(name)?.members ?? []), ...written] });
  }
  return [...listed.values()];
}

function listMember(member: JvmMember): ListedMember {
  const { name, nameKnown, descriptor, modifiers, annotations, parameters } = member;
  // A class file numbers parameter annotations without the parameters that an enum or inner class implies.
  const numbered = parameters.filter(({ role }) => role !== "enum" && role !== "outer");
  const onParameters = numbered.flatMap((each, i) => marks(usedNames(each.annotations), `#${i}`));
  const traits = words(
    modifiers,
    clause(throwsOf(member).map(classNameOf)),
    marks(usedNames(annotations)),
    onParameters,
  );
  return { name, descriptor: nameKnown ? descriptor : null, signature: listSignature(signatureOf(member)), traits };
}

function listSignature({ text, known }: Signature): ListedSignature {
  return known ? (text ?? "") : "?";
}

function classNameOf(type: JvmType): string {
  return binaryNameOf(type) ?? "?";
}

function clause(exceptions: string[]): string[] {
  return exceptions.length > 0 ? [`throws ${exceptions.join(",")}`] : [];
}

function usedNames(uses: AnnotationUse[]): string[] {
  return uses.map((use) => (use.type.kind === "class" ? "" : "?.") + annotationName(use));
}

function flagsOf(access: number): string[] {
  return MODIFIERS.filter((modifier) => access & ACCESS[modifier]);
}

function marks(names: string[], suffix = ""): string[] {
  return names
    .filter((name) => !COMPILERS_OWN.test(name))
    .sort((a, b) => simpleNameOf(a).localeCompare(simpleNameOf(b)) || a.localeCompare(b))
    .map((name) => `@${name}${suffix}`);
}

function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

function words(...parts: (string | string[])[]): string {
  return parts.flat().join(" ");
}
