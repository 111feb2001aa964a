/** Gives a class the static members, and the JVM names, that a framework looks for. */
import type { StaticDemand } from "../../frameworks/common/member-demands";
import { effectiveVisibilityOf, hasBackingField, isFinal, isValueClass } from "../../jvm";
import { annotationsOf, findAnnotation, hasAnnotation } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { companionOf, type ClassSymbol, type FunctionSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { insert, replace, type TextEdit } from "../edits/edit";
import { stringLiteral } from "../edits/layout";
import { addAnnotation, addModifier } from "../edits/modifiers";
import { exposesField, makesStatic, removesMembers } from "../effects";
import type { Offer } from "../fix";

type Member = FunctionSymbol | PropertySymbol;

/** For a member of an object or a companion. One that is looked up by name keeps its name though it is `internal`. */
export function addJvmStatic(member: Member, { name, obstacle, mayChange }: StaticDemand): Offer {
  const title = "Add `@JvmStatic`";
  const reason = obstacle ?? obstacleToStatic(member);
  if (reason) return { title, reason };
  const needsName =
    name !== undefined && hasModifier(member.declaration, "internal") && !hasAnnotation(member, "kotlin.jvm.JvmName");
  const edits = [addAnnotation(member, "@JvmStatic"), ...(needsName ? [jvmNameOn(member)] : [])];
  return { title, safe: !mayChange, mayChange, edits, effect: makesStatic(member) };
}

function obstacleToStatic(member: Member): string | undefined {
  const { owner, declaration } = member;
  if (owner && !hasModifier(owner.declaration, "companion"))
    return hasModifier(declaration, "override") ? "an object's override cannot be static" : undefined;
  if (hasAnnotation(member, "kotlin.jvm.JvmField")) return "`@JvmField` leaves the property no getter";
  const isInInterface = owner?.owner?.declaration.classKind === "interface";
  return isInInterface && effectiveVisibilityOf(member) !== "public"
    ? "an interface's static members are public"
    : undefined;
}

export function keepJvmName(member: Member): Offer {
  const title = "Keep the name with `@JvmName`";
  if (hasModifier(member.declaration, "override") || isFinal(member) === "no")
    return { title, reason: "`@JvmName` is not allowed on a function that is open or overrides" };
  return { title, safe: true, edits: [jvmNameOn(member)], effect: removesMembers(member, "declared", "jvm-static") };
}

function jvmNameOn(member: Member): TextEdit {
  return addAnnotation(member, `@JvmName(${stringLiteral(member.name, "kotlin")})`);
}

/** It takes the place of a `@JvmStatic`, which cannot stand beside it. */
export function addJvmField(property: PropertySymbol): Offer {
  const title = "Make the field public with `@JvmField`";
  const reason = obstacleToField(property);
  if (reason) return { title, reason };
  const rival = findAnnotation(annotationsOf(property), ["kotlin.jvm.JvmStatic"]);
  const edit = rival ? replace(property.file, rival.syntax.span, "@JvmField") : addAnnotation(property, "@JvmField");
  return { title, safe: true, edits: [edit], effect: exposesField(property) };
}

function obstacleToField(property: PropertySymbol): string | undefined {
  const { declaration, owner } = property;
  const keyword = ["private", "protected", "open", "override", "lateinit"].find((each) =>
    hasModifier(declaration, each),
  );
  if (keyword) return `the property is \`${keyword}\``;
  if (!hasBackingField(property) || declaration.getter || declaration.setter)
    return "the property has a delegate or accessors of its own";
  if (owner?.owner?.declaration.classKind === "interface") return "the property belongs to an interface's companion";
  if (owner && hasModifier(owner.declaration, "private") && hasModifier(owner.declaration, "companion"))
    return "the companion is private";
  const held = classOf(typeOfSymbol(property));
  return held && isValueClass(held) ? "the property holds a value class" : undefined;
}

/** Turns a nested object of this name into the companion, or gives the name to a companion that has none. */
export function makeCompanion(object: ClassSymbol, name: string): Offer {
  const title = `Make it \`companion object ${name}\``;
  const { file, declaration, owner } = object;
  if (!owner || declaration.classKind !== "object") return undefined;
  if (hasModifier(declaration, "private")) return { title, reason: "the object is private" };
  const isCompanion = companionOf(owner) === object;
  if (!isCompanion && companionOf(owner)) return { title, reason: "the class has a companion already" };
  if (isCompanion && declaration.nameSpan.start !== declaration.keywordSpan.start)
    return { title, reason: "the companion has a name already" };
  // Code reaches a companion by its name, and Java reaches any other object through `INSTANCE`.
  const lost = isCompanion ? "Companion" : "INSTANCE";
  const user = file.project.sourcesMentioning(owner.name).find((each) => each.mentions(lost));
  if (user) return { title, reason: `${user.path.split("/").at(-1)} may use its \`${lost}\`` };
  const edit = isCompanion ? insert(file, declaration.keywordSpan.end, ` ${name}`) : addModifier(object, "companion");
  return { title, safe: true, edits: [edit] };
}
