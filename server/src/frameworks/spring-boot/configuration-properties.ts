/** The classes that Spring Boot fills from its configuration. */
import { annotationsOf, findMetaAnnotation, hasAnnotation } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { withNested } from "../../store/symbols";
import { classOf } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Handover, Mapper, Relay } from "../common/mapper";
import { CONFIGURATION_PROPERTIES, VALIDATED } from "../spring/names";

export const PROPERTIES_BINDER: Mapper = { name: "Spring Boot", follows: "visible" };

/** The annotation stands on the class, or on the `@Bean` function that makes its object. */
export function configurationRootsIn(file: SourceFile) {
  return withNested(file.symbols).flatMap((symbol) => {
    if (symbol.kind !== "class" && symbol.kind !== "function") return [];
    const found = findMetaAnnotation(annotationsOf(symbol), [CONFIGURATION_PROPERTIES]);
    const target = found && (symbol.kind === "class" ? symbol : classOf(typeOfSymbol(symbol)));
    return target ? [{ ...found, symbol, target }] : [];
  });
}

export const CONFIGURATION_CLASSES: Relay = {
  vocabulary: vocabulary([CONFIGURATION_PROPERTIES]),
  handoversIn: (file) =>
    configurationRootsIn(file).map(({ target, use, symbol }): Handover => ({
      mapper: PROPERTIES_BINDER,
      direction: "read",
      role: "configuration properties",
      isValidated: [symbol, target].some((each) => hasAnnotation(each, VALIDATED)),
      target,
      file,
      span: use.syntax.span,
    })),
};
