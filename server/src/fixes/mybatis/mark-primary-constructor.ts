import type { AutoMapping } from "../../frameworks/mybatis/mappers/mapper-facts";
import { AUTOMAP_CONSTRUCTOR } from "../../frameworks/mybatis/names";
import { parametersWithoutParam } from "../../frameworks/mybatis/parameters";
import { queriesSupply } from "../../frameworks/mybatis/results/column-supply";
import { needsParamAnnotations, type NameMapping } from "../../frameworks/mybatis/settings/configuration";
import { compilerHas, jvmConstructorsOf } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { membersOf, primaryConstructorOf, type ClassSymbol } from "../../store/symbols";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import type { Fix } from "../fix";
import { addParamAnnotations } from "./param-annotation";

export function markPrimaryConstructor(
  symbol: ClassSymbol,
  mappings: readonly AutoMapping[],
  byName: NameMapping,
): Fix | undefined {
  const primary = primaryConstructorOf(symbol);
  const written = membersOf(symbol, "constructor");
  if (!primary || written.some((each) => hasAnnotation(each, AUTOMAP_CONSTRUCTOR))) return undefined;
  // The annotation would be copied onto each overload or, by an old compiler, onto the constructor with the mask.
  // From a constructor with a value-class parameter it would be moved to the synthetic twin.
  if (!compilerHas(symbol.file, "bareDefaultDispatchers")) return undefined;
  const own = jvmConstructorsOf(symbol).filter((member) => member.symbol === primary);
  if (own.some(({ origin }) => origin === "jvm-overload" || origin === "constructor-accessor")) return undefined;
  if (!queriesSupply(primary.declaration.parameters, primary, mappings, byName)) return undefined;

  const imports = new Imports(primary);
  const unnamed = needsParamAnnotations(symbol.file, byName) ? parametersWithoutParam(primary) : [];
  const edits = [
    addAnnotation(primary, `@${imports.nameFor(AUTOMAP_CONSTRUCTOR)}`),
    ...addParamAnnotations(primary, unnamed, imports),
  ];
  return {
    title: "Mark the primary constructor `@AutomapConstructor`",
    // By position, some query may have been served by another constructor.
    safe: written.length === 1 || byName.state === "on",
    edits: [...edits, ...imports.edits()],
  };
}
