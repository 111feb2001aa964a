/** Holds the table of well-known calls to the libraries' class files. */
import assert from "node:assert/strict";
import { isBefore } from "../../../server/src/builds/versions";
import { FLUENT_APIS, KNOWN_CALLS, type ResultKind } from "../../../server/src/resolve/typing/known-calls";
import { classFilesInJar } from "../model/archives";
import { ACCESS, type ClassFile, type ClassMember } from "../model/class-file";
import { JUNIT } from "../proofs/programs/junit";
import { artifactsOf, classPathOf, kotlinJar, NEWEST_KOTLIN } from "../support/toolchain";

const SERVER_TESTING = ["io.projectreactor:reactor-test:3.7.12", "org.springframework:spring-test:6.2.12"];

/** The classes that a chain passes through, by the first owner that starts it. */
const CHAINS = {
  "org.assertj.core.api.Assertions": /^org\.assertj\.core\.api\.(?!NotThrown)\w*(Assert|Alternative)$/,
  "io.mockk": /^io\.mockk\.MockK(Stub|AdditionalAnswer)Scope$/,
  "org.mockito.Mockito": /^org\.mockito\.(stubbing\.(OngoingStubbing|\w*Stubber)|BDDMockito\$BDD\w+)$/,
  "reactor.test.StepVerifier": /^reactor\.test\.StepVerifier(\$\w+)?$/,
  "org.springframework.test.web.servlet.MockMvc": /^org\.springframework\.test\.web\.servlet\.ResultActions$/,
  "org.springframework.test.web.reactive.server.WebTestClient":
    /\.reactive\.server\.(WebTestClient\$\w+|\w+Assertions)$/,
};

const isVoid = ({ descriptor }: ClassMember) => descriptor.endsWith(")V");
const takesLambda = ({ descriptor }: ClassMember) => /Lkotlin\/jvm\/functions\/Function\d;/.test(descriptor);

/** The type variable that it returns, directly or to its continuation. */
const variableOf = ({ signature = "" }: ClassMember) =>
  /(?:Continuation<-T(\w+);>;\)|\)T(\w+);)/.exec(signature)?.slice(1).join("");

const FITS: Record<ResultKind, (method: ClassMember) => boolean> = {
  unit: isVoid,
  value: (method) => !isVoid(method) && !method.signature?.includes("Continuation<-Lkotlin/Unit;>;)"),
  lambda: (method) =>
    takesLambda(method) && RegExp(`[+-]T${variableOf(method)};>;[^(]*\\)`).test(method.signature ?? ""),
  subject: (method) =>
    takesLambda(method) ||
    RegExp(`\\((\\)|(\\[|Ljava/lang/Class<)?T${variableOf(method)};)`).test(method.signature ?? ""),
  operands: (method) => !isVoid(method),
  stated: (method) => variableOf(method) !== undefined,
};

/** The overloads in a class, or in the file facades of a package. A mangled name has a suffix. */
function overloadsOf(classes: ClassFile[], owner: string, name: string) {
  const isOwner = (each: ClassFile) => each.name === owner || /^(.*)\.\w+Kt$/.exec(each.name)?.[1] === owner;
  return classes
    .filter(isOwner)
    .flatMap(({ methods }) => methods)
    .filter((method) => RegExp(`^${name}(Inline|[-_][\\w-]+)?$`).test(method.name));
}

function misfitsIn(classes: ClassFile[], entries: typeof KNOWN_CALLS) {
  return entries.flatMap(({ owner, results }) =>
    Object.entries(results).flatMap(([kind, names]) =>
      names.split(" ").flatMap((name) => {
        const overloads = overloadsOf(classes, owner, name);
        const misfits = overloads.filter((method) => !FITS[kind](method));
        if (overloads.length === 0) return [`${owner}.${name} is missing`];
        return misfits.map((method) => `${owner}.${name} is no ${kind}: ${method.signature ?? method.descriptor}`);
      }),
    ),
  );
}

describe("the table of well-known calls", () => {
  let classes: ClassFile[];
  before(async () => {
    const jars = [
      ...(await classPathOf(JUNIT)).filter((jar) => /junit|assertj|mock|kotest|coroutines/.test(jar)),
      ...(await artifactsOf(SERVER_TESTING)),
      await kotlinJar(NEWEST_KOTLIN, "kotlin-test"),
    ];
    classes = jars.flatMap(classFilesInJar);
  });

  it("gives each function's result", () => assert.deepEqual(misfitsIn(classes, KNOWN_CALLS), []));

  for (const version of ["5.5.5", "5.6.2", "6.0.7"]) {
    it(`tells what Kotest ${version} returns from what it does not yet`, async () => {
      const jars = await artifactsOf(
        ["core", "shared"].map((part) => `io.kotest:kotest-assertions-${part}-jvm:${version}`),
      );
      const kotest = jars.flatMap(classFilesInJar);
      for (const entry of KNOWN_CALLS.filter(({ since }) => since)) {
        const misfits = misfitsIn(kotest, [entry]);
        assert.equal(misfits.length > 0, isBefore(version, entry.since), `${entry.owner}: ${misfits.join("\n")}`);
      }
    });
  }

  for (const { starts, links, voids = "" } of FLUENT_APIS) {
    const [first] = Object.keys(starts);
    it(`knows which calls continue a chain from ${first}`, () => {
      const entries = Object.entries(starts).map(([owner, value]) => ({ owner, results: { value } }));
      assert.deepEqual(misfitsIn(classes, entries), []);
      const members = classes
        .filter(({ name }) => CHAINS[first].test(name))
        .flatMap(({ methods }) => methods)
        .filter(({ name, access }) => access & ACCESS.public && links.test(name));
      assert.notEqual(members.length, 0);
      const declaredVoid = new Set(members.filter(isVoid).map(({ name }) => name));
      assert.deepEqual([...declaredVoid].sort(), voids.split(" ").filter(Boolean).sort());
    });
  }
});
