/** KtLens's own requests. docs/development/protocol.md lists them. */
import { posix } from "node:path";
import { ErrorCodes, Range, ResponseError, type CancellationToken } from "vscode-languageserver/node";
import { suggestRuleId } from "../analysis/known-names";
import { explainTrace } from "../analysis/trace";
import { traceMarkdown } from "../analysis/trace-report";
import { rulePage } from "../host/rule-pages";
import { RULES } from "../rules";
import { SourceFile, type ProjectFile } from "../store/files";
import type { Span } from "../syntax/span";
import { factsSummary, factsText, factsView } from "../views/facts";
import { jvmView } from "../views/jvm-view";
import { failure } from "./failure";
import { rangeOf } from "./findings/diagnostics";
import { checkWorkspace } from "./findings/workspace-check";
import type { Requests } from "./protocol";
import type { Session } from "./session";
import { standInPathOf } from "./uris";

type Answer<Method extends keyof Requests> = Requests[Method]["result"];

export function serveRequests(session: Session): void {
  const { connection } = session;
  function serve<Method extends keyof Requests>(
    method: Method,
    answer: (params: unknown, token: CancellationToken) => Answer<Method> | Promise<Answer<Method>>,
  ) {
    connection.onRequest(method, async (params: unknown, token?: CancellationToken): Promise<unknown> =>
      // The library leaves out absent parameters, which moves the token up.
      token ? answer(params, token) : answer({}, params as CancellationToken),
    );
  }
  const uriIn = (params: unknown) => textIn(params, "textDocument", "uri");
  serve("ktlens/jvmView", (params, token) => answerJvmView(session, uriIn(params), token));
  serve("ktlens/buildFacts", (params, token) => answerBuildFacts(session, uriIn(params), token));
  serve("ktlens/status", async (params, token) => {
    const { textDocument } = (params ?? {}) as Requests["ktlens/status"]["params"];
    const summary = textDocument ? factsSummary(await fileAt(session, uriIn(params), token)) : "";
    return { summary, ...session.background.hidden.counts() };
  });
  serve("ktlens/rules", () => RULES.map(({ id, summary }) => ({ id, summary })));
  serve("ktlens/rulePage", (params) => answerRulePage(textIn(params, "rule")));
  serve("ktlens/explainTrace", (params, token) => answerTrace(session, textIn(params, "text"), token));
  serve("ktlens/checkWorkspace", (params, token) => {
    const { workDoneToken } = (params ?? {}) as Requests["ktlens/checkWorkspace"]["params"];
    return checkWorkspace(session, token, connection.window.attachWorkDoneProgress(workDoneToken));
  });
}

export async function answerJvmView(session: Session, uri: string, token: CancellationToken) {
  const file = await fileAt(session, uri, token);
  if (file instanceof SourceFile && file.language === "kotlin") return { text: jvmView(file) };
  throw failure(`${posix.basename(file.path)} is not a Kotlin source file`);
}

export async function answerBuildFacts(session: Session, uri: string, token: CancellationToken) {
  const file = await fileAt(session, uri, token);
  const { projects } = session;
  const sources = factsView(file)
    .rows.flatMap(({ source }) => source ?? [])
    .map(({ path, line }) => ({
      label: `${projects.displayPath(path)}:${line}`,
      location: { uri: projects.uriOf(file.project, path), range: Range.create(line - 1, 0, line - 1, 0) },
    }));
  return { text: factsText(file, (path) => projects.displayPath(path)), sources };
}

export function answerRulePage(rule: string): Answer<"ktlens/rulePage"> {
  if (RULES.some(({ id }) => id === rule)) return { markdown: rulePage(rule) };
  const suggestion = suggestRuleId(rule);
  const hint = suggestion ? `; did you mean "${suggestion}"?` : "";
  throw new ResponseError(ErrorCodes.InvalidParams, `unknown rule ${JSON.stringify(rule)}${hint}`);
}

export async function answerTrace(session: Session, text: string, token: CancellationToken) {
  await session.ready(token);
  const { projects } = session;
  const { project } = projects.primary;
  const explanations = explainTrace(project, text);
  const label = (path: string, span: Span) =>
    `${projects.displayPath(path)}:${(project.file(path)?.lines.positionAt(span.start).line ?? 0) + 1}`;
  return {
    recognised: explanations.length > 0,
    markdown: traceMarkdown(explanations, label),
    locations: explanations
      .flatMap(({ sites }) => sites)
      .map(({ file, span }) => ({ uri: projects.uriOf(project, file.path), range: rangeOf(file, span) })),
  };
}

async function fileAt(session: Session, uri: string, token: CancellationToken): Promise<ProjectFile> {
  await session.ready(token);
  const place = session.projects.placeOf(uri);
  const file = place?.workspace.project.file(place.path);
  if (file) return file;
  const reason = place?.workspace.skipReason(place.path) ?? "it is neither open nor a source file of the workspace";
  throw failure(`cannot read ${standInPathOf(uri).slice(1)}: ${reason}`);
}

function textIn(params: unknown, ...keys: string[]): string {
  const value = keys.reduce((outer, key) => (outer as Partial<Record<string, unknown>> | null)?.[key], params);
  if (typeof value === "string") return value;
  throw new ResponseError(ErrorCodes.InvalidParams, `the parameter ${keys.join(".")} must be a string`);
}
