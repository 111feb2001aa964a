/** Firestore finds a class's properties by its public getters and fields, and reads these annotations there. */
import { beanNameOf, effectiveVisibilityOf } from "../../jvm";
import { annotationConstant, annotationsOf } from "../../resolve/annotations";
import { symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed, libraryType } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Demands, SiteDemand } from "../common/member-demands";
import { firestoreAnnotation } from "./mapper";

const NAMES = ["Exclude", "PropertyName"];
const MARKERS = vocabulary(NAMES);

export const firestoreSites: Demands<SiteDemand> = {
  concerns: (file) => MARKERS.occursIn(file),
  madeIn: (file) => symbolsIn(file, "property").filter(isVisible).flatMap(demandsOn),
};

/** Firestore passes over any other. */
function isVisible(property: PropertySymbol): boolean {
  return (
    property.owner?.declaration.classKind === "class" &&
    ["public", "internal"].includes(effectiveVisibilityOf(property))
  );
}

/** Where other annotations are aimed at the getter, as `@get:Keep` is, the getter is meant to be read. */
function isMeantForField({ declaration }: PropertySymbol): boolean {
  return declaration.annotations.some(({ target, name }) => target === "get" && !/Ignore|Transient/.test(name.join()));
}

function demandsOn(property: PropertySymbol): SiteDemand[] {
  return annotationsOf(property).flatMap((written): SiteDemand[] => {
    const name = NAMES.find((each) => isNamed(written.type, ...firestoreAnnotation(each)));
    const [onServers] = name ? firestoreAnnotation(name) : [];
    // On a setter alone, it is meant for reading only.
    if (!onServers || written.syntax.target === "set") return [];
    // Android's annotations have the same targets as the server library's, which the model knows.
    const use = { ...written, type: libraryType(onServers) };
    const demand = { framework: "Firestore", property, use, reads: ["getter", "public-field"] } as const;
    if (name === "Exclude") {
      const mayChange = "the property is no longer stored, nor read from stored documents";
      return isMeantForField(property) ? [] : [{ ...demand, instead: "stores the property", mayChange }];
    }
    const key = beanNameOf(property).read ?? property.name;
    if (annotationConstant(use, "value") === key) return [];
    return [
      {
        ...demand,
        // It reads a value back through the setter or the field of the same name.
        wanted: ["getter", property.declaration.mutable ? "setter" : "field"],
        instead: `stores the property as \`${key}\``,
        mayChange: `documents that were stored with \`${key}\` are no longer read into it`,
      },
    ];
  });
}
