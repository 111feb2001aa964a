/** Ties an `actual` declaration to its `expect`, which is where its default values are written. */
import { declaredNamed } from "../../resolve/namesakes";
import type { CallableSymbol, DeclarationSymbol } from "../../store/symbols";
import { hasModifier, type Parameter, type TypeReference } from "../../syntax/records";

export function isExpected(symbol: DeclarationSymbol): boolean {
  return hasModifier(symbol.declaration, "expect") || (symbol.owner !== undefined && isExpected(symbol.owner));
}

export function expectedParametersOf(symbol: CallableSymbol): Parameter[] | undefined {
  if (!hasModifier(symbol.declaration, "actual")) return undefined;
  const signature = signatureOf(symbol);
  return expectedNamesakesOf(symbol)
    .filter((each) => each.kind === "function" || each.kind === "constructor")
    .find((each) => signatureOf(each) === signature)?.declaration.parameters;
}

function expectedNamesakesOf(symbol: DeclarationSymbol): DeclarationSymbol[] {
  const { owner, file, name } = symbol;
  const siblings = owner
    ? expectedNamesakesOf(owner).flatMap((each) => (each.kind === "class" ? declaredNamed(each, name) : []))
    : [...file.project.packages.filesDeclaring(file.packageName, name)].flatMap((each) => declaredNamed(each, name));
  return siblings.filter(isExpected);
}

/** The two must agree in parameter names; simple type names are enough to tell overloads apart. */
function signatureOf(symbol: CallableSymbol): string {
  const receiver = symbol.kind === "function" ? symbol.declaration.receiver : undefined;
  const parameters = symbol.declaration.parameters.map(({ name, type }) => `${name}:${simpleNameOf(type)}`);
  return [receiver && simpleNameOf(receiver), ...parameters].join();
}

function simpleNameOf(type: TypeReference): string | undefined {
  return type.kind === "named" ? type.name.at(-1) : type.kind;
}
