/** What JUnit looks for among a test class's static members. */
import {
  annotationElements,
  annotationsOf,
  findAnnotation,
  hasAnnotation,
  withMetaAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { constantOf } from "../../resolve/constants";
import { withAncestors } from "../../resolve/families";
import { subclassesOf } from "../../resolve/hierarchy";
import { findClassByBinaryName } from "../../resolve/names";
import { memoize } from "../../store/memo";
import {
  companionOf,
  membersOf,
  symbolsIn,
  type ClassSymbol,
  type FunctionSymbol,
  type PropertySymbol,
} from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import { hostOf, type Demands, type StaticDemand } from "../common/member-demands";
import { sharesInstance } from "./lifecycle";
import { annotationsFor, CLASS_RULE, jupiter, roleOf } from "./roles";

const METHOD_SOURCE = "org.junit.jupiter.params.provider.MethodSource";
const PARAMETERS = "org.junit.runners.Parameterized.Parameters";
const MARKERS = vocabulary([...annotationsFor("class-fixture"), METHOD_SOURCE, CLASS_RULE]);

const NO_FACTORY = "Could not find factory method";
const NO_PARAMETERS = "No public static parameters method";

export const junitStatics: Demands<StaticDemand> = {
  concerns: (file) => MARKERS.occursIn(file) || file.mentions("Parameterized"),
  madeIn: (file) => [
    ...symbolsIn(file, "function").flatMap((symbol) => [...demandOn(symbol), ...factoriesOf(symbol)]),
    ...symbolsIn(file, "property").flatMap(demandOnClassRule),
  ],
};

function demandOn(member: FunctionSymbol): StaticDemand[] {
  const host = hostOf(member);
  if (!host) return [];
  const demand = { framework: "JUnit", member, host, kind: "method" } as const;
  if (hasAnnotation(member, PARAMETERS))
    return [{ ...demand, thrown: { "in-companion": NO_PARAMETERS, "on-instance": NO_PARAMETERS } }];
  const role = roleOf(member);
  if (role?.kind !== "class-fixture") return [];
  if (role.generation === "junit4") return [{ ...demand, thrown: { "on-instance": "should be static" } }];
  return [{ ...demand, ...instanceRulesOf(host, member), thrown: { "on-instance": "must be static unless" } }];
}

/** The field of an object or a companion is static already, and only the field's visibility can be wrong. */
function demandOnClassRule(member: PropertySymbol): StaticDemand[] {
  const host = hostOf(member);
  const use = findAnnotation(annotationsOf(member), [CLASS_RULE]);
  const kind = use?.syntax.target === "get" ? "method" : "field";
  if (!host || !use || (kind === "field" && member.owner?.declaration.classKind === "object")) return [];
  return [{ framework: "JUnit", member, host, kind, thrown: { "on-instance": "must be static" } }];
}

/** Only a method of the instance needs the look at the subclasses. */
function instanceRulesOf(host: ClassSymbol, member: FunctionSymbol): Partial<StaticDemand> {
  if (member.owner && hasModifier(member.owner.declaration, "companion")) return {};
  const isPerTest = runsWithoutSharing(host);
  return { acceptsInstance: !isPerTest, mayShareInstance: isPerTest };
}

/** Whether JUnit surely runs the class, or one of its subclasses, with a new instance for each test. */
const runsWithoutSharing = memoize((host: ClassSymbol): boolean => {
  if (sharesInstance(host) !== "no") return false;
  const isExtensible = isAbstract(host) || hasModifier(host.declaration, "open");
  const classes = isExtensible ? [host, ...subclassesOf(host)].filter(hasTests) : [host];
  return classes.some((each) => !isAbstract(each) && sharesInstance(each) === "no");
});

function isAbstract({ declaration }: ClassSymbol): boolean {
  return declaration.classKind === "interface" || ["abstract", "sealed"].some((each) => hasModifier(declaration, each));
}

function hasTests(symbol: ClassSymbol): boolean {
  return withAncestors(symbol)
    .flatMap(({ members }) => members)
    .some((each) =>
      each.kind === "function" ? roleOf(each)?.kind === "test" : hasAnnotation(each, ...jupiter("api.Nested")),
    );
}

function factoriesOf(test: FunctionSymbol): StaticDemand[] {
  return annotationsOf(test).flatMap((use) =>
    withMetaAnnotations(use)
      .filter(({ type }) => isNamed(type, METHOD_SOURCE))
      .flatMap((source) => factoryNamesIn(source, test))
      .flatMap((name) => demandOnFactory(name, test, use)),
  );
}

/** With no name, the factory is called as the test is. */
function factoryNamesIn(source: AnnotationUse, test: FunctionSymbol): string[] {
  const names = annotationElements(source, "value").map((each) => constantOf(each, source.scope));
  return (names.length > 0 ? names : [""]).flatMap((name) => (typeof name === "string" ? name || test.name : []));
}

/** `reference` is `name`, `name(types)` or `shop.Class#name`. Among namesakes, JUnit may find another. */
function demandOnFactory(reference: string, test: FunctionSymbol, use: AnnotationUse): StaticDemand[] {
  const [, className, name = ""] = /^(?:([^#(]+)#)?([^(]*)/.exec(reference) ?? [];
  const { file } = test;
  const searched = className === undefined ? test.owner : findClassByBinaryName(className, file);
  if (!searched || hasModifier(searched.declaration, "companion")) return [];
  const [member, namesake] = withAncestors(searched).flatMap((each) => factoriesByName(each).get(name) ?? []);
  const host = member && hostOf(member);
  if (!member || namesake || !host || member.file.language !== "kotlin") return [];
  const isOwn = className === undefined || searched === test.owner;
  return [
    {
      framework: "JUnit",
      member,
      host,
      kind: "method",
      name,
      namedAt: { file, span: use.syntax.span },
      ...(isOwn && instanceRulesOf(searched, member)),
      thrown: { "in-companion": NO_FACTORY, renamed: NO_FACTORY, "on-instance": "must be static" },
    },
  ];
}

const factoriesByName = memoize((symbol: ClassSymbol) => {
  const companion = companionOf(symbol);
  const functions = [symbol, ...(companion ? [companion] : [])].flatMap((each) => membersOf(each, "function"));
  const byName = new Map<string, FunctionSymbol[]>();
  for (const each of functions.filter((candidate) => roleOf(candidate)?.kind !== "test"))
    byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
  return byName;
});
