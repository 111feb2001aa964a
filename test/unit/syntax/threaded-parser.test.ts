import assert from "node:assert/strict";
import { join } from "node:path";
import { createThreadedParser, type ThreadOptions } from "../../../server/src/syntax/threaded-parser";
import { ParserThread } from "../../../server/src/syntax/threads/thread";
import { kotlin, namesIn, parser, sample, SAMPLES, showCode, startParser } from "./support";

const FAULTY = join(__dirname, "workers", "faulty.ts");

/** Starts on all before it waits for any. */
const parseTogether = (used, sources) => sources.map((source) => used.startFile(source)).map((each) => each.wait());

describe("the threaded parser", () => {
  let threaded: ReturnType<typeof createThreadedParser>;
  const start = ({ workerPath, ...options }: ThreadOptions & { workerPath?: string } = {}) =>
    (threaded = createThreadedParser({ ...options, thread: new ParserThread(workerPath) }));
  const outcomesOf = (sources) =>
    parseTogether(threaded, sources).map((it) => ("failure" in it ? it.failure : namesIn(it.declarations)));
  const outcomes = (...headers: string[]) =>
    outcomesOf(headers.map((text) => ({ language: "java", text: `${text}\n{}` })));

  before(startParser);
  afterEach(() => threaded.dispose());

  it("gives what the in-process parser gives", () => {
    const sources = SAMPLES.map(sample);
    assert.equal(JSON.stringify(parseTogether(start(), sources)), JSON.stringify(parseTogether(parser, sources)));
    const code = threaded.parseCode({ language: "kotlin", kind: "expression", text: "f<A>()", offset: 5 });
    assert.ok(!("failure" in code));
    assert.deepEqual([showCode(code), code.span], ["(call f<A>)", { start: 5, end: 11 }]);
  });

  it("ends a hang in WebAssembly, and goes on with the batch", () => {
    start({ workerPath: FAULTY, timeoutMs: 500 });
    const [before, hung, after] = outcomes("class A", "class HANG", "class B");
    assert.deepEqual([before, after], ["A", "B"]);
    assert.match(hung, /^the parser hung on it/);
  });

  it("charges a hang on a Kotlin signature to its file alone", () => {
    start({ workerPath: FAULTY, timeoutMs: 500 });
    const texts = ["class A", "class Hung<T> where T : A", "fun b(a: A) {}"];
    const [before, hung, after] = outcomesOf(texts.map((text) => kotlin(text)));
    assert.deepEqual([before, after], ["A", "b"]);
    assert.match(hung, /^the parser hung on it/);
  });

  it("spares a file whose signature travelled with the one that hangs", () => {
    start({ workerPath: FAULTY, timeoutMs: 500 });
    const texts = ["fun a(a: A) {}\nclass Hung<T> where T : A", "fun b(b: B) {}"];
    const [hung, spared] = outcomesOf(texts.map((text) => kotlin(text)));
    assert.match(hung, /^the parser hung on it/);
    assert.equal(spared, "b");
  });

  it("gives each its own answer, in whatever order they are waited for", () => {
    start({ workerPath: FAULTY });
    const started = ["A", "ABORT", "B"].map((name) =>
      threaded.startFile({ language: "java", text: `class ${name} {}` }),
    );
    const results = started.toReversed().map((each) => each.wait());
    assert.deepEqual(
      results.map((it) => ("failure" in it ? "failed" : namesIn(it.declarations))),
      ["B", "failed", "A"],
    );
  });

  it("survives a WebAssembly trap, an exit and a fatal failure", () => {
    start({ workerPath: FAULTY });
    assert.deepEqual(outcomes("class ABORT", "class A", "class EXIT", "class BREAK", "class B"), [
      "the parser aborted (RuntimeError: unreachable)",
      "A",
      "the parser aborted (exit code 7)",
      "the parser broke",
      "B",
    ]);
  });

  it("restarts for the next call after code has failed", () => {
    const result = start({ workerPath: FAULTY }).parseCode({
      language: "java",
      kind: "expression",
      text: "f(ABORT)",
      offset: 0,
    });
    assert.deepEqual(result, { failure: "the parser aborted (RuntimeError: unreachable)" });
    assert.deepEqual(outcomes("class A"), ["A"]);
  });

  it("waits past the timeout for a thread that gets no processor time, but not for ever", () => {
    start({ workerPath: FAULTY, timeoutMs: 400 });
    outcomes("class Warm");
    const [starved, blocked] = outcomes("class STARVE", "class BLOCK");
    assert.equal(starved, "STARVE");
    assert.match(blocked, /^the parser hung on it/);
  });

  it("keeps the order of a large batch that has a fault in it", () => {
    start({ workerPath: FAULTY });
    const names = Array.from({ length: 200 }, (_, index) => (index === 150 ? "ABORT" : `C${index}`));
    const results = outcomes(...names.map((name) => `class ${name} //${"-".repeat(100_000)}`));
    assert.deepEqual(results, names.with(150, "the parser aborted (RuntimeError: unreachable)"));
  });

  it("says so when its script cannot be loaded, and still reads simple code", () => {
    start({ workerPath: join(__dirname, "missing.js") });
    for (const outcome of outcomes("class A", "class B"))
      assert.match(outcome, /^the parser could not start \(.*missing\.js/);
    assert.match(threaded.startFailure?.() ?? "", /^the parser could not start/);
    const code = threaded.parseCode({ language: "kotlin", kind: "expression", text: "a.B", offset: 0 });
    assert.equal("kind" in code && code.kind, "member");
  });
});
