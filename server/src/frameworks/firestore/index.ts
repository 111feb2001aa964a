import type { Framework } from "../framework";
import { firestoreSites } from "./annotation-sites";
import { FIRESTORE } from "./mapper";
import { FIRESTORE_NAMING } from "./property-names";

export const firestore: Framework = {
  name: FIRESTORE.name,
  mapper: FIRESTORE,
  naming: FIRESTORE_NAMING,
  annotationSites: firestoreSites,
};
