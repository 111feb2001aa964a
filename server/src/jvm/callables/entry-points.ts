/** The `main(String[])` that the JVM starts, where the one that is written has another form. */
import { ofKind, type FunctionSymbol } from "../../store/symbols";
import { routinesOf } from "../declarations/routines";
import { arrayType, method, parameter, STRING, VOID } from "../members";
import type { JvmMember } from "../model";
import { isUnit } from "../types/erasure";
import { methodOf } from "./methods";

const ARGUMENTS = arrayType(STRING);

export function entryPointOf(symbol: FunctionSymbol): JvmMember[] {
  const form = formOf(symbol);
  const isOutranked = () => ofKind(symbol.file.symbols, "function").some((each) => formOf(each)?.takesArguments);
  if (!form || (form.takesArguments ? !form.suspend : isOutranked())) return [];
  return [
    method({
      name: "main",
      parameters: [parameter("value", "args", ARGUMENTS)],
      type: VOID,
      modifiers: ["public", "static", "synthetic"],
      origin: "entry-point",
      symbol,
    }),
  ];
}

function formOf(symbol: FunctionSymbol): { takesArguments: boolean; suspend: boolean } | undefined {
  if (symbol.name !== "main" || symbol.owner || symbol.declaration.typeParameters.length > 0) return undefined;
  const [routine] = routinesOf(symbol);
  // A result of unknown type is taken for `Unit`, as in `fun main() = runBlocking { … }`.
  if (!routine || !(isUnit(routine.returnType) || routine.returnType.kind === "unknown")) return undefined;
  const { name, parameters } = methodOf(routine);
  const [first, second] = parameters.filter(({ role }) => role !== "continuation");
  if (name !== "main" || second || (first && first.type.descriptor !== ARGUMENTS.descriptor)) return undefined;
  return { takesArguments: first !== undefined, suspend: routine.suspend };
}
