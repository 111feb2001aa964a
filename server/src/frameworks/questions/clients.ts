import { FRAMEWORKS } from "..";
import { annotationsOf } from "../../resolve/annotations";
import type { FunctionSymbol } from "../../store/symbols";
import { mayBeIn } from "../common/inert-annotations";

/** These implement an interface with a proxy or generated code, which `$default` calls like any other caller. */
const CLIENT_PACKAGES = FRAMEWORKS.flatMap(({ clientPackages = [] }) => clientPackages);

const CLIENT_NAMES_IN_SNIPPETS =
  /^((Select|Insert|Update|Delete)(Provider)?|Mapper|GET|POST|PUT|PATCH|DELETE|HEAD|HTTP|Dao|Query|RawQuery|Upsert)$/;

/** An abstract MyBatis, Retrofit or Room function. */
export function isClientFunction(symbol: FunctionSymbol): boolean {
  if (symbol.declaration.body || !symbol.owner) return false;
  return [...annotationsOf(symbol), ...annotationsOf(symbol.owner)].some(
    ({ type }) =>
      mayBeIn(type, CLIENT_PACKAGES) ||
      (type.kind === "unknown" && type.snippet && CLIENT_NAMES_IN_SNIPPETS.test(type.written)),
  );
}
