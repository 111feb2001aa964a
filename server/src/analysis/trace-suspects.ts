/** From the JVM names in a stack trace back to declarations, and to the findings about them. */
import { findJvmClass, jvmClassOf, type JvmClass } from "../jvm";
import { findClass } from "../resolve/names";
import type { Project } from "../store/project";
import { symbolsIn, type DeclarationSymbol } from "../store/symbols";
import { encloses, type Span } from "../syntax/span";
import type { Finding } from "./check";

/** What one name in a trace stands for: some overloads of a member, or else a class. */
export interface Suspect {
  symbols: [DeclarationSymbol, ...DeclarationSymbol[]];
}

/** What Spring, Hibernate, Guice and Mockito append to the name of a class that they subclass. */
const PROXY_SUFFIX = /\$\$.*|\$(HibernateProxy|MockitoMock|ByteBuddy).*|_\$\$_.*/;

/** In the order of the names. Those of libraries give nothing. */
export function declarationsNamed(
  project: Project,
  names: readonly { className: string; method?: string }[],
): Suspect[] {
  const distinct = new Map(names.map((name) => [`${name.className} ${name.method ?? ""}`, name]));
  return [...distinct.values()].flatMap(({ className, method }) =>
    classesNamed(project, className.replace(PROXY_SUFFIX, "").replaceAll("/", ".")).flatMap((owner): Suspect[] => {
      const [first, ...rest] = method ? membersBehind(owner, method) : [];
      if (first) return [{ symbols: [first, ...rest] }];
      return owner.symbol ? [{ symbols: [owner.symbol] }] : [];
    }),
  );
}

function classesNamed(project: Project, name: string): JvmClass[] {
  const segments = name.split(".");
  const packages = segments.map((_, i) => segments.slice(0, i).join(".")).filter((each) => project.packages.has(each));
  const [from] = project.packages.filesIn(packages.at(-1) ?? "");
  const declared = from && findClass(name, from);
  // A lambda or an anonymous class is named after the class that holds it.
  const found = declared
    ? jvmClassOf(declared)
    : from && (findJvmClass(name, from) ?? findJvmClass(name.replace(/\$.*/, ""), from));
  if (found) return [found];
  if (/^\p{Ll}.*\./u.test(name)) return [];
  const simpleName = name.split(/[.$]/).at(-1) ?? "";
  return project
    .sourcesMentioning(simpleName)
    .filter((file) => file.outline.types.some((type) => type.name === simpleName))
    .flatMap((file) => symbolsIn(file, "class").filter((symbol) => symbol.name === simpleName))
    .map(jvmClassOf);
}

/** `find-a1b2c3$default` and `find$lambda$0` both come from `find`. */
function membersBehind({ members }: JvmClass, name: string): DeclarationSymbol[] {
  const stem = name.replace(/(?<=.)[$-].*/, "");
  const exact = members.filter((member) => member.name === name);
  const matching = exact.length > 0 ? exact : members.filter(({ symbol }) => symbol.name === stem);
  return [...new Set(matching.map(({ symbol }) => symbol))];
}

/**
 * The findings in the first suspect that has any, or that point to it, and how many were passed over. A member that
 * has none gives way to its class: a proxy or a missing constructor fails in a member, and is reported on the class.
 */
export function findingsAbout(
  suspects: readonly Suspect[],
  findings: readonly Finding[],
): { found: Finding[]; distance: number } {
  const members = suspects.map(({ symbols }) => symbols.map((symbol) => ({ symbol, span: symbol.declaration.span })));
  const owners = suspects.map(({ symbols: [{ owner }] }) =>
    owner ? [{ symbol: owner, span: owner.declaration.nameSpan }] : [],
  );
  for (const [distance, places] of [...members, ...owners].entries()) {
    const isThere = (path: string, span: Span) =>
      places.some((place) => place.symbol.file.path === path && encloses(place.span, span));
    const within = findings.filter(({ file, span }) => isThere(file.path, span));
    const found =
      within.length > 0
        ? within
        : findings.filter(({ related }) => related.some((each) => isThere(each.path, each.span)));
    if (found.length > 0) return { found, distance };
  }
  return { found: [], distance: Infinity };
}
