/** What must be static, where do you look for this annotation, and what must be free of wildcards? */
import type { SourceFile } from "../../store/files";
import { parcelableStatics } from "../android/parcelable";
import type { Demands } from "../common/member-demands";
import { firestoreSites } from "../firestore/annotation-sites";
import { guiceSites } from "../guice/annotation-sites";
import { guiceWildcards } from "../guice/wildcards";
import { jacksonSites } from "../jackson/annotation-sites";
import { jacksonStatics } from "../jackson/statics";
import { jpaSites } from "../jpa/annotation-sites";
import { hibernateWildcards } from "../jpa/wildcards";
import { junitSites } from "../junit/annotation-sites";
import { junitStatics } from "../junit/statics";
import { quarkusWildcards } from "../quarkus/wildcards";
import { retrofitWildcards } from "../retrofit/wildcards";

export const STATIC_DEMANDS = ofAll([jacksonStatics, junitStatics, parcelableStatics]);
export const SITE_DEMANDS = ofAll([firestoreSites, jpaSites, jacksonSites, junitSites, guiceSites]);
export const WILDCARD_DEMANDS = ofAll([hibernateWildcards, retrofitWildcards, guiceWildcards, quarkusWildcards]);

function ofAll<Demand>(answers: readonly Demands<Demand>[]): Demands<Demand> {
  const concerned = (file: SourceFile) =>
    file.language === "kotlin" ? answers.filter((each) => each.concerns(file)) : [];
  return {
    concerns: (file) => concerned(file).length > 0,
    madeIn: (file) => concerned(file).flatMap((each) => each.madeIn(file)),
  };
}
