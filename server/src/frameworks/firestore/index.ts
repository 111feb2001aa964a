import type { Framework } from "../framework";
import { FIRESTORE } from "./mapper";

export const firestore: Framework = { name: FIRESTORE.name, mapper: FIRESTORE };
