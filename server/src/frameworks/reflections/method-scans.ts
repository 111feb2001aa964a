/** org.reflections, which splits a method's descriptor at its last `$`, and so misreads a name that has one. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationName, annotationsOf } from "../../resolve/annotations";
import { sitesIn } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import { factIndex } from "../../store/fact-index";
import type { Place, SourceFile } from "../../store/files";
import type { FunctionSymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";

/** From this release it drops a member that it cannot resolve, where it used to throw. */
const STOPS_THROWING = "0.10";

const SCAN = /(^|\.)(getMethodsAnnotatedWith|MethodsAnnotated\.with)$/;

/** By the annotation's qualified name, and all of them under the empty key. */
const scans = factIndex<Place & { simpleName: string }>({
  concerns: (file) => file.mentions("getMethodsAnnotatedWith") || file.mentions("MethodsAnnotated"),
  collect: (file) =>
    [...sitesIn(file, (code) => code.includes("MethodsAnnotated"))].flatMap(({ expression, environment }) => {
      if (expression.kind !== "call" || !SCAN.test(file.slice(expression.callee.span))) return [];
      return expression.arguments.flatMap(({ value, span }) => {
        const type = classLiteralType(value, environment.scope);
        if (type.kind !== "class") return [];
        const scan = { file, span, simpleName: type.qualifiedName.slice(type.qualifiedName.lastIndexOf(".") + 1) };
        return [type.qualifiedName, ""].map((key) => [key, scan] as const);
      });
    }),
});

/** For `concerns`. */
export function mayBeScanned(file: SourceFile): boolean {
  return scans(file.project, "").some(({ simpleName }) =>
    [...aliasesOf(file.project, simpleName)].some((name) => file.mentions(name)),
  );
}

/** A call that asks for the methods with one of the function's annotations. */
export function findScanFor(method: FunctionSymbol): (Place & { throws: boolean }) | undefined {
  const [scan] = annotationsOf(method).flatMap((use) => scans(method.file.project, annotationName(use)));
  return scan && { ...scan, throws: isBefore(factsOf(scan.file).libraries.reflections.version, STOPS_THROWING) };
}
