/** Whether a class has `$childSerializers`, where it keeps those serializers of its properties that have to be created. */
import type { Truth } from "../../builds/facts";
import { annotationElements, annotationsOf, findAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { ancestorsOf } from "../../resolve/hierarchy";
import { libraryTypeNamed } from "../../resolve/libraries/library-types";
import { resolveTypeName } from "../../resolve/names";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, type ClassType, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { compilerHas } from "../compiler";
import { customSerializerIn, SERIALIZABLE, serialPropertiesOf } from "./serializable";

const DYNAMIC = ["kotlinx.serialization.Contextual", "kotlinx.serialization.Polymorphic"];

/** Their classes have an object for a serializer, unless they are generic or enums. */
const BUILT_IN = /^(kotlin|kotlinx\.(datetime|serialization\.json))\./;

export function hasChildSerializers(owner: ClassSymbol): Truth {
  const serial = compilerHas(owner.file, "childSerializers") ? serialPropertiesOf(owner) : undefined;
  if (!serial) return "no";
  const answers = serial.properties.map(({ symbol, type }) => isCreated(symbol, type));
  return answers.includes("yes") ? "yes" : answers.includes("unknown") || !serial.complete ? "unknown" : "no";
}

function isCreated(property: PropertySymbol, type: Type): Truth {
  // Such a serializer differs from use to use, and cannot be kept.
  if (mentionsTypeParameter(type)) return "no";
  // Compilers differ on an array with a projection, as a `vararg` has.
  if (
    isNamed(type, "kotlin.Array") &&
    (hasModifier(property.declaration, "vararg") || typeArgumentsOf(type)[0]?.variance)
  )
    return "unknown";
  const uses = annotationsOf(property);
  const custom = customSerializerIn(uses) ?? serializerOnType(type, property);
  if (custom) return isClass(custom);
  const marks = [...uses, ...(type.marks ?? [])];
  if (marks.some((mark) => isNamed(mark.type, ...DYNAMIC))) return "yes";
  return type.kind === "class" ? (chosenByFile(type, property) ?? isCreatedByDefault(type)) : "unknown";
}

function mentionsTypeParameter(type: Type): boolean {
  return (
    type.kind === "parameter" || typeArgumentsOf(type).some((each) => each.type && mentionsTypeParameter(each.type))
  );
}

function serializerOnType({ marks }: Type, property: PropertySymbol): Type | undefined {
  const [literal] = marks?.find(({ type }) => isNamed(type, SERIALIZABLE))?.arguments ?? [];
  return literal === undefined ? undefined : resolveTypeName(literal.replace(/::class$/, "").split("."), property);
}

function isClass(serializer: Type): Truth {
  const kind = classOf(serializer)?.declaration.classKind;
  return kind === undefined ? "unknown" : kind === "object" ? "no" : "yes";
}

/** `@file:UseContextualSerialization` and `@file:UseSerializers`. Undefined where neither speaks of the type. */
function chosenByFile(type: ClassType, { file }: PropertySymbol): Truth | undefined {
  const listedIn = (annotation: string, parameter: string) => {
    const use = findAnnotation(resolveAnnotations(file.syntax.annotations, file), [
      `kotlinx.serialization.${annotation}`,
    ]);
    const elements = use ? ["value", parameter].flatMap((name) => annotationElements(use, name)) : [];
    return elements.map((element) => classLiteralType(element, file));
  };
  if (listedIn("UseContextualSerialization", "forClasses").some((each) => isNamed(each, type.qualifiedName)))
    return "yes";
  const chosen = listedIn("UseSerializers", "serializerClasses").find((each) => serializes(each, type));
  return chosen && isClass(chosen);
}

function serializes(serializer: Type, { qualifiedName }: ClassType): boolean {
  const symbol = classOf(serializer);
  const contract = (symbol ? ancestorsOf(symbol) : []).find((each) =>
    isNamed(each, "kotlinx.serialization.KSerializer"),
  );
  const subject = contract && typeArgumentsOf(contract)[0]?.type;
  return subject !== undefined && isNamed(subject, qualifiedName);
}

function isCreatedByDefault(type: ClassType): Truth {
  const { symbol, qualifiedName } = type;
  const custom = symbol && customSerializerIn(annotationsOf(symbol));
  if (custom) return isClass(custom);
  if (type.arguments.length > 0) return "yes";
  if (!symbol)
    return libraryTypeNamed(qualifiedName)?.kind === "enum" ? "yes" : BUILT_IN.test(qualifiedName) ? "no" : "unknown";
  const { declaration } = symbol;
  const isPlain =
    declaration.classKind === "class" && !hasModifier(declaration, "abstract") && !hasModifier(declaration, "sealed");
  return isPlain ? "no" : "yes";
}
