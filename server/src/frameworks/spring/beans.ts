/** Which classes Spring is known to manage. */
import { factsOf } from "../../builds";
import { annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { sitesOf } from "../../resolve/code-walk";
import { subclassesOf, supertypesOf } from "../../resolve/hierarchy";
import { typeOf, typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { membersOf, symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, typeArgumentsOf, type Type } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { BEAN, COMPONENT, STEREOTYPES } from "./names";

export function isBean(symbol: ClassSymbol): boolean {
  return isComponent(symbol) || factoriesOfClass(symbol).length > 0;
}

/** Whether the workspace defines a bean that would be injected for this type, or for the elements of this collection. */
export function hasBeanOf(type: Type, from: SourceFile): boolean {
  const symbol = classOf(type);
  if (symbol) return [symbol, ...subclassesOf(symbol)].some(isBean);
  if (factoriesOf(from.project, keyOf(type)).length > 0) return true;
  const element = typeArgumentsOf(type).at(-1)?.type;
  return element !== undefined && hasBeanOf(element, from);
}

export function isComponent(symbol: ClassSymbol): boolean {
  return findMetaAnnotation(annotationsOf(symbol), STEREOTYPES) !== undefined;
}

export function isBeanMethod(symbol: FunctionSymbol): boolean {
  return findMetaAnnotation(annotationsOf(symbol), [BEAN]) !== undefined;
}

/** The `@Bean` functions that make this very class. */
export function factoriesOfClass(symbol: ClassSymbol): readonly FunctionSymbol[] {
  return factoriesOf(symbol.file.project, symbol.id);
}

const factoriesOf = factIndex<FunctionSymbol>({
  vocabulary: vocabulary([BEAN]),
  collect: (file) =>
    symbolsIn(file, "function")
      .filter(isBeanMethod)
      .flatMap((factory) => productsOf(factory).map((product) => [keyOf(product), factory] as const))
      .filter(([key]) => key !== ""),
});

function keyOf(type: Type): string {
  if (type.kind === "class") return type.symbol?.id ?? type.qualifiedName;
  return type.kind === "unknown" ? type.written : "";
}

/** The declared type, and the class of what is returned where that is plain to see. */
function productsOf(factory: FunctionSymbol): Type[] {
  const { body } = factory.declaration;
  const returned = [...sitesOf(factory, (_, span) => span === body?.span)].flatMap(
    ({ expression, environment, parent }) => {
      const isReturned = parent
        ? parent.expression.kind === "jump" && parent.expression.keyword === "return"
        : body?.kind === "expression";
      return isReturned ? [typeOf(expression, environment)] : [];
    },
  );
  return [typeOfSymbol(factory), ...returned];
}

export function isInTests(file: SourceFile): boolean {
  return /test/i.test(factsOf(file).sourceSet ?? "");
}

export function isTest(symbol: ClassSymbol): boolean {
  return isInTests(symbol.file) || hasTestAnnotation(symbol);
}

const hasTestAnnotation = memoize(
  (symbol: ClassSymbol): boolean =>
    [symbol, ...membersOf(symbol, "function")]
      .flatMap((each) => each.declaration.annotations)
      .some(({ name }) => /Test$|^(ExtendWith|RunWith|ContextConfiguration|SpringJUnit\w*)$/.test(name.at(-1) ?? "")) ||
    basesOf(symbol).some(hasTestAnnotation),
  () => false,
);

/** The direct supertypes that the workspace declares. */
export function basesOf(symbol: ClassSymbol): ClassSymbol[] {
  return supertypesOf(symbol).flatMap((type) => classOf(type) ?? []);
}

export function hasSpringPlugin(file: SourceFile): boolean {
  return factsOf(file).allOpen.annotations.has(COMPONENT);
}
