import { hasAnnotation } from "../../resolve/annotations";
import { membersOf } from "../../store/symbols";
import type { Framework } from "../framework";
import { junitSites } from "./annotation-sites";
import { junitStatics } from "./statics";
import { rejectedTestOf } from "./test-methods";

const TESTS = [
  "org.junit.Test",
  "org.junit.jupiter.api.Test",
  "org.junit.jupiter.params.ParameterizedTest",
  "kotlin.test.Test",
];

export const junit: Framework = {
  name: "JUnit",
  entryPoints: TESTS,
  isCollaborator: (symbol) => membersOf(symbol, "function").some((each) => hasAnnotation(each, ...TESTS)),
  entryPointPackages: ["org.junit"],
  lostDefaultOf: rejectedTestOf,
  statics: junitStatics,
  annotationSites: junitSites,
};
