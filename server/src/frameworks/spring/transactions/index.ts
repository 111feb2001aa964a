/** The transaction that Spring starts for a function, and the exceptions that roll it back. */
import { factsOf } from "../../../builds";
import {
  annotationArgument,
  annotationConstant,
  annotationElements,
  annotationsOf,
  enumEntryName,
  findMetaAnnotation,
  type AnnotationUse,
} from "../../../resolve/annotations";
import { classLiteralType, constantOf } from "../../../resolve/constants";
import { factIndex } from "../../../store/fact-index";
import { memoize } from "../../../store/memo";
import { primaryConstructorOf, visibilityOf, type ClassSymbol, type FunctionSymbol } from "../../../store/symbols";
import { classOf } from "../../../store/types";
import { mayBeCoveredBy, type CheckedException } from "../../common/exceptions/checked";
import { withOverridden } from "../../common/exceptions/declared";
import { basesOf, isBean, isInTests, isTest } from "../beans";
import { JTA_TRANSACTIONAL, TRANSACTIONAL } from "../names";

export interface Transaction {
  /** As it stands on the function, on what that overrides, or on a class. */
  use: AnnotationUse;
  /** The `@Transactional` itself: `use`, or one that its class carries. */
  match: AnnotationUse;
  on: ClassSymbol | FunctionSymbol;
  /** Jakarta's annotation, whose attributes have other names. */
  isJta: boolean;
  isReadOnly: boolean;
}

/** Under the others, the function starts no transaction. */
const STARTING = ["REQUIRED", "REQUIRES_NEW", "NESTED"];

/** The transaction that begins with a call from another bean, and ends when the function does. */
export function transactionOf(method: FunctionSymbol): Transaction | undefined {
  const { owner, file } = method;
  if (!owner || !method.declaration.body || ["private", "protected"].includes(visibilityOf(method))) return undefined;
  const found = withOverridden(method).map(statedOn).find(Boolean) ?? inheritedBy(owner);
  if (!found || isTest(owner)) return undefined;
  const { quarkus, spring } = factsOf(file).libraries;
  // Micronaut reads Jakarta's annotation too, and rolls back on every exception.
  if (quarkus.value === "yes" || file.mentions("micronaut")) return undefined;
  if (found.isJta && !isBean(owner) && spring.value !== "yes") return undefined;
  const propagation = annotationArgument(found.match, found.isJta ? "value" : "propagation");
  return !propagation || STARTING.includes(enumEntryName(propagation) ?? "") ? found : undefined;
}

function statedOn(on: ClassSymbol | FunctionSymbol): Transaction | undefined {
  const uses = annotationsOf(on);
  const found = findMetaAnnotation(uses, [TRANSACTIONAL]) ?? findMetaAnnotation(uses, JTA_TRANSACTIONAL);
  if (!found) return undefined;
  const { use, match, name } = found;
  const isReadOnly = [use, match].some((each) => annotationConstant(each, "readOnly") === true);
  return { use, match, on, isJta: name !== TRANSACTIONAL, isReadOnly };
}

const inheritedBy = memoize(
  (symbol: ClassSymbol): Transaction | undefined => statedOn(symbol) ?? basesOf(symbol).map(inheritedBy).find(Boolean),
  () => undefined,
);

/** Whether the exception is known to end in a commit that no rule of the annotation asks for. */
export function commitsOn(exception: CheckedException, { use, match, on }: Transaction): boolean {
  // An annotation of the workspace may pass rules on through attributes of its own.
  const composed = use === match ? undefined : classOf(use.type);
  const attributes = (composed && primaryConstructorOf(composed)?.declaration.parameters) ?? [];
  if (attributes.some(({ type }) => composed?.file.slice(type.span).includes("KClass"))) return false;
  if (composed?.file.language === "java" && composed.members.length > 0) return false;
  const elementsOf = (...names: string[]) => names.flatMap((name) => annotationElements(match, name));
  const isListed = elementsOf("rollbackFor", "noRollbackFor", "rollbackOn", "dontRollbackOn").some((element) =>
    mayBeCoveredBy(exception, classLiteralType(element, match.scope)),
  );
  const isNamed = elementsOf("rollbackForClassName", "noRollbackForClassName").some((element) => {
    const part = constantOf(element, match.scope);
    return (
      typeof part !== "string" ||
      ["java.lang.Throwable", ...exception.lineage.map((each) => each.binaryName)].some((name) => name.includes(part))
    );
  });
  return !isListed && !isNamed && globalRollbackRules(on.file.project, "").length === 0;
}

/** `@EnableTransactionManagement(rollbackOn = ALL_EXCEPTIONS)`, and the classes with which code does the same. */
const GLOBAL_RULES = ["ALL_EXCEPTIONS", "RollbackRuleAttribute", "AnnotationTransactionAttributeSource"];

const globalRollbackRules = factIndex<true>({
  outlineOnly: true,
  concerns: (file) => GLOBAL_RULES.some((word) => file.mentions(word)),
  collect: (file) => (isInTests(file) ? [] : [["", true]]),
});
