/** Whether a function's transactions are bound to a thread, as those of JDBC and JPA are. */
import { factsOf } from "../../../builds";
import type { Evidence } from "../../../builds/facts";
import { sitesOf } from "../../../resolve/code-walk";
import { calledName } from "../../../resolve/control-flow";
import { ancestorsOf } from "../../../resolve/hierarchy";
import { typeOfSymbol } from "../../../resolve/typing";
import { resolveCall } from "../../../resolve/typing/calls";
import { factIndex } from "../../../store/fact-index";
import type { SourceFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import { membersOf, type ClassSymbol, type FunctionSymbol } from "../../../store/symbols";
import { classOf, isNamed } from "../../../store/types";
import { hasModifier } from "../../../syntax/records";
import { inBoth } from "../../common/enterprise-names";

/** From this release, Spring turns the call into a `Mono` that has not started when the transaction ends. */
export const SPRING_DEFERS_SUSPENDING_CALLS = "6.1";

const BLOCKING_ACCESS = [
  ...["JdbcTemplate", "JdbcOperations", "simple.JdbcClient", "namedparam.NamedParameterJdbcTemplate"].map(
    (name) => `org.springframework.jdbc.core.${name}`,
  ),
  "org.springframework.data.jpa.repository.JpaRepository",
  ...inBoth("persistence.EntityManager"),
];

/** The property through which the function reaches JDBC or JPA, or else the dependency that leaves no other way. */
export function blockingAccessOf(method: FunctionSymbol): Evidence | undefined {
  const { owner, file } = method;
  const properties = owner ? blockingPropertiesOf(owner) : [];
  const sites = properties.length > 0 ? [...sitesOf(method)] : [];
  const names = new Set(sites.flatMap(({ expression }) => ("name" in expression ? [expression.name] : [])));
  const used = properties.find(({ name }) => names.has(name));
  if (used) return { path: file.path, span: used.declaration.nameSpan };
  const { libraries, dependencies } = factsOf(file);
  const blocking = [libraries["spring-jpa"], libraries["spring-jdbc"]].find(({ value }) => value === "yes");
  // A reactive application often has JDBC for its migrations alone.
  const mayBeReactive =
    libraries.r2dbc.value === "yes" ||
    dependencies.some(({ artifact }) => /reactive(?!-streams)|neo4j/.test(artifact)) ||
    filesWithReactiveAccess(file.project, "").length > 0;
  return mayBeReactive ? undefined : blocking?.evidence;
}

/** The functions of kotlinx.coroutines, and of its bridges to other libraries, that give up the thread. */
const SUSPENDING = /^(await\w*|collect|delay|join(All)?|receive|withContext|withTimeout\w*|yield)$/;

/** Whether the function plainly can suspend, by itself or through the workspace's functions. */
export function maySuspend(method: FunctionSymbol): boolean {
  const reached = new Set([method]);
  for (const each of reached) {
    if (!each.declaration.body) return true;
    for (const { expression, environment } of sitesOf(each)) {
      if (expression.kind !== "call") continue;
      if (SUSPENDING.test(calledName(expression) ?? "")) return true;
      const callee = resolveCall(expression, environment)?.symbol;
      if (callee?.kind === "function" && hasModifier(callee.declaration, "suspend") && reached.size < MAX_FOLLOWED)
        reached.add(callee);
    }
  }
  return false;
}

const MAX_FOLLOWED = 20;

export function isReactive(method: FunctionSymbol): boolean {
  return factsOf(method.file).libraries.r2dbc.value === "yes" && !blockingAccessOf(method);
}

const blockingPropertiesOf = memoize((owner: ClassSymbol) =>
  membersOf(owner, "property").filter((property) => {
    const type = typeOfSymbol(property);
    const symbol = classOf(type);
    return [type, ...(symbol ? ancestorsOf(symbol) : [])].some((each) => isNamed(each, ...BLOCKING_ACCESS));
  }),
);

/** A library that the build does not name may bring a reactive store, and the code then shows it. */
const filesWithReactiveAccess = factIndex<SourceFile>({
  outlineOnly: true,
  concerns: (file) =>
    file.mentions("springframework") &&
    /r2dbc|\b(Reactive|Coroutine)\w*(TransactionManager|Repository|Template|Operations)\b/.test(file.text),
  collect: (file) => [["", file]],
});
