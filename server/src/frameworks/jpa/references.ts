/** What mappings elsewhere in the workspace ask of a class. */
import { annotationArgument, annotationsOf, enumEntryName, findAnnotation } from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { Place, SourceFile } from "../../store/files";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { associationOf, attributesOf, mappingOf, type Association, type Attribute } from "./mapping";
import { EMBEDDED, hibernate, ID_CLASS, TO_ONE } from "./names";

/** The to-one associations that would get a proxy of the entity. */
export function lazyReferencesTo(entity: ClassSymbol): readonly Association[] {
  return lazyReferences(entity.file.project, entity.id);
}

const lazyReferences = factIndex<Association>({
  vocabulary: vocabulary(TO_ONE),
  concerns: (file) => file.mentions("LAZY"),
  *collect(file) {
    for (const attribute of symbolsIn(file, "class").flatMap(attributesOf)) {
      const association = associationOf(attribute);
      if (association?.target && wantsProxy(association)) yield [association.target.id, association];
    }
  },
});

/** Where Hibernate must query to learn whether there is a row at all, or is told to join, it loads the row anyway. */
function wantsProxy({ attribute, toOne, lazy, mappedBy }: Association): boolean {
  if (!toOne || !lazy || mappedBy !== undefined || mappingOf(attribute, hibernate("NotFound"))) return false;
  const fetch = mappingOf(attribute, hibernate("Fetch"));
  return !fetch || enumEntryName(annotationArgument(fetch, "value")) !== "JOIN";
}

/** A mapping that makes Hibernate treat a class as an embeddable, annotated or not. */
export interface Embedding extends Place {
  role: "id class" | "embeddable";
  owner: ClassSymbol;
  /** It names its own way to create instances. */
  instantiates: boolean;
  /** Absent for an id class. */
  attribute?: Attribute;
}

export const CUSTOM_INSTANTIATION = hibernate("EmbeddableInstantiator", "CompositeType", "Instantiator");

export function embeddingsOf(symbol: ClassSymbol): readonly Embedding[] {
  return embeddings(symbol.file.project, symbol.id);
}

/** Whether a class of the file may have an embedding. It parses the files that hold embeddings, and no others. */
export function mayBeEmbedded({ outline, project }: SourceFile): boolean {
  return outline.types.some(({ name }) => embeddings(project, name).length > 0);
}

const embeddings = factIndex<Embedding>({
  vocabulary: vocabulary([...EMBEDDED, ...ID_CLASS, ...CUSTOM_INSTANTIATION]),
  // Room has an `@Embedded` too.
  concerns: (file) => file.mentions("persistence") || file.packageName === "",
  *collect(file) {
    for (const [target, embedding] of symbolsIn(file, "class").flatMap(embeddingsIn)) {
      if (!target) continue;
      for (const key of [target.id, target.name]) yield [key, embedding];
    }
  },
});

function embeddingsIn(owner: ClassSymbol): [ClassSymbol | undefined, Embedding][] {
  const { file } = owner;
  const found = attributesOf(owner)
    .filter((attribute) => mappingOf(attribute, [...EMBEDDED, ...CUSTOM_INSTANTIATION]))
    .map((attribute): [ClassSymbol | undefined, Embedding] => [
      classOf(typeOfSymbol(attribute)),
      {
        role: "embeddable",
        owner,
        instantiates: mappingOf(attribute, CUSTOM_INSTANTIATION) !== undefined,
        attribute,
        file,
        span: attribute.declaration.nameSpan,
      },
    ]);
  const idClass = findAnnotation(annotationsOf(owner), ID_CLASS);
  const literal = idClass && annotationArgument(idClass, "value");
  if (!literal) return found;
  return [
    ...found,
    [
      classOf(classLiteralType(literal, idClass.scope)),
      { role: "id class", owner, instantiates: false, file, span: idClass.syntax.span },
    ],
  ];
}
