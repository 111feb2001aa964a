import type { Framework } from "../framework";
import { FIRESTORE } from "./mapper";
import { firestoreNameOf } from "./property-names";

export const firestore: Framework = { name: FIRESTORE.name, mapper: FIRESTORE, otherNameOf: firestoreNameOf };
