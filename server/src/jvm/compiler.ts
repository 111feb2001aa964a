/** Which compiler builds a file, and in what it differs from the others. */
import { factsOf } from "../builds";
import type { AnnotationDefaultTarget, JvmDefaultMode } from "../builds/facts";
import { isBefore } from "../builds/versions";
import type { SourceFile } from "../store/files";

interface Change {
  since: string;
  /** Set for a change that a pinned `languageVersion` holds back. */
  language?: true;
  /** Set for a change that restores what held until this other one. */
  brokenBy?: "irBackend";
}

/** Each release that changed what is generated. */
const CHANGES = {
  /** `name$default` and the constructor with a mask no longer repeat the declaration's annotations. */
  bareDefaultDispatchers: { since: "1.3.40" },
  /** A function with a `reified` parameter is hidden from Java as synthetic, no longer as private. */
  syntheticReified: { since: "1.3.40" },
  /** A class whose delegates never look at their `KProperty`, as `lazy` does not, has no `$$delegatedProperties`. */
  unusedPropertyObjectsDropped: { since: "1.3.70" },
  /** `@JvmOverloads` forms of an open function are final. */
  finalOverloads: { since: "1.4.0", language: true },
  /** The `Companion` field is no more visible than the companion. */
  restrictedCompanionFields: { since: "1.4.0", language: true },
  /** An all-defaults constructor with a value-class parameter no longer gets a private no-argument form. */
  hiddenNoArgumentsDropped: { since: "1.4.0" },
  /** `-Xjvm-default` can make default methods of all interface bodies, not only of those with `@JvmDefault`. */
  jvmDefaultModes: { since: "1.4.0" },
  /** A forwarder to a `by` delegate no longer repeats the `@Throws` of the interface. */
  delegationWithoutThrows: { since: "1.4.0", language: true },
  /** `x$annotations` became `getX$annotations`. */
  getterNamedAnnotationHolders: { since: "1.4.0", language: true },
  /** A member that returns a value class gets a hash in its name too, and an override no longer boxes it. */
  mangledReturnTypes: { since: "1.4.0", language: true },
  /** The hash covers only the value classes in a signature, with a placeholder for every other type. */
  placeholderMangling: { since: "1.4.30" },
  /** The IR back end replaced the first one, and with it the flags of many synthetic members. */
  irBackend: { since: "1.5.0", language: true },
  /** As before the IR back end, all-open reaches private functions, and a private `@JvmStatic` one has its twin. */
  privateMembersTreatedAlike: { since: "1.6.0", brokenBy: "irBackend" },
  /** As before the IR back end, an enum's constructors keep their annotations. */
  enumConstructorAnnotations: { since: "1.7.0", brokenBy: "irBackend" },
  /** A property delegated to `::other` keeps no `$delegate` field. */
  referenceDelegatesWithoutField: { since: "1.6.0" },
  /** A `@Repeatable` annotation class gets a nested `Container`. */
  repeatableContainers: { since: "1.6.0", language: true },
  /** The `getX$delegate` method of such a property is private. */
  privateDelegateMethods: { since: "1.7.0" },
  /** Nor does a property delegated to an object, `this` or a final `val` keep a field. */
  stableDelegatesWithoutField: { since: "1.7.20" },
  /** The serialization plugin keeps the serializers that it has to create in `$childSerializers`. */
  childSerializers: { since: "1.8.20" },
  /** Its `write$Self` is synthetic. */
  syntheticWriteSelf: { since: "1.8.20" },
  /** Its private helpers, which changed from release to release, have the form that the model knows. */
  settledSerializers: { since: "1.9.0" },
  /** The `write$Self` of a final class is `internal`, and so has the module's name in its own. */
  internalWriteSelf: { since: "1.9.20" },
  /** Enums have `getEntries()` and `$ENTRIES`. */
  enumEntries: { since: "1.9.0", language: true },
  /** The K2 front end, in which all-open leaves objects and enums alone. */
  k2: { since: "2.0.0", language: true },
  /** The serializer of an enum or an object is no longer cached where `@Serializable` names it. */
  customSerializersUncached: { since: "2.1.0" },
  /** `containsAll`, `removeAll` and `retainAll` take `Collection<?>`, no longer `Collection<? extends Object>`. */
  unboundedCollectionParameters: { since: "2.1.0" },
  /** `$childSerializers` holds `Lazy` values. */
  lazyChildSerializers: { since: "2.1.20" },
  /** `-Xannotation-default-target` exists. */
  annotationTargetOption: { since: "2.1.20" },
  /** Interface bodies are JVM default methods unless the build says otherwise. */
  jvmDefaultEnabled: { since: "2.2.0", language: true },
  /** A class's forwarders to the bodies in its interfaces are bridges, which the model does not list. */
  bridgeForwarders: { since: "2.2.0" },
  /** As before K2, a `$serializer` class is static and final. */
  finalSerializers: { since: "2.2.0" },
  /** The serializer of a generic sealed or abstract class is no longer cached. */
  genericSerializersUncached: { since: "2.2.0" },
  /** A `$serializer` without type parameters has `typeParametersSerializers` only as a bridge. */
  bridgeInSerializers: { since: "2.2.20" },
  /** An inner class's constructor has a signature only if it is generic, and a synthetic shorter form has none. */
  fewerSignatures: { since: "2.4.0" },
  /** An unboxed generic value class has its type arguments in signatures, no longer its own type parameters. */
  valueClassArguments: { since: "2.4.0" },
  /** A bare annotation on a constructor property lands on the property or its field as well as on the parameter. */
  paramPropertyTarget: { since: "2.4.0", language: true },
  /** A constructor whose parameters all have defaults gets its no-argument form even if one is of a value class. */
  noArgumentsDespiteValueClass: { since: "2.4.20" },
} satisfies Record<string, Change>;

export type CompilerChange = keyof typeof CHANGES;

/** Whether the file's compiler has this change. The newest is assumed where the version is unknown. */
export function compilerHas(file: SourceFile, name: CompilerChange): boolean {
  const change: Change = CHANGES[name];
  if (change.brokenBy && !compilerHas(file, change.brokenBy)) return true;
  const { kotlinVersion, languageVersion } = factsOf(file);
  if (change.language && isBefore(languageVersion.value, change.since)) return false;
  return !isBefore(kotlinVersion.value, change.since);
}

/** What the model goes by, and whether the build says so or it had to be assumed. */
export interface Setting<Value> {
  value: Value;
  certain: boolean;
}

export function jvmDefaultModeOf(file: SourceFile): Setting<JvmDefaultMode> {
  if (!compilerHas(file, "jvmDefaultModes")) return { value: "disable", certain: true };
  const byDefault = compilerHas(file, "jvmDefaultEnabled") ? "enable" : "disable";
  return setting(factsOf(file).jvmDefault.value, byDefault, file);
}

export function annotationDefaultTargetOf(file: SourceFile): Setting<AnnotationDefaultTarget> {
  if (!compilerHas(file, "annotationTargetOption")) return { value: "first-only", certain: true };
  const byDefault = compilerHas(file, "paramPropertyTarget") ? "param-property" : "first-only";
  return setting(factsOf(file).annotationDefaultTarget.value, byDefault, file);
}

/** As it stands in the names of `internal` members. Without a build, kotlinc calls the module `main`. */
export function moduleSuffixOf(file: SourceFile): Setting<string> {
  const { moduleName, buildFile } = factsOf(file);
  return {
    value: asJavaIdentifier(moduleName.value ?? "main"),
    certain: moduleName.value !== undefined || !buildFile,
  };
}

export function asJavaIdentifier(name: string): string {
  return name.replace(/[^\p{L}\d]/gu, "_");
}

function setting<Value extends string>(
  stated: Value | "default" | "unknown",
  byDefault: Value,
  file: SourceFile,
): Setting<Value> {
  if (stated === "unknown") return { value: byDefault, certain: false };
  if (stated !== "default") return { value: stated, certain: true };
  const { kotlinVersion, languageVersion } = factsOf(file);
  return { value: byDefault, certain: (languageVersion.value ?? kotlinVersion.value) !== undefined };
}
