import { javaTypeName } from "../types/java-type-names";
import type { GenericArgument, GenericType } from "./generic-types";

/** Without packages: `List<? extends Book>`. A wildcard that may or may not be there is left out. */
export function javaGenericName(type: GenericType): string {
  switch (type.kind) {
    case "primitive":
      return javaTypeName(type);
    case "unknown":
      return javaTypeName({ descriptor: type.erased, source: type.source });
    case "variable":
      return type.name;
    case "array":
      return `${javaGenericName(type.element)}[]`;
    case "class": {
      const { binaryName, outer } = type;
      const name = outer
        ? `${javaGenericName(outer)}.${binaryName.slice(binaryName.lastIndexOf("$") + 1)}`
        : binaryName.slice(binaryName.lastIndexOf(".") + 1).replaceAll("$", ".");
      return type.arguments.length > 0 ? `${name}<${type.arguments.map(argumentName).join(", ")}>` : name;
    }
  }
}

function argumentName({ wildcard, type }: GenericArgument): string {
  if (!type) return "?";
  return (wildcard === "extends" || wildcard === "super" ? `? ${wildcard} ` : "") + javaGenericName(type);
}
