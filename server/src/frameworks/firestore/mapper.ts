import type { Mapper } from "../common/mapper";
import { methodsLeadingTo } from "../common/mapper-calls";

/** The server's library and Android's have the same classes and the same mapper. */
const inBothLibraries = (...names: string[]) =>
  names.flatMap((name) => [`com.google.cloud.firestore.${name}`, `com.google.firebase.firestore.${name}`]);

export const firestoreAnnotation = (name: string) => [
  `com.google.cloud.firestore.annotation.${name}`,
  `com.google.firebase.firestore.${name}`,
];

const READERS = ["toObject", "toObjects", "dataObjects"];

export const FIRESTORE: Mapper = {
  name: "Firestore",
  calls: {
    classes: inBothLibraries(
      "DocumentSnapshot",
      "QueryDocumentSnapshot",
      "QuerySnapshot",
      "DocumentReference",
      "CollectionReference",
    ),
    methods: { read: READERS, written: ["set", "add", "create"] },
    clues: ["firestore", "Firestore", "FirebaseFirestore"],
    typeTokens: [],
    // Snapshots arrive in callbacks, where their type is not written.
    isEvident: (receiver, method) =>
      READERS.includes(method) || /^(document|collection)$/.test(methodsLeadingTo(receiver)[0] ?? ""),
  },
  follows: "visible",
};
