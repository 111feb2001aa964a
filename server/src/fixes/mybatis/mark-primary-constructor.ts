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
import { offer, type Offer } from "../fix";
import { addParamAnnotations } from "./param-annotation";

export function markPrimaryConstructor(
  symbol: ClassSymbol,
  mappings: readonly AutoMapping[],
  byName: NameMapping,
): Offer {
  const primary = primaryConstructorOf(symbol);
  const written = membersOf(symbol, "constructor");
  if (!primary || written.some((each) => hasAnnotation(each, AUTOMAP_CONSTRUCTOR))) return undefined;
  const title = "Mark the primary constructor `@AutomapConstructor`";
  if (!compilerHas(symbol.file, "bareDefaultDispatchers"))
    return { title, reason: "this compiler would copy the annotation onto the synthetic constructor" };
  const origins = jvmConstructorsOf(symbol).flatMap((member) => (member.symbol === primary ? member.origin : []));
  if (origins.includes("jvm-overload")) return { title, reason: "`@JvmOverloads` would copy it onto each overload" };
  if (origins.includes("constructor-accessor"))
    return { title, reason: "a value-class parameter would move it to the synthetic constructor" };
  if (!queriesSupply(primary.declaration.parameters, primary, mappings, byName))
    return { title, reason: "a query may not supply a column for every parameter" };

  const imports = new Imports(primary);
  const unnamed = needsParamAnnotations(symbol.file, byName) ? parametersWithoutParam(primary) : [];
  const edits = [
    addAnnotation(primary, `@${imports.nameFor(AUTOMAP_CONSTRUCTOR)}`),
    ...addParamAnnotations(primary, unnamed, imports),
  ];
  const isSettled = written.length === 1 || byName.state === "on";
  const mayChange = isSettled ? undefined : "a query that another constructor served now gets this one";
  return offer(title, { edits: [...edits, ...imports.edits()] }, mayChange);
}
