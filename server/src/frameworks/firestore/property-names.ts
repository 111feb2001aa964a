/** The name under which Firestore stores a Kotlin property. */
import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import { withoutLeadingCapitals, type OtherName, type UnusualGetter } from "../common/property-name";
import { firestoreAnnotation } from "./mapper";

/** Where one of these misses the getter, the fault is its target. */
const NAMING = ["PropertyName", "Exclude", "DocumentId"].flatMap(firestoreAnnotation);

export function firestoreNameOf({ property, member, stem }: UnusualGetter): OtherName | undefined {
  if (findAnnotation([...annotationsOf(property), ...member.annotations], NAMING)) return undefined;
  return { name: withoutLeadingCapitals(stem) };
}
