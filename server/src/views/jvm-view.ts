/** A whole file as Java-like stubs: one class for each class file, with every member that the model knows. */
import { posix } from "node:path";
import { factsOf } from "../builds";
import { jvmClassesOf, nameInPackage, type JvmClass, type JvmMember, type MemberOrigin } from "../jvm";
import type { SourceFile } from "../store/files";
import { assumptionsIn } from "./assumptions";
import {
  annotationStub,
  classHeader,
  doubtsAbout,
  javaName,
  memberHead,
  parameterStubs,
  throwsClause,
} from "./java-stubs";
import { printable } from "./printable";
import { hiddenWildcardsIn } from "./wildcards";

const INDENT = "    ";
const LINE_WIDTH = 120;

const CLASS_REMARKS: Record<JvmClass["role"], string | undefined> = {
  declared: undefined,
  "file-facade": "Holds the file's top-level functions and properties.",
  "multifile-facade": "This file's share of the facade that @JvmMultifileClass joins.",
  "multifile-part": "Holds this file's code; the facade forwards to it.",
  "default-impls": "Holds the interface's bodies as static methods.",
  "repeatable-container": "Holds the uses of the annotation where it is repeated.",
  serializer: "The serialization plugin's serializer of the class.",
  "generated-companion": "The serialization plugin adds it to hold serializer().",
};

/** Members whose cause their name does not tell. */
const MEMBER_REMARKS: Partial<Record<MemberOrigin, string>> = {
  "default-dispatcher": "fills in defaults",
  "jvm-overload": "shorter form",
  "all-defaults-constructor": "every parameter has a default",
  "no-arg-plugin": "no-arg plugin",
  "constructor-accessor": "calls the private constructor",
  "annotations-holder": "holds the property's annotations",
  "jvm-static": "calls the companion",
  "interface-delegation": "by delegate",
  "collection-support": "for Java's interface",
  serialization: "serialization plugin",
  parcelize: "Parcelize plugin",
  "entry-point": "what the JVM starts",
};

export function jvmView(file: SourceFile, title = posix.basename(file.path)): string {
  const { kotlinVersion, targetsJvm } = factsOf(file);
  if (targetsJvm.value === "no") return `// ${printable(title)} is not compiled for the JVM.\n`;
  const compiler = kotlinVersion.value ? `Kotlin ${kotlinVersion.value}` : "the newest Kotlin";
  const classes = jvmClassesOf(file);
  const heading = [
    `// ${title}, as ${compiler} compiles it`,
    ...cautionsAbout(file, classes.length).map((caution) => `// ${caution}`),
    ...(file.packageName ? [`package ${javaName(file.packageName)};`] : []),
  ];
  return [heading, ...classes.map(classLines)].map((lines) => `${lines.map(printable).join("\n")}\n`).join("\n");
}

function cautionsAbout(file: SourceFile, classCount: number): string[] {
  const [gap] = file.syntax.gaps;
  if (file.failure !== undefined) return [`Not read in full: ${file.failure}`];
  if (gap) return [`Incomplete: cannot read the declaration at line ${file.lines.positionAt(gap.start).line + 1}.`];
  return classCount === 0 ? ["It declares nothing that becomes a class."] : [];
}

function classLines(owner: JvmClass): string[] {
  const remark = CLASS_REMARKS[owner.role];
  const assumed = assumptionsIn(owner.members, owner);
  const groups = [
    ...memberGroups(owner).map((group) => group.flatMap((member) => memberLines(member, owner))),
    [
      ...owner.omissions.map((omission) => `// Not shown: ${omission}.`),
      ...assumed.map((each) => `// Assumed: ${each.replaceAll("`", "")}.`),
    ],
  ].filter((lines) => lines.length > 0);
  return [
    ...(remark ? [`// ${remark}`] : []),
    ...owner.annotations.map(annotationStub),
    `${classHeader(owner, nameInPackage(owner))} {${groups.length === 0 ? "}" : ""}`,
    ...groups.flatMap((lines, i) => [...(i > 0 ? [""] : []), ...lines.map((line) => INDENT + line)]),
    ...(groups.length === 0 ? [] : ["}"]),
  ];
}

/** Fields, constructors, the methods of what is written, and last those that the class itself causes. */
function memberGroups({ members }: JvmClass): JvmMember[][] {
  const methods = members.filter(({ kind }) => kind === "method");
  const isOfClass = ({ symbol, origin }: JvmMember) => symbol.kind === "class" || origin === "data-class";
  return [
    members.filter(({ kind }) => kind === "field"),
    members.filter(({ kind }) => kind === "constructor"),
    methods.filter((member) => !isOfClass(member)),
    methods.filter(isOfClass),
  ];
}

function memberLines(member: JvmMember, owner: JvmClass): string[] {
  const hasWildcard = hiddenWildcardsIn(member).some(({ wildcard }) => wildcard !== "unknown");
  const remarks = [
    MEMBER_REMARKS[member.origin] ?? [],
    hasWildcard ? "Kotlin adds the wildcard" : [],
    doubtsAbout(member),
  ].flat();
  const end = `${throwsClause(member)};${remarks.length > 0 ? ` // ${remarks.join("; ")}` : ""}`;
  const annotations = member.annotations.length > 0 ? [member.annotations.map(annotationStub).join(" ")] : [];
  const head = memberHead(member, owner);
  if (member.kind === "field") return [[...annotations, head].join(" ") + end];
  const parameters = parameterStubs(member).map((stub, i) =>
    [...(member.parameters[i]?.annotations ?? []).map(annotationStub), stub].join(" "),
  );
  return [...annotations, ...wrapped(head, parameters, end)];
}

function wrapped(head: string, parameters: readonly string[], end: string): string[] {
  const oneLine = `${head}(${parameters.join(", ")})`;
  if (INDENT.length + oneLine.length < LINE_WIDTH || parameters.length === 0) return [oneLine + end];
  const rows: string[] = [];
  for (const parameter of parameters) {
    const row = rows.at(-1);
    const fits = row !== undefined && 2 * INDENT.length + row.length + parameter.length + 3 < LINE_WIDTH;
    if (fits) rows[rows.length - 1] = `${row}, ${parameter}`;
    else rows.push(parameter);
  }
  return [`${head}(`, ...rows.map((row, i) => INDENT + row + (i < rows.length - 1 ? "," : `)${end}`))];
}
