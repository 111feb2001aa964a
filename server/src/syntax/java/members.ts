/** Java's declarations as the records that Kotlin's have. */
import type {
  Annotation,
  ClassDeclaration,
  ConstructorDeclaration,
  Declaration,
  EnumEntry,
  FunctionDeclaration,
  Named,
  Parameter,
  PropertyDeclaration,
  Supertype,
} from "../records";
import type { Span } from "../span";
import type { JavaNode } from "./nodes";
import { isType, readType, readTypeParameters, typesIn, withDimensions } from "./types";

const CLASS_KINDS = new Map<string, [kind: ClassDeclaration["classKind"], keyword: string]>([
  ["class_declaration", ["class", "class"]],
  ["interface_declaration", ["interface", "interface"]],
  ["enum_declaration", ["enum", "enum"]],
  ["record_declaration", ["record", "record"]],
  ["annotation_type_declaration", ["annotation", "@interface"]],
]);

const ANNOTATIONS = ["annotation", "marker_annotation"];

/** Undefined for a node that declares no type. */
export function readClass(node: JavaNode): ClassDeclaration | undefined {
  const [classKind, keyword = ""] = CLASS_KINDS.get(node.type) ?? [];
  if (!classKind) return undefined;
  const named = readNamed(node);
  const body = node.field("body");
  const contents = (body?.children ?? []).flatMap((each) =>
    each.type === "enum_body_declarations" ? each.children : each,
  );
  return {
    ...named,
    kind: "class",
    classKind,
    keywordSpan: node.child(keyword)?.span ?? named.nameSpan,
    typeParameters: readTypeParameters(node),
    primaryConstructor: classKind === "record" ? readRecordHeader(node, named.nameSpan) : undefined,
    supertypes: readSupertypes(node),
    enumEntries: body?.childrenOfType("enum_constant").map(readEnumEntry) ?? [],
    members: readMembers(contents),
    initializers: readInitializers(contents),
    body: body?.span,
  };
}

export function readInitializers(nodes: JavaNode[]): Span[] {
  return nodes.flatMap((node) => {
    const block = node.type === "static_initializer" ? node.child("block") : node;
    return block?.type === "block" ? [block.span] : [];
  });
}

export function readMembers(nodes: JavaNode[]): Declaration[] {
  return nodes.flatMap((node): Declaration | Declaration[] => {
    switch (node.type) {
      case "method_declaration":
      case "annotation_type_element_declaration":
        return readMethod(node);
      case "constructor_declaration":
        return { ...readNamed(node), ...readCallable(node), kind: "constructor", name: "<init>", primary: false };
      case "field_declaration":
      case "constant_declaration":
        return readFields(node);
      default:
        return readClass(node) ?? [];
    }
  });
}

function readNamed(node: JavaNode, declarator = node): Named {
  const name = declarator.field("name");
  // A method's annotations may also follow its type parameters.
  const prefix = [...(node.child("modifiers")?.children ?? []), ...node.childrenOfType(...ANNOTATIONS)];
  return {
    name: name?.text ?? "",
    nameSpan: name?.span ?? node.span,
    annotations: prefix.filter(({ type }) => ANNOTATIONS.includes(type)).map(readAnnotation),
    modifiers: prefix
      .filter(({ type }) => !ANNOTATIONS.includes(type) && type !== "ERROR")
      .map(({ type, span }) => ({ keyword: type, span })),
    span: node.span,
  };
}

/** The identifiers of a plain or dotted name. */
export function identifiersOf(node: JavaNode | undefined): JavaNode[] {
  if (!node) return [];
  return node.type === "identifier" ? [node] : node.children.flatMap(identifiersOf);
}

export function annotationArguments(annotation: JavaNode): { name?: string; value: JavaNode; span: Span }[] {
  return (annotation.field("arguments")?.children ?? []).map((argument) => {
    const value = argument.type === "element_value_pair" ? argument.field("value") : undefined;
    return { name: value && argument.field("key")?.text, value: value ?? argument, span: argument.span };
  });
}

function readAnnotation(node: JavaNode): Annotation {
  const name = node.field("name");
  return {
    name: identifiersOf(name).map(({ text }) => text),
    arguments: annotationArguments(node).map((argument) => ({ name: argument.name, value: argument.value.span })),
    span: node.span,
    nameSpan: name?.span ?? node.span,
  };
}

function readSupertypes(node: JavaNode): Supertype[] {
  const interfaces = node.child("super_interfaces") ?? node.child("extends_interfaces");
  return [
    ...typesIn(node.child("superclass")).map((type) => ({ type, isSuperclass: true, span: type.span })),
    ...typesIn(interfaces?.child("type_list")).map((type) => ({ type, span: type.span })),
  ];
}

function readEnumEntry(node: JavaNode): EnumEntry {
  return { ...readNamed(node), arguments: node.field("arguments")?.span, body: node.field("body")?.span };
}

/** The compact constructor, where there is one, gives the header its body. */
function readRecordHeader(record: JavaNode, nameSpan: Span): ConstructorDeclaration {
  const { parameters, parameterList } = readCallable(record);
  const compact = record.field("body")?.child("compact_constructor_declaration");
  const { annotations = [], modifiers = [] } = compact ? readNamed(compact) : {};
  return {
    kind: "constructor",
    primary: true,
    name: "<init>",
    nameSpan,
    annotations,
    modifiers,
    parameters: parameters.map((component) => ({ ...component, binding: "val" })),
    parameterList,
    body: compact && readCallable(compact).body,
    span: parameterList,
  };
}

function readCallable(node: JavaNode): Pick<FunctionDeclaration, "parameters" | "parameterList" | "body" | "throws"> {
  const list = node.field("parameters");
  const body = node.field("body");
  const thrown = node.child("throws");
  const nameEnd = (node.field("name") ?? node).span.end;
  return {
    parameters: readParameters(list),
    parameterList: list?.span ?? { start: nameEnd, end: nameEnd },
    body: body && { kind: "block", span: body.span },
    ...(thrown && { throws: typesIn(thrown) }),
  };
}

function readMethod(node: JavaNode): FunctionDeclaration {
  const returnType = withDimensions(readType(node.field("type"), node.span), node);
  return {
    ...readNamed(node),
    ...readCallable(node),
    kind: "function",
    keywordSpan: returnType.span,
    typeParameters: readTypeParameters(node),
    contextParameters: [],
    returnType,
  };
}

export function readParameters(list: JavaNode | undefined): Parameter[] {
  return (list?.childrenOfType("formal_parameter", "spread_parameter") ?? []).flatMap((node) => {
    const named = readNamed(node, node.child("variable_declarator"));
    // With an annotation, the grammar takes the receiver `@A Foo this` for a parameter.
    if (named.name === "this") return [];
    const ellipsis = node.child("...");
    if (ellipsis) named.modifiers = [...named.modifiers, { keyword: "vararg", span: ellipsis.span }];
    return { ...named, type: withDimensions(readType(node.children.find(isType), node.span), node) };
  });
}

/** Each declarator of `int a, b` is a property whose span is the whole declaration. */
function readFields(node: JavaNode): PropertyDeclaration[] {
  const type = readType(node.field("type"), node.span);
  const isFinal = node.type === "constant_declaration" || node.child("modifiers")?.child("final") !== undefined;
  return node.fields("declarator").map((declarator) => ({
    ...readNamed(node, declarator),
    kind: "property",
    mutable: !isFinal,
    keywordSpan: type.span,
    typeParameters: [],
    contextParameters: [],
    type: withDimensions(type, declarator),
    initializer: declarator.field("value")?.span,
  }));
}
