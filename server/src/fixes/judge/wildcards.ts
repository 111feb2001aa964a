/**
 * Once `Book` is open, a parameter or a `var` of `List<Book>` is a `List<? extends Book>`. Where a framework or Java
 * code goes by that signature, `@JvmSuppressWildcards` keeps it as it was.
 */
import { associationOf } from "../../frameworks/jpa/mapping";
import { isClientFunction } from "../../frameworks/questions/clients";
import { hiddenWildcardsOf, isFinal, jvmMembersOf, type JvmMember, type JvmParameter } from "../../jvm";
import { annotationsOf } from "../../resolve/annotations";
import { localMembersBelow, overridesOf } from "../../resolve/uses/overrides";
import type { SourceFile } from "../../store/files";
import { parseAll } from "../../store/parse-all";
import { withNested, type ClassSymbol, type DeclarationSymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";
import type { TypeReference } from "../../syntax/records";
import { insert, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { fileName, quoted, type Ruling } from "./rulings";

export function wildcardsGained(classes: readonly ClassSymbol[]): Ruling[] {
  const project = classes[0]?.file.project;
  if (!project) return [];
  const opened = new Set(classes);
  const names = classes.flatMap(({ name }) => [...aliasesOf(project, name)]);
  const files = project.sourcesMentioning(...names).filter((file) => file.language === "kotlin" && mayMatterIn(file));
  const edits = new Map<string, TextEdit>();
  for (const symbol of parseAll(files).flatMap((file) => withNested(file.symbols).filter(isReadBySignature))) {
    for (const argument of gainingArgumentsOf(symbol, opened)) {
      if (!argument) {
        const place = `${quoted(symbol)} in ${fileName(symbol.file)}`;
        return [{ reason: `${place} would gain a wildcard, which its alias or inferred type cannot suppress` }];
      }
      const annotation = `@${new Imports(symbol).nameFor("kotlin.jvm.JvmSuppressWildcards")} `;
      edits.set(`${symbol.file.path} ${argument.span.start}`, insert(symbol.file, argument.span.start, annotation));
    }
  }
  return [{ edits: [...edits.values()] }];
}

/** Dagger and Guice match keys by their exact generic types. */
const INJECTION = /^(Inject|Provides|Binds)$/;

function mayMatterIn(file: SourceFile): boolean {
  const words = ["OneToMany", "ManyToMany", "ElementCollection", "Inject", "Provides", "Binds"];
  return [...words, "interface", "abstract", "open"].some((word) => file.mentions(word));
}

function isReadBySignature(symbol: DeclarationSymbol): boolean {
  if (symbol.kind === "class" || symbol.kind === "typealias") return false;
  if (annotationsOf(symbol).some(({ syntax }) => INJECTION.test(syntax.name.at(-1) ?? ""))) return true;
  if (symbol.kind === "constructor") return false;
  if (associationOf(symbol)?.toOne === false) return true;
  if (symbol.kind !== "function" || !symbol.owner || isFinal(symbol) === "yes") return false;
  if (!symbol.declaration.parameters.some(({ type }) => type.kind === "named" && type.arguments.length > 0))
    return false;
  // Retrofit refuses a wildcard, and a Java override must repeat it.
  if (isClientFunction(symbol) && symbol.file.mentions("retrofit2")) return true;
  const overrides = [...overridesOf(symbol), ...localMembersBelow(symbol.owner, symbol.name)];
  return overrides.some(({ file }) => file.language === "java");
}

/** The outermost written type arguments that gain a wildcard. Undefined for one that is not written where it is used. */
function gainingArgumentsOf(
  symbol: DeclarationSymbol,
  opened: ReadonlySet<ClassSymbol>,
): (TypeReference | undefined)[] {
  const gains = (member: JvmMember, parameter: JvmParameter | undefined, type: TypeReference | undefined) => {
    const present = hiddenWildcardsOf(member, parameter).map(({ path }) => path.join());
    const paths = hiddenWildcardsOf(member, parameter, (each) => opened.has(each))
      .map(({ path }) => path)
      .filter((path) => !present.includes(path.join()));
    return paths
      .filter((path) => !paths.some((outer) => path.join().startsWith(`${outer.join()},`)))
      .map((path) => path.reduce(argumentAt, type));
  };
  return jvmMembersOf(symbol).flatMap(({ member }) => {
    if (symbol.kind === "property")
      return member.origin === "backing-field" ? gains(member, undefined, symbol.declaration.type) : [];
    const parameters = member.origin === "declared" ? member.parameters : [];
    return parameters.flatMap((each) => (each.declaration ? gains(member, each, each.declaration.type) : []));
  });
}

function argumentAt(type: TypeReference | undefined, position: number): TypeReference | undefined {
  return type?.kind === "named" ? type.arguments[position]?.type : undefined;
}
