/** What frameworks make of a method or constructor that comes or goes. */
import { liveAnnotationsOf, mayBeIn } from "../../frameworks/common/inert-annotations";
import { JSON_PROPERTY } from "../../frameworks/jackson/names";
import { bindingsOf } from "../../frameworks/questions/bindings";
import { ENTRY_POINT_PACKAGES, ENTRY_POINTS } from "../../frameworks/questions/entry-points";
import { isBean, isComponent } from "../../frameworks/spring/beans";
import { ADVICE_ANNOTATIONS, CONFIGURATION_PROPERTIES } from "../../frameworks/spring/names";
import type { JvmMember } from "../../jvm";
import {
  annotationsOf,
  findAnnotation,
  findMetaAnnotation,
  resolveAnnotations,
  written,
} from "../../resolve/annotations";
import { withSubclasses } from "../../resolve/uses/overrides";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import type { NewMembers } from "./clashes";
import { quoted, type Rulings } from "./rulings";

/** Their frameworks choose a constructor by there being only one. */
const SINGLE_CONSTRUCTOR_CLASSES = [CONFIGURATION_PROPERTIES, "androidx.room.Entity", "androidx.room3.Entity"];

/** These go by fields, or by Kotlin's own properties. */
const BLIND_TO_ACCESSORS = ["Gson", "Moshi"];

/** Methods that a framework calls unasked, by their names and their number of parameters. */
const CONVENTIONS = [
  { names: ["close", "shutdown"], count: 0, caller: "Spring calls the destroy method of a `@Bean`" },
  { names: ["valueOf", "fromString"], count: 1, caller: "Jackson and JAX-RS call a factory" },
  { names: ["readResolve", "writeReplace"], count: 0, caller: "Java's serialisation calls a method" },
];

/** `@JvmOverloads` repeats each annotation on each overload. */
export function* copiedAnnotations(symbol: CallableSymbol): Rulings {
  const others = liveAnnotationsOf(symbol).filter((use) => !findMetaAnnotation([use], ADVICE_ANNOTATIONS));
  const entry =
    findMetaAnnotation(annotationsOf(symbol), ENTRY_POINTS)?.use ??
    others.find((use) => mayBeIn(use.type, ENTRY_POINT_PACKAGES));
  if (entry) yield { reason: `each overload would carry ${written(entry)}, and the framework would find them all` };
  const onParameters = symbol.declaration.parameters.flatMap(({ annotations }) =>
    resolveAnnotations(annotations, symbol),
  );
  if (symbol.kind === "constructor" && findAnnotation(onParameters, [JSON_PROPERTY]))
    yield { reason: "each overload would carry `@JsonProperty`, and Jackson would find several creators" };
  if (others[0]) yield { mayChange: `whatever looks for ${written(others[0])} finds it on each overload too` };
}

export function* loneConstructor(symbol: ClassSymbol): Rulings {
  if (isComponent(symbol)) yield { reason: `Spring builds ${quoted(symbol)}, and could choose another constructor` };
  const marker = findAnnotation(annotationsOf(symbol), SINGLE_CONSTRUCTOR_CLASSES);
  if (marker) yield { reason: `a class with ${written(marker)} needs to have a single constructor` };
}

export function* frameworksMeeting({ symbol, homes, name, lists, model, isWritten }: NewMembers): Rulings {
  const owner = homes[0]?.symbol;
  if (!owner || lists.length === 0) return;
  if (name === "<init>") {
    // A constructor is written for the very framework that binds the class.
    const [binding] = isWritten ? [] : bindingsOf(owner).filter(({ direction }) => direction !== "written");
    if (binding)
      yield { mayChange: `${binding.framework.name} builds ${quoted(owner)}, and may choose a new constructor` };
  } else if (model) {
    const convention = CONVENTIONS.find(
      ({ names, count }) => names.includes(name) && lists.some(({ length }) => length === count),
    );
    if (convention) yield { mayChange: `${convention.caller} by the name \`${name}\`` };
    for (const parameters of lists) yield* accessorChange(symbol, { ...model, parameters: [...parameters] }, "new");
  }
}

/** A public `getToken()` is a property to whatever binds the class, which then writes it out. */
export function* accessorChange(symbol: DeclarationSymbol, member: JvmMember, change: "new" | "lost"): Rulings {
  const { owner } = symbol;
  const role = accessorRoleOf(member);
  if (!owner || !role) return;
  const family = withSubclasses(owner);
  const unaffected = role === "getter" ? "read" : "written";
  const binding = family
    .flatMap((each) => bindingsOf(each))
    .find(({ framework, direction }) => direction !== unaffected && !BLIND_TO_ACCESSORS.includes(framework.name));
  const accessor = `\`${member.name}(${role === "setter" ? "…" : ""})\``;
  if (binding) {
    const how = change === "new" ? `would take the new ${accessor} for a` : `takes ${accessor} for a`;
    yield { reason: `${binding.framework.name} binds ${quoted(binding.target)}, and ${how} ${role}` };
  } else if (owner.declaration.classKind !== "object" && !family.some(isBean)) {
    yield {
      mayChange: `${accessor} is a bean ${role}, which serialisers ${change === "new" ? "will" : "no longer"} find`,
    };
  }
}

/** By Jackson's rule, which is wider than that of JavaBeans: it reads `issue()` as the property `sue`. */
function accessorRoleOf({ kind, name, parameters, type, modifiers }: JvmMember): "getter" | "setter" | undefined {
  if (kind !== "method" || !modifiers.includes("public") || modifiers.includes("static")) return undefined;
  if (/^set./.test(name)) return parameters.length === 1 ? "setter" : undefined;
  const mayBeBoolean = [null, "Z", "Ljava/lang/Boolean;"].includes(type.descriptor);
  const reads = /^get./.test(name) ? type.descriptor !== "V" : /^is./.test(name) && mayBeBoolean;
  return reads && parameters.length === 0 ? "getter" : undefined;
}
