/** The interfaces that a repository's queries return, which Spring Data implements with a proxy over each row. */
import { beanNameOf } from "../../jvm";
import { annotationName, annotationsOf } from "../../resolve/annotations";
import { ancestorsOf, subclassesOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { membersOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import type { Span } from "../../syntax/span";
import { mayBeIn } from "../common/inert-annotations";
import { handoversOf, payloadClassesIn, type Handover, type Mapper } from "../common/mapper";
import type { OtherName, UnusualGetter } from "../common/property-name";
import type { Framework } from "../framework";
import { REPOSITORY_WORDS } from "./repositories";

export const PROJECTIONS: Mapper = { name: "Spring Data", follows: "none" };

const SPRING_DATA = "org.springframework.data";

const isInterface = ({ declaration }: ClassSymbol) => declaration.classKind === "interface";

export const springDataProjections: Framework = {
  name: PROJECTIONS.name,
  mapper: PROJECTIONS,
  naming: { mayConcern: mayBeProjected, otherNameOf: projectedNameOf },
  relays: [
    {
      vocabulary: REPOSITORY_WORDS,
      handoversIn: (file) =>
        symbolsIn(file, "class")
          .filter((each) => isInterface(each) && ancestorsOf(each).some((type) => mayBeIn(type, [SPRING_DATA])))
          .flatMap((repository) => membersOf(repository, "function"))
          .filter(({ declaration }) => !declaration.body)
          .flatMap((query) => {
            const place = { mapper: PROJECTIONS, file, span: query.declaration.nameSpan, role: "a projection" };
            return handoversOf(payloadClassesIn(typeOfSymbol(query)).filter(isInterface), ["read"], place);
          }),
    },
  ],
};

function mayBeProjected({ property: { owner, file } }: UnusualGetter): boolean {
  if (!owner || !isInterface(owner)) return false;
  return file.project.sourcesMentioning(owner.name).some((each) => REPOSITORY_WORDS.occursIn(each));
}

/** An entity that implements the interface is returned as it is, and `@Value` says itself what to read. */
function projectedNameOf({ property, cause }: UnusualGetter, { target }: Handover): OtherName | undefined {
  if (cause !== "is-prefix" || property.declaration.getter?.body || annotationsOf(property).length > 0)
    return undefined;
  return subclassesOf(target).every(isInterface) ? { name: beanNameOf(property).read } : undefined;
}

/** Where the query that a projection's handover stands for gives a column this alias, in any case or with `_`. */
export function aliasesIn({ file, span }: Handover, name: string): Span[] {
  const query = symbolsIn(file, "function").find(({ declaration }) => declaration.nameSpan === span);
  return (query ? annotationsOf(query) : [])
    .filter((use) => annotationName(use).endsWith("Query"))
    .flatMap(({ syntax }) =>
      [...file.slice(syntax.span).matchAll(/(?<=\bas\s+\\?["`]?)\w+/gi)]
        .filter(([alias]) => alias.replaceAll("_", "").toLowerCase() === name.toLowerCase())
        .map(({ 0: alias, index }) => ({
          start: syntax.span.start + index,
          end: syntax.span.start + index + alias.length,
        })),
    );
}
