/** JDBI's SQL objects, where the SQL is in a resource that is named after the JVM method. */
import { annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import type { FunctionSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";

const LOCATOR = "org.jdbi.v3.sqlobject.locator.UseClasspathSqlLocator";
const STATEMENTS = ["SqlQuery", "SqlUpdate", "SqlBatch", "SqlCall"].map(
  (name) => `org.jdbi.v3.sqlobject.statement.${name}`,
);

export const LOCATOR_WORDS = vocabulary([LOCATOR]);

/** Undefined where the statement's annotation names the resource, or holds the SQL. */
export function locatedStatementOf(
  method: FunctionSymbol,
): { statement: AnnotationUse; locator: AnnotationUse } | undefined {
  const statement = findAnnotation(annotationsOf(method), STATEMENTS);
  const locator = findAnnotation(
    [...annotationsOf(method), ...(method.owner ? annotationsOf(method.owner) : [])],
    [LOCATOR],
  );
  const isNamed = statement?.syntax.arguments.some(({ name }) => (name ?? "value") === "value");
  return statement && locator && !isNamed ? { statement, locator } : undefined;
}
