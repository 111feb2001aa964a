import type { Framework } from "../framework";
import { rejectedTestOf } from "./test-methods";

export const junit: Framework = {
  name: "JUnit",
  entryPoints: [
    "org.junit.Test",
    "org.junit.jupiter.api.Test",
    "org.junit.jupiter.params.ParameterizedTest",
    "kotlin.test.Test",
  ],
  entryPointPackages: ["org.junit"],
  lostDefaultOf: rejectedTestOf,
};
