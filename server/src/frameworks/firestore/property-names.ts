/** The name under which Firestore stores a Kotlin property. */
import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import { withoutLeadingCapitals, type Naming, type OtherName, type UnusualGetter } from "../common/property-name";
import { FIRESTORE, firestoreAnnotation } from "./mapper";

/** Where one of these misses the getter, the fault is its target. */
const NAMING = ["PropertyName", "Exclude", "DocumentId"].flatMap(firestoreAnnotation);

export const FIRESTORE_NAMING: Naming = {
  mayConcern: ({ property }) => property.file.project.sourcesMentioning(...(FIRESTORE.calls?.clues ?? [])).length > 0,
  otherNameOf: firestoreNameOf,
};

function firestoreNameOf({ property, member, stem }: UnusualGetter): OtherName | undefined {
  if (findAnnotation([...annotationsOf(property), ...member.annotations], NAMING)) return undefined;
  return { name: withoutLeadingCapitals(stem) };
}
